import type { Rect } from '../../../../geo/types.ts';
import type { SurfaceMesh } from '../../../types.ts';
import { drawnWidthM } from '../paint.ts';
import { SurfaceBuilder } from '../surface-builder.ts';
import type { Bridges } from './bridges.ts';
import type { DeckPoint } from './decks.ts';
import { addFramework } from './framework-mesh.ts';
import { GIRDER_M } from './graph.ts';

/** A deck lower than this stands on a solid ramp. */
const RAMP_M = 2;
const PARAPET_M = 0.9;
/** Decks that overlap are never quite level, and the verge of one must not cover the roadway of the next. */
const VERGE_DROP_M = 0.15;

/** Decks, their sides and what carries them, cut at the edges of a tile. */
export function buildBridgeMesh({ decks, frameworks }: Bridges, rect: Rect, toleranceM: number): SurfaceMesh {
  const builder = new SurfaceBuilder(rect);
  for (const { way, points: all } of decks) {
    // A footbridge is a landmark long after paths have gone.
    const isRamp = way.level !== 'bridge';
    if (toleranceM > Math.max(way.reachM, all.length > 10 && !isRamp ? 4 : 0)) continue;
    const halfM = drawnWidthM(way.widthM, toleranceM) / 2;
    const girderM =
      way.surface === 'footway' && !all.some(({ shared, site }) => site || shared.includes(true))
        ? 0.6
        : GIRDER_M;
    const underM = ({ up, groundM }: DeckPoint): number =>
      isRamp || up - groundM < RAMP_M ? groundM && groundM - 1 : up - girderM;
    const points = thin(all, Math.max(0.08, toleranceM / 4));
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      const top = (downM: number, leftA: number, rightA: number, leftB: number, rightB: number): number[] =>
        beside(a, leftA, a.up - downM).concat(
          beside(a, -rightA, a.up - downM),
          beside(b, -rightB, b.up - downM),
          beside(b, leftB, b.up - downM),
        );
      builder.addFace(way.surface, top(0, halfM, halfM, halfM, halfM));
      builder.addFace(
        way.surface === 'footway' ? 'pier' : 'casing',
        top(VERGE_DROP_M, ...a.reachM, ...b.reachM),
      );
      if (toleranceM > 4) continue;
      for (const side of [0, 1]) {
        if (a.shared[side] && b.shared[side]) continue;
        const [near, far] = side === 0 ? [b, a] : [a, b];
        const [nearM, farM] = [near, far].map(({ reachM }) => (side === 0 ? reachM[0] : -reachM[1]));
        const parapetM = toleranceM === 0 && a.site && b.site ? PARAPET_M : 0;
        const [nearTop, farTop] = [
          beside(near, nearM, near.up + parapetM - VERGE_DROP_M),
          beside(far, farM, far.up + parapetM - VERGE_DROP_M),
        ];
        builder.addFace(
          'structure',
          beside(near, nearM, underM(near)).concat(beside(far, farM, underM(far)), farTop, nearTop),
        );
        if (parapetM)
          builder.addFace(
            'structure',
            beside(far, farM, far.up - VERGE_DROP_M).concat(
              beside(near, nearM, near.up - VERGE_DROP_M),
              nearTop,
              farTop,
            ),
          );
      }
    }
    if (toleranceM <= 2) for (const point of all) if (point.pillar) addPillar(builder, point);
  }
  for (const framework of frameworks) addFramework(builder, framework, toleranceM);
  return builder.finish();
}

function beside(point: DeckPoint, leftM: number, up = point.up, aheadM = 0): number[] {
  const { east, north, aheadEast, aheadNorth } = point;
  return [
    east - aheadNorth * leftM + aheadEast * aheadM,
    north + aheadEast * leftM + aheadNorth * aheadM,
    up,
  ];
}

function addPillar(builder: SurfaceBuilder, point: DeckPoint): void {
  const [leftM, rightM] = point.reachM.map((reachM) => reachM * 0.8);
  const halfM = Math.min(1.2, leftM / 2);
  const corners = [
    [leftM, -halfM],
    [-rightM, -halfM],
    [-rightM, halfM],
    [leftM, halfM],
  ];
  // Sunk, because the ground may slope away under it.
  const [footM, headM] = [point.groundM - (point.groundM === 0 ? 0 : 2), point.up - 0.4];
  corners.forEach((from, i) => {
    const to = corners[(i + 1) % 4];
    const at = ([acrossM, aheadM]: number[], up: number): number[] => beside(point, acrossM, up, aheadM);
    builder.addFace('structure', at(from, footM).concat(at(to, footM), at(to, headM), at(from, headM)));
  });
}

/** Drops the points that lie within `toleranceM` of the straight deck between their neighbours. */
export function thin(points: readonly DeckPoint[], toleranceM: number): DeckPoint[] {
  const fits = (first: number, last: number): boolean => {
    const [a, b] = [points[first], points[last]];
    const lengthM = Math.hypot(b.east - a.east, b.north - a.north);
    return points.slice(first + 1, last).every((point) => {
      const along = Math.hypot(point.east - a.east, point.north - a.north) / lengthM;
      const off = (of: (each: DeckPoint) => number): number =>
        Math.abs(of(a) + along * (of(b) - of(a)) - of(point));
      const asideM = Math.max(
        Math.hypot(
          off(({ east }) => east),
          off(({ north }) => north),
        ),
        off(({ reachM }) => reachM[0]),
        off(({ reachM }) => reachM[1]),
      );
      const isRamp = ({ up, groundM }: DeckPoint): boolean => up - groundM < RAMP_M;
      return (
        off(({ up }) => up) <= toleranceM &&
        asideM <= toleranceM * 3 &&
        isRamp(point) === isRamp(a) &&
        point.site === a.site
      );
    });
  };
  const kept = [points[0]];
  for (let first = 0, last = 1; last < points.length; last++) {
    if (last + 1 < points.length && last - first < 32 && fits(first, last + 1)) continue;
    kept.push(points[(first = last)]);
  }
  return kept;
}
