import {
  BufferGeometry,
  CanvasTexture,
  Color,
  Float32BufferAttribute,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Points,
  PointsMaterial,
  SRGBColorSpace,
  type Object3D,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { fromScene, type Vec3 } from '../../geo/lens.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { loadRelief } from '../../tiles/relief.ts';
import { readOverlay, type OverlayFeature } from '../data/overlay-data.ts';
import { readSource } from '../data/source.ts';
import { drapedSegments, drapedTriangles, prismTriangles, type Terrain } from '../overlay-shapes.ts';
import { factsOf, styleFeature } from '../style/overlay-style.ts';
import type { LayerContext, LiveLayer } from '../types.ts';
import { aboveGround, mount, rayAt } from './objects.ts';

/** Shapes that one draw call can hold. Colours go with the vertices. */
interface Batch {
  shape: 'prism' | 'area' | 'line' | 'dot';
  sizePx: number;
  opacity: number;
  positions: number[];
  colors: number[];
  /** For each vertex. */
  features: OverlayFeature[];
}

const DRAW_ORDER = ['prism', 'area', 'line', 'dot'];
const TOUCH_PX = 10;

export async function loadOverlay(layer: LayerOf<'overlay'>, context: LayerContext): Promise<LiveLayer> {
  const { view, folder, signal } = context;
  const features = await readOverlay(await readSource(folder, layer.src, signal), view.city);
  return drawFeatures(layer, features, context);
}

export async function drawFeatures(
  layer: LayerOf<'overlay'>,
  features: OverlayFeature[],
  context: LayerContext,
): Promise<LiveLayer> {
  const { view } = context;
  const batches = batchFeatures(layer, features, await terrainUnder(features, context));
  const drawn = new Map(batches.map((batch) => [drawBatch(batch), batch]));
  const objectsOf = (...shapes: Batch['shape'][]): Object3D[] =>
    [...drawn].flatMap(([object, { shape }]) => (shapes.includes(shape) ? object : []));
  // Lines and dots face the eye and dip under the ground; an area raised as much would tint the walls.
  const lying = [
    aboveGround(objectsOf('area'), 0.001, context),
    aboveGround(objectsOf('line', 'dot'), 0.008, context),
  ];

  return {
    show: mount([...objectsOf('prism'), ...lying], context),
    pick(clientX, clientY) {
      const ray = rayAt(view, clientX, clientY);
      const metresAPixel =
        (2 * view.pose.distanceM) /
        (view.three.camera.projectionMatrix.elements[5] * view.canvas.clientHeight);
      Object.assign(ray.params, {
        Line2: { threshold: TOUCH_PX },
        Points: { threshold: TOUCH_PX * metresAPixel },
      });
      const hits = ray.intersectObjects([...drawn.keys()], false);
      // A dot or a line on an area is as far away as the area, but is what was meant.
      const top = hits
        .filter(({ distance }) => distance < hits[0].distance + 3 * TOUCH_PX * metresAPixel)
        .sort((a, b) => b.object.renderOrder - a.object.renderOrder)[0];
      if (!top) return undefined;
      const vertex = top.face?.a ?? top.index ?? 2 * top.faceIndex!;
      const { id, properties } = drawn.get(top.object)!.features[vertex];
      return { id, point: fromScene(hits[0].point.toArray() as Vec3), properties: factsOf(properties) };
    },
  };
}

async function terrainUnder(
  features: OverlayFeature[],
  { view: { city }, signal }: LayerContext,
): Promise<Terrain> {
  if (!city.index.terrain) return { groundM: () => 0, stepM: Infinity };
  const area = rectOf(
    features.flatMap(({ points, lines, polygons }) => [
      ...points.map(({ east, north }) => [east, north]),
      ...lines,
      ...polygons.flat(),
    ]),
  );
  const { groundM } = await loadRelief(city, [area], signal);
  const spanM = Math.max(area.maxEast - area.minEast, area.maxNorth - area.minNorth);
  return { groundM, stepM: Math.max(8, spanM / 200) };
}

function batchFeatures(layer: LayerOf<'overlay'>, features: OverlayFeature[], terrain: Terrain): Batch[] {
  const batches = new Map<string, Batch>();
  for (const feature of features) {
    const style = styleFeature(layer, feature.properties, feature.polygons.length > 0);
    if (!style) continue;
    const add = (
      shape: Batch['shape'],
      hex: string,
      exactPx: number,
      exactOpacity: number,
      positions: number[],
    ): void => {
      // Rounded, so that sizes taken from data do not cost a draw call each.
      const [sizePx, opacity] = [Math.ceil(exactPx * 2) / 2, Math.ceil(exactOpacity * 20) / 20];
      if (positions.length === 0 || !sizePx || !opacity) return;
      const key = [shape, sizePx, opacity].join();
      const batch = batches.get(key) ?? { shape, sizePx, opacity, positions: [], colors: [], features: [] };
      batches.set(key, batch);
      const { r, g, b } = new Color(hex);
      for (let i = 0; i < positions.length; i += 3) {
        batch.positions.push(positions[i], positions[i + 1], positions[i + 2]);
        batch.colors.push(r, g, b);
        batch.features.push(feature);
      }
    };
    const stroke = (line: number[]): void =>
      add('line', style.stroke, style.strokePx, style.strokeOpacity, drapedSegments(line, terrain));
    for (const { east, north } of feature.points)
      add('dot', style.marker, style.markerPx, 1, [east, terrain.groundM(east, north), -north]);
    feature.lines.forEach(stroke);
    for (const polygon of feature.polygons) {
      if (style.heightM > 0)
        add('prism', style.fill, 1, style.fillOpacity, prismTriangles(polygon, style.heightM, terrain));
      else add('area', style.fill, 1, style.fillOpacity, drapedTriangles(polygon, terrain));
    }
    if (style.heightM === 0) feature.outlines.forEach(stroke);
  }
  return [...batches.values()];
}

function drawBatch(batch: Batch): Object3D {
  return Object.assign(objectOf(batch), {
    renderOrder: DRAW_ORDER.indexOf(batch.shape),
    castShadow: batch.shape === 'prism',
  });
}

function objectOf({ shape, sizePx, opacity, positions, colors }: Batch): Object3D {
  const flat = { vertexColors: true, opacity, transparent: true, depthWrite: false };
  if (shape === 'line') {
    const segments = new LineSegmentsGeometry().setPositions(positions).setColors(colors);
    return new LineSegments2(segments, new LineMaterial({ ...flat, linewidth: sizePx }));
  }
  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('color', new Float32BufferAttribute(colors, 3));
  if (shape === 'dot')
    return new Points(
      geometry,
      new PointsMaterial({ ...flat, size: sizePx, sizeAttenuation: false, map: disc() }),
    );
  if (shape === 'area') return new Mesh(geometry, new MeshBasicMaterial(flat));
  // A prism is often drawn on a building's own footprint, and must then win over its walls.
  const winning = { polygonOffset: true, polygonOffsetFactor: -2, polygonOffsetUnits: -8 };
  return new Mesh(
    geometry,
    new MeshLambertMaterial({
      ...winning,
      vertexColors: true,
      flatShading: true,
      opacity,
      transparent: opacity < 1,
    }),
  );
}

/** White takes a dot's colour; the rim is a darker shade of it. */
function disc(): CanvasTexture {
  const pen = Object.assign(document.createElement('canvas'), { width: 64, height: 64 }).getContext('2d')!;
  pen.arc(32, 32, 27, 0, 2 * Math.PI);
  Object.assign(pen, { fillStyle: '#fff', strokeStyle: '#888', lineWidth: 6 });
  pen.fill();
  pen.stroke();
  return Object.assign(new CanvasTexture(pen.canvas), { colorSpace: SRGBColorSpace });
}
