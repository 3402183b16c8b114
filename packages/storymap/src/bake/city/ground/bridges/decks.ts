import { padRect } from '../../../../geo/clip.ts';
import { rectOf, type Polygon } from '../../../../geo/polygon.ts';
import type { Rect } from '../../../../geo/types.ts';
import type { Way } from '../plan.ts';
import { isHeavy, stepM, type Beside, type Span, type Station } from './graph.ts';
import type { HeightAt } from './ramps.ts';
import type { Site } from './sites.ts';

const KERB_M = 0.7;
const PILLAR_SPACING_M = 40;
/** An outline that reaches further than this from a way is a square or a junction, and not that way's deck. */
const MAX_OUTLINED_M = 22;

export interface DeckPoint {
  east: number;
  north: number;
  up: number;
  groundM: number;
  aheadEast: number;
  aheadNorth: number;
  /** From the middle to the left and right edges. */
  reachM: [number, number];
  /** Whether another way's deck carries on from that edge. */
  shared: [boolean, boolean];
  pillar: boolean;
  site?: Site;
}

/** A bridge's way, or a ramp to it, whose way is on the ground. */
export interface Deck {
  way: Way;
  points: DeckPoint[];
  rect: Rect;
}

export function deckOf(
  { way, stations }: Span,
  isOnRoad: (east: number, north: number, reachM: number) => boolean,
  groundAt: HeightAt,
): Deck {
  const halfM = way.widthM / 2 + (way.surface === 'rail' ? 1.4 : isHeavy(way) ? KERB_M : 0.4);
  const outlinedM = [1, -1].map((side) => stations.map((station) => toOutlineM(station, side)));
  let sincePillarM = PILLAR_SPACING_M / 2;
  const points = stations.map(({ joint, aheadEast, aheadNorth, beside }, i): DeckPoint => {
    const { east, north } = joint;
    const groundM = groundAt(east, north);
    const up = Math.max(groundM, joint.baseM + joint.riseM);
    if (i > 0) sincePillarM += stepM(joint, stations[i - 1].joint);
    const pillar =
      way.level === 'bridge' &&
      sincePillarM >= PILLAR_SPACING_M &&
      up - groundM > 2.5 &&
      !beside.some((each) => each && isHeavy(each.way) && !isHeavy(way)) &&
      !isOnRoad(east, north, 2);
    if (pillar) sincePillarM = 0;
    // Two decks meet halfway across the gap between their ways, and overlap a little.
    const reach = (each: Beside | undefined, toEdgeM: number[]): number =>
      each
        ? Math.max(way.widthM / 2, (each.awayM + (way.widthM - each.way.widthM) / 2) / 2 + 0.3)
        : Math.max(halfM, medianAround(toEdgeM, i));
    return {
      east,
      north,
      up,
      groundM,
      aheadEast,
      aheadNorth,
      pillar,
      site: joint.site,
      reachM: [reach(beside[0], outlinedM[0]), reach(beside[1], outlinedM[1])],
      shared: [Boolean(beside[0]), Boolean(beside[1])],
    };
  });
  const rect = rectOf([points.flatMap(({ east, north }) => [east, north])]);
  return { way, points, rect: padRect(rect, halfM + MAX_OUTLINED_M) };
}

/** How far the edge of the bridge's outline is on the left (1) or the right (-1), or 0. */
function toOutlineM({ joint, aheadEast, aheadNorth }: Station, side: number): number {
  const outline: Polygon = joint.site?.outline ?? [];
  let nearestM = Infinity;
  for (const ring of outline) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const before = (ring[j] - joint.east) * aheadEast + (ring[j + 1] - joint.north) * aheadNorth;
      const after = (ring[i] - joint.east) * aheadEast + (ring[i + 1] - joint.north) * aheadNorth;
      if (before > 0 === after > 0) continue;
      const share = before / (before - after);
      const east = ring[j] + (ring[i] - ring[j]) * share - joint.east;
      const north = ring[j + 1] + (ring[i + 1] - ring[j + 1]) * share - joint.north;
      const awayM = (north * aheadEast - east * aheadNorth) * side;
      if (awayM > 0) nearestM = Math.min(nearestM, awayM);
    }
  }
  return nearestM < MAX_OUTLINED_M ? nearestM : 0;
}

/** Of five, which passes over the bays at piers and the slant of the ends. */
function medianAround(values: number[], index: number): number {
  const first = Math.max(0, Math.min(index - 2, values.length - 5));
  const near = values.slice(first, first + 5).sort((a, b) => a - b);
  return near[near.length >> 1];
}
