// A subject's shape, measured on the triangles that are drawn for it.
import type { CameraPose } from '../../geo/camera.ts';
import { clipPolygon, padRect } from '../../geo/clip.ts';
import { RAD, fromScene, lensOf, toScene, toScreen } from '../../geo/lens.ts';
import { pointInside, polygonAreaM2, polygonContains, rectOf, type Ring } from '../../geo/polygon.ts';
import type { Local, Local3 } from '../../geo/types.ts';
import type { Area } from '../../tiles/areas.ts';
import { leavesNear } from '../../tiles/find-buildings.ts';
import type { BuildingFacts, Relief } from '../../tiles/format.ts';
import type { TileMesh } from '../../tiles/tile-read.ts';
import { onGround } from '../route.ts';
import { gapToM, ringsOf, spanM } from './choose.ts';
import { isArea, type Survey, type Thing } from './survey.ts';
import type { Body } from './types.ts';

export type Triangle = [Local3, Local3, Local3];

export interface Shape {
  /** What stands up. */
  triangles: Triangle[];
  /** Every point that a view must hold. */
  points: Local3[];
  /** Points spread over what lies on the ground. */
  floor: Local3[];
  /** Where its label goes. */
  top: Local3;
  bodies: Body[];
}

const SAMPLES = 64;
const GRID = 9;
/** Of a river or a forest that is longer than this, a view shows the part around the stop. */
const MAX_WHOLE_M = 1400;
const PART_REACH_M = 400;
/** Arches, towers and parapets stand this far outside a bridge's outline. */
const BESIDE_DECK_M = 4;

/** An area that is too large to be seen whole, cut down to the part around a stop. */
export function partAround(thing: Thing, at: Local | undefined): Thing {
  if (!at || !isArea(thing) || spanM(ringsOf(thing)) <= MAX_WHOLE_M) return thing;
  const window = padRect(rectOf([[at.east, at.north]]), PART_REACH_M + gapToM(thing, at));
  return { ...thing, polygons: thing.polygons.flatMap((polygon) => clipPolygon(polygon, window)) };
}

export async function shapeOf(thing: Thing, survey: Survey, relief: Relief): Promise<Shape> {
  const rings = ringsOf(thing);
  const corners = rings.flatMap(cornersOf).map((corner) => onGround(corner, relief));
  if (!isArea(thing)) {
    const { triangles, bodies } = await buildingShapes([thing], survey);
    const eaves = corners.map((corner) => ({ ...corner, up: corner.up + Number(thing.properties.height) }));
    const points = triangles.length > 0 ? triangles.flat() : [...corners, ...eaves];
    return { triangles, points, floor: [], top: topOf(points), bodies };
  }

  const largest = thing.polygons.reduce((a, b) => (polygonAreaM2(b) > polygonAreaM2(a) ? b : a));
  const middle = onGround(pointInside(largest), relief);
  const near = thing.kind === 'water' ? [] : await survey.buildingsNear(middle, spanM(rings));
  const standing = near.filter(({ at }) => {
    const { east, north } = survey.city.frame.toLocal(at);
    return polygonContains(rings, east, north);
  });
  const { triangles, bodies } = await buildingShapes(standing, survey);
  const deck = thing.kind === 'bridge' ? await bridgeTriangles(thing, survey) : [];
  const points = [...corners, ...triangles.flat(), ...deck.flat()];
  const top = deck.length > 0 ? { ...middle, up: topOf(deck.flat()).up } : middle;
  // A square or a park is seen when its ground is, whatever stands in it.
  if (deck.length > 0 || (thing.kind === 'site' && triangles.length > 0))
    return { triangles: [...triangles, ...deck], points, floor: [], top, bodies };
  return { triangles: [], points, floor: floorOf(rings, relief), top, bodies };
}

/** What is drawn of a bridge: its deck, and what carries that. */
export async function bridgeTriangles(bridge: Area, survey: Survey): Promise<Triangle[]> {
  const rings = ringsOf(bridge);
  const leaves = leavesNear(survey.city, rings.flatMap(cornersOf), spanM(rings) / 2);
  const tiles = await Promise.all(leaves.map((leaf) => survey.contentOf(leaf)));
  return tiles
    .flatMap(({ structures }) => (structures ? trianglesOf(structures, () => true) : []))
    .filter((corners) => gapToM(bridge, mean(corners)) <= BESIDE_DECK_M);
}

/** The points that reach furthest in directions all round. */
export function hullOf(points: Local3[]): Local3[] {
  const hull = new Set<Local3>();
  for (const rise of [-0.6, 0, 0.5, 1.5, 6]) {
    for (let turnDeg = 0; turnDeg < 360; turnDeg += 22.5) {
      const [east, north] = [Math.sin(turnDeg * RAD), Math.cos(turnDeg * RAD)];
      const reach = (point: Local3): number => point.east * east + point.north * north + point.up * rise;
      hull.add(points.reduce((a, b) => (reach(b) > reach(a) ? b : a)));
    }
  }
  return [...hull];
}

/** Points spread evenly over the shapes. */
export function samplesOf(shapes: Shape[], count = SAMPLES): Local3[] {
  const triangles = shapes.flatMap((shape) => shape.triangles).sort((a, b) => mean(a).up - mean(b).up);
  const sizes = triangles.map(sizeOf);
  const step = sizes.reduce((sum, size) => sum + size, 0) / count;
  const samples = shapes.flatMap(({ floor }) => floor).filter((_, index) => index % shapes.length === 0);
  let due = step / 2;
  triangles.forEach(([a, b, c], index) => {
    for (due -= sizes[index]; due < 0; due += step) {
      let [u, v] = scattered(samples.length);
      if (u + v > 1) [u, v] = [1 - u, 1 - v];
      const axis = (name: keyof Local3): number =>
        a[name] + (b[name] - a[name]) * u + (c[name] - a[name]) * v;
      samples.push({ east: axis('east'), north: axis('north'), up: axis('up') });
    }
  });
  return samples;
}

