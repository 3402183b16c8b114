// Highlights of what is no building: a tint and an outline on the ground, or a coat of colour on a bridge.
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
} from 'three';
import { toScene } from '../../geo/lens.ts';
import type { Area } from '../../tiles/areas.ts';
import { bridgeTriangles } from '../../timeline/subject/shape.ts';
import { Survey } from '../../timeline/subject/survey.ts';
import type { LayerContext } from '../types.ts';
import { aboveGround, mount } from './objects.ts';
import { drawFeatures } from './overlay.ts';

/** Water keeps its blue, which a stronger gold would turn green. */
const FILL_OPACITY = { water: 0.14, land: 0.36 };
const OUTLINE_PX = 3.5;

/** Draws areas in one colour, and returns what fades them. */
export async function drawAreas(
  areas: Area[],
  color: string,
  context: LayerContext,
): Promise<(opacity: number) => void> {
  const survey = new Survey(context.view.city, context.signal);
  const coats: Object3D[] = [];
  const flat: Area[] = [];
  for (const area of areas) {
    const corners = area.kind === 'bridge' ? (await bridgeTriangles(area, survey)).flat() : [];
    if (corners.length > 0) coats.push(coatOf(corners.flatMap(toScene), color));
    else flat.push(area);
  }
  const features = flat.map(({ id, kind, polygons }) => ({
    id,
    properties: {
      'fill-opacity': FILL_OPACITY[kind === 'water' ? kind : 'land'],
      'stroke-width': OUTLINE_PX,
    },
    points: [],
    lines: [],
    polygons,
    outlines: polygons.flat().map((ring) => [...ring, ring[0], ring[1]]),
  }));
  const { show } = await drawFeatures({ id: '', type: 'overlay', src: '', color }, features, context);
  const showCoats = mount([aboveGround(coats, 0.003, context)], context);
  return (opacity) => {
    show!(opacity, 0);
    showCoats(opacity);
  };
}

function coatOf(positions: number[], color: string): Object3D {
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(positions, 3));
  return new Mesh(geometry, new MeshLambertMaterial({ color, flatShading: true, side: DoubleSide }));
}
