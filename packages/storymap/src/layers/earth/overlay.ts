import { greatCircleM } from '../../geo/great-circle.ts';
import { tileWidthM, toMercator } from '../../geo/mercator.ts';
import { polygonContains, rectOf } from '../../geo/polygon.ts';
import { distanceToLineM } from '../../geo/polyline.ts';
import type { LonLat, Rect } from '../../geo/types.ts';
import type { DrapeSheet, EarthView } from '../../scene/world/types.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { readShapes, type Shape } from '../data/shapes.ts';
import { readSource } from '../data/source.ts';
import { factsOf, styleFeature, type OverlayStyle } from '../style/overlay-style.ts';
import type { EarthLayer, LayerContext } from '../types.ts';

interface Styled extends Shape {
  style: OverlayStyle;
  /** In degrees. */
  box: Rect;
}

/** Of the camera's distance: about ten pixels. */
const TOUCH_SHARE = 0.012;
/** Of a sheet's width: how far a stroke or a dot may reach into it from outside. */
const BLEED_SHARE = 0.1;
/** A shape that runs past the date line is also met a turn of the globe away. */
const TURNS_DEG = [0, -360, 360];

/** Paints an overlay onto the ground of the world and the regions. Areas are raised only in cities. */
export async function drapeOverlay(
  layer: LayerOf<'overlay'>,
  { view, folder, signal }: LayerContext<EarthView>,
): Promise<EarthLayer> {
  const shapes = (await readShapes(await readSource(folder, layer.src, signal))).flatMap(
    (shape): Styled[] => {
      const { points, lines, polygons, properties } = shape;
      const style = styleFeature(layer, properties, polygons.length > 0);
      return style
        ? [
            {
              ...shape,
              style,
              box: rectOf([points, ...lines, ...polygons.flat()].map((each) => each.flat())),
            },
          ]
        : [];
    },
  );
  signal.throwIfAborted();
  const drape = view.drape([-180, -90, 180, 90], (sheet) => paint(shapes, sheet));
  drape.setOpacity(0);
  signal.addEventListener('abort', () => drape.remove());

  let shown = 0;
  return {
    show(opacity) {
      if (opacity !== shown) drape.setOpacity((shown = opacity));
    },
    pickAt(at) {
      const touchM = TOUCH_SHARE * view.pose.distanceM;
      // A dot or a line on an area is what was meant.
      const found =
        shapes.findLast((shape) => touches(shape, at, touchM)) ??
        shapes.findLast((shape) => holds(shape, at));
      return found && { id: found.id, properties: factsOf(found.properties) };
    },
  };
}

function paint(shapes: Styled[], { pen, bbox: [west, south, east, north], toSheet }: DrapeSheet): void {
  const bleed = (east - west) * BLEED_SHARE;
  const met = shapes.flatMap((shape) => {
    const { minEast, maxEast, minNorth, maxNorth } = shape.box;
    if (maxNorth < south - bleed || minNorth > north + bleed) return [];
    return TURNS_DEG.filter((turn) => maxEast + turn >= west - bleed && minEast + turn <= east + bleed).map(
      (turn) => ({
        ...shape,
        place: ([lon, lat]: LonLat) => toSheet([lon + turn, lat]),
      }),
    );
  });
  const trace = (lines: LonLat[][], place: (at: LonLat) => [number, number], closed: boolean): void => {
    pen.beginPath();
    for (const line of lines) {
      for (const [i, at] of line.entries()) pen[i ? 'lineTo' : 'moveTo'](...place(at));
      if (closed) pen.closePath();
    }
  };
  const stroke = ({ stroke: strokeStyle, strokePx, strokeOpacity }: OverlayStyle): void => {
    Object.assign(pen, { strokeStyle, lineWidth: strokePx, globalAlpha: strokeOpacity });
    if (strokePx > 0) pen.stroke();
  };

  pen.save();
  Object.assign(pen, { lineCap: 'round', lineJoin: 'round' });
  for (const { polygons, style, place } of met) {
    for (const rings of polygons) {
      trace(rings, place, true);
      Object.assign(pen, { fillStyle: style.fill, globalAlpha: style.fillOpacity });
      pen.fill('evenodd');
      stroke(style);
    }
  }
  for (const { lines, style, place } of met) {
    trace(lines, place, false);
    stroke(style);
  }
  for (const { points, style, place } of met) {
    Object.assign(pen, { fillStyle: style.marker, strokeStyle: '#0006', lineWidth: 1.2, globalAlpha: 1 });
    for (const at of points) {
      pen.beginPath();
      pen.arc(...place(at), style.markerPx * 0.42, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }
  pen.restore();
}

function touches({ points, lines }: Styled, at: LonLat, touchM: number): boolean {
  if (points.some((point) => greatCircleM(point, at) < touchM)) return true;
  const reach = touchM / tileWidthM(0, at[1]);
  return lines.some((line) =>
    aroundGlobe(at).some(([x, y]) => distanceToLineM(line.flatMap(toMercator), x, y) < reach),
  );
}

function holds({ polygons }: Styled, at: LonLat): boolean {
  return polygons.some((rings) =>
    aroundGlobe(at).some(([x, y]) =>
      polygonContains(
        rings.map((ring) => ring.flatMap(toMercator)),
        x,
        y,
      ),
    ),
  );
}

function aroundGlobe([lon, lat]: LonLat): number[][] {
  return TURNS_DEG.map((turn) => toMercator([lon + turn, lat]));
}