/** Points spread evenly over the picture that a pose has of the shapes: in each cell of a grid, the nearest. */
export function samplesSeen(shapes: Shape[], pose: CameraPose): Local3[] {
  const lens = lensOf(pose, { width: 1, height: 1 });
  const seen = samplesOf(shapes, SAMPLES * 20).map((point) => ({
    point,
    at: toScreen(lens, ...toScene(point)),
  }));
  const box = rectOf(seen.map(({ at }) => at.slice(0, 2)));
  const cellOf = (value: number, least: number, most: number): number =>
    Math.min(GRID - 1, Math.floor((GRID * (value - least)) / (most - least)));
  const cells = new Map<number, Local3>();
  for (const { point, at } of seen.sort((a, b) => b.at[2] - a.at[2]))
    cells.set(
      cellOf(at[0], box.minEast, box.maxEast) * GRID + cellOf(at[1], box.minNorth, box.maxNorth),
      point,
    );
  return [...cells.values()];
}

/** The compass direction, from 0 to 90, that most of the walls or sides run in or across. */
export function wallsDeg(rings: Ring[]): number {
  let [x, y] = [0, 0];
  for (const corners of rings.map(cornersOf)) {
    corners.forEach(({ east, north }, index) => {
      const before = corners.at(index - 1)!;
      const angle = 4 * Math.atan2(east - before.east, north - before.north);
      const lengthM = Math.hypot(east - before.east, north - before.north);
      x += lengthM * Math.cos(angle);
      y += lengthM * Math.sin(angle);
    });
  }
  return (Math.atan2(y, x) / 4 / RAD + 90) % 90;
}

export function mean(points: Local3[]): Local3 {
  const axis = (name: keyof Local3): number =>
    points.reduce((sum, each) => sum + each[name], 0) / points.length;
  return { east: axis('east'), north: axis('north'), up: axis('up') };
}

async function buildingShapes(
  buildings: BuildingFacts[],
  survey: Survey,
): Promise<Pick<Shape, 'triangles' | 'bodies'>> {
  const ids = new Set(buildings.map(({ id }) => id));
  const middles = buildings.map(({ at }) => survey.city.frame.toLocal(at));
  const shapes: Triangle[][] = [];
  const bodies: Body[] = [];
  for (const leaf of leavesNear(survey.city, middles, 1)) {
    const facts = await survey.factsOf(leaf);
    for (const [index, { id }] of facts.buildings.entries()) {
      const mesh = ids.has(id) && (await survey.contentOf(leaf)).buildings;
      if (!mesh) continue;
      const row = facts.rows.indexOf(index);
      const own = trianglesOf(mesh, (feature) => facts.rows[feature] === index);
      // Walls reach on under the ground.
      for (const corner of own.flat()) corner.up = Math.max(corner.up, mesh.columns.base[row]);
      const plan = own.flat().flatMap(({ east, north }) => [east, north]);
      if (own.length > 0) bodies.push({ ...rectOf([plan]), heightM: mesh.columns.height[row] });
      shapes.push(own);
    }
  }
  return { triangles: shapes.flat(), bodies };
}

function trianglesOf({ positions, indices, ids }: TileMesh, isWanted: (id: number) => boolean): Triangle[] {
  const triangles: Triangle[] = [];
  const corner = (i: number): Local3 =>
    fromScene([positions[indices[i] * 3], positions[indices[i] * 3 + 1], positions[indices[i] * 3 + 2]]);
  for (let i = 0; i < indices.length; i += 3) {
    if (isWanted(ids[indices[i]])) triangles.push([corner(i), corner(i + 1), corner(i + 2)]);
  }
  return triangles;
}

function cornersOf(ring: Ring): Local[] {
  return ring.flatMap((east, i) => (i % 2 ? [] : { east, north: ring[i + 1] }));
}

/** The tip of a spire, or the middle of a flat roof. */
function topOf(points: Local3[]): Local3 {
  const up = points.reduce((most, point) => Math.max(most, point.up), -Infinity);
  const highest = points.filter((point) => point.up > up - 0.5).flatMap(({ east, north }) => [east, north]);
  const { minEast, maxEast, minNorth, maxNorth } = rectOf([highest]);
  return { east: (minEast + maxEast) / 2, north: (minNorth + maxNorth) / 2, up };
}

function floorOf(rings: Ring[], relief: Relief): Local3[] {
  const { minEast, maxEast, minNorth, maxNorth } = rectOf(rings);
  const floor: Local3[] = [];
  for (let tried = 0; tried < SAMPLES * 30 && floor.length < SAMPLES; tried++) {
    const [u, v] = scattered(tried);
    const [east, north] = [minEast + (maxEast - minEast) * u, minNorth + (maxNorth - minNorth) * v];
    if (polygonContains(rings, east, north)) floor.push(onGround({ east, north }, relief));
  }
  return floor;
}

/** Points of the unit square that leave no gaps, however many are taken (Roberts's R2 sequence). */
function scattered(index: number): [number, number] {
  return [(0.5 + index * 0.754_877_666) % 1, (0.5 + index * 0.569_840_291) % 1];
}

/** Twice its area. */
function sizeOf([a, b, c]: Triangle): number {
  const [ux, uy, uz] = [b.east - a.east, b.north - a.north, b.up - a.up];
  const [vx, vy, vz] = [c.east - a.east, c.north - a.north, c.up - a.up];
  return Math.hypot(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
}
