// What a chapter's subject asks of the buildings: its own stay solid, and those that hide it turn to glass.
import { along, toScene, toScreen, type Lens } from '../../../geo/lens.ts';
import type { Focus, Sight, Subject } from '../../../timeline/subject/types.ts';
import { featuresAlong, meetsBox, stepsToMesh } from '../rays.ts';
import type { Tile } from '../tiles/tile.ts';
import type { BuildingGeometry } from './geometry.ts';

/** A building gives way if it hides this share of a subject. */
const MIN_HIDDEN_SHARE = { solid: 0.01, area: 0.1, spot: 1 };
/** Coarse tiles move walls and round heights. */
const SLACK_M = { plan: 4, height: 0.6 };
/** Houses in a row may share a height; taller neighbours that do are parts of one building. */
const PARTS_ABOVE_M = 24;

export interface Roles {
  /** By feature, how firmly it is held solid, from 0 to 1. */
  held: Map<number, number>;
  /** By feature, how far it has turned to glass. */
  ghosts: Map<number, number>;
}

/** Finds the features' roles once for each tile and sight, so that a frame only weighs them. */
export class GivingWay {
  readonly #known = new WeakMap<Tile, WeakMap<Sight, { own: number[]; hiding: number[] }>>();

  rolesIn(tile: Tile, focus: Focus[]): Roles {
    const roles: Roles = { held: new Map(), ghosts: new Map() };
    if (!this.#known.has(tile)) this.#known.set(tile, new WeakMap());
    const known = this.#known.get(tile)!;
    for (const { sight, weight } of focus) {
      if (!known.has(sight)) {
        const own = ownFeatures(tile.buildings!.shape, sight.subject);
        known.set(sight, { own, hiding: hidingFeatures(tile, sight, own) });
      }
      const { own, hiding } = known.get(sight)!;
      for (const id of own) roles.held.set(id, Math.min(1, weight + (roles.held.get(id) ?? 0)));
      for (const id of hiding)
        if (tile.buildings!.isShown(id))
          roles.ghosts.set(id, Math.min(1, weight + (roles.ghosts.get(id) ?? 0)));
    }
    return roles;
  }
}

/** The middle of a subject on the screen, and half its width and height. */
export function screenBoxOf({ hull }: Subject, lens: Lens): [x: number, y: number, ...halves: number[]] {
  const points = hull.map((point) => toScreen(lens, ...toScene(point)));
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  return [(left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2];
}

function ownFeatures({ count, boxes, columns }: BuildingGeometry, { bodies }: Subject): number[] {
  const own: number[] = [];
  for (let id = 0, at = 0; id < count; id++, at += 6) {
    const isOwn = bodies.some(
      (body) =>
        Math.abs(columns.height[id] - body.heightM) < SLACK_M.height &&
        Math.max(
          body.minEast - boxes[at],
          boxes[at + 3] - body.maxEast,
          -body.maxNorth - boxes[at + 2],
          boxes[at + 5] + body.minNorth,
        ) < SLACK_M.plan,
    );
    if (isOwn) own.push(id);
  }
  return own;
}

function hidingFeatures({ buildings, box }: Tile, { subject, eye }: Sight, own: number[]): number[] {
  if (!eye) return [];
  const { shape } = buildings!;
  const { height, base } = shape.columns;
  const isPartOf = (id: number, other: number): boolean =>
    height[id] > PARTS_ABOVE_M && height[id] === height[other] && base[id] === base[other];
  const { samples, form } = subject;
  const origin = toScene(eye);
  /** By the first feature of each building: a building's features follow each other. */
  const shares = new Map<number, number>();
  for (const sample of samples) {
    const ray = along(toScene(sample), origin, -1);
    if (!meetsBox(origin, ray, 1, box)) continue;
    const met = new Set<number>();
    for (let id of featuresAlong(shape, origin, ray, 1)) {
      if (own.includes(id) || stepsToMesh(origin, ray, shape, shape.starts[id], shape.ends[id]) > 0.99)
        continue;
      while (isPartOf(id, id - 1)) id--;
      met.add(id);
    }
    for (const id of met) shares.set(id, 1 / samples.length + (shares.get(id) ?? 0));
  }
  const hiding: number[] = [];
  for (const [first, share] of shares) {
    if (share < MIN_HIDDEN_SHARE[form]) continue;
    let id = first;
    do if (!own.includes(id)) hiding.push(id);
    while (isPartOf(id, ++id));
  }
  return hiding;
}
