// MapLibre as a careful user sets it up: style inline, nothing validated or faded, no labels, no controls.
import { Map as MapLibre, setWorkerUrl, type JumpToOptions, type LayerSpecification } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?url';
import { COLORS, type View } from './types.ts';
import { ZOOMS } from './zooms.ts';

const EQUATOR_M = 40_030_229;
const { bbox, route, cover, antialias } = setup;
const { width, height, centreX, centreY, focalPx } = cover.lens;

function worldM(lat: number): number {
  return EQUATOR_M * Math.cos((lat * Math.PI) / 180);
}

function cameraOf({ target, lens: { pose } }: View): JumpToOptions {
  return {
    center: target,
    elevation: pose.target.up,
    bearing: pose.headingDeg,
    pitch: pose.pitchDeg,
    zoom: Math.log2((worldM(target[1]) * focalPx) / pose.distanceM / 512),
    padding: { left: 2 * centreX - width, top: 2 * centreY - height, right: 0, bottom: 0 },
  };
}

function fill(name: 'green' | 'water'): LayerSpecification {
  return {
    id: name,
    type: 'fill',
    source: 'city',
    'source-layer': name,
    paint: { 'fill-color': COLORS[name], 'fill-antialias': false },
  };
}

/** Lines keep their width in metres. */
function line(name: string, color: string): LayerSpecification {
  const pixelsAt = (zoom: number): ['*', ['get', string], number] => [
    '*',
    ['get', 'width'],
    (512 * 2 ** zoom) / worldM(bbox[1]),
  ];
  return {
    id: name,
    type: 'line',
    source: 'city',
    'source-layer': name,
    paint: {
      'line-color': color,
      'line-width': ['interpolate', ['exponential', 2], ['zoom'], 10, pixelsAt(10), 22, pixelsAt(22)],
    },
  };
}

setWorkerUrl(workerUrl);
const map = new MapLibre({
  container: document.body,
  canvasContextAttributes: { antialias },
  interactive: false,
  attributionControl: false,
  validateStyle: false,
  renderWorldCopies: false,
  centerClampedToGround: false,
  fadeDuration: 0,
  maxPitch: 85,
  ...cameraOf(cover),
  style: {
    version: 8,
    transition: { duration: 0 },
    light: { anchor: 'map', intensity: 0.3 },
    sources: {
      city: {
        type: 'vector',
        tiles: [`${location.origin}/tiles/{z}/{x}/{y}.mvt`],
        bounds: bbox,
        minzoom: ZOOMS.least,
        maxzoom: ZOOMS.most,
      },
      route: { type: 'geojson', data: { type: 'LineString', coordinates: route } },
    },
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': COLORS.land } },
      fill('green'),
      fill('water'),
      line('stream', COLORS.water),
      line('road', COLORS.road),
      line('rail', COLORS.rail),
      { id: 'route', type: 'line', source: 'route', paint: { 'line-color': COLORS.route, 'line-width': 6 } },
      {
        id: 'building',
        type: 'fill-extrusion',
        source: 'city',
        'source-layer': 'building',
        paint: {
          'fill-extrusion-color': COLORS.building,
          'fill-extrusion-height': ['get', 'height'],
          'fill-extrusion-base': ['coalesce', ['get', 'base'], 0],
        },
      },
    ],
  },
});
map.setVerticalFieldOfView((360 / Math.PI) * Math.atan(height / 2 / focalPx));
map.jumpTo(cameraOf(cover));

/** Sooner than the `idle` event where that would wait for another frame. */
function settled(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!map.loaded()) return;
      map.off('render', check);
      resolve();
    };
    map.on('render', check);
    map.triggerRepaint();
  });
}

enter({ ready: settled(), show: (view) => map.jumpTo(cameraOf(view)), settled });
