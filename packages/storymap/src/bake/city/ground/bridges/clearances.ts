// How high a bridge must be: over what passes under it, over wide water, and where its tags say.
import { rectHolds } from '../../../../geo/clip.ts';
import { rectOf } from '../../../../geo/polygon.ts';
import { pointKey, type Line } from '../../../../geo/polyline.ts';
import type { RectIndex } from '../../../../geo/rect-index.ts';
import type { Local, Rect } from '../../../../geo/types.ts';
import type { Pieces } from '../pieces.ts';
import type { Way } from '../plan.ts';
import { isBesideStreet } from '../styles.ts';
import {
  GIRDER_M,
  componentsOf,
  findNeighbours,
  indexSteps,
  isHeavy,
  upOf,
  layerOf,
  stepM,
  type Joint,
  type Span,
  type Step,
} from './graph.ts';
import { Ramps, type HeightAt } from './ramps.ts';
import { deckHeightOf, type Site } from './sites.ts';

/** The rise that one `layer` stands for. */
export const LAYER_M = 6;
const MAX_AWAY_M = 1000;
const END_GRADE = 0.09;
const MAX_BEAM_CLEARANCE_M = 12;

type Floor = [Joint, upM: number];

export interface Obstacles {
  steps: RectIndex<Step>;
  /** Roads, rails and paths. */
  onGround: RectIndex<Way>;
  waters: Pieces;
  extent: Rect;
  groundAt: HeightAt;
}

/** Lifts bridges as far as they need, and returns the ramps that then lead to them. */
export function clearObstacles(spans: Span[], sites: Site[], around: Obstacles): Span[] {
  const { onGround, steps, groundAt } = around;
  const ramps = new Ramps(spans, onGround, groundAt);
  const floors = [...overWater(spans, around), ...sites.flatMap((site) => asTagged(site, groundAt))];
  for (const span of spans) {
    for (const way of onGround.within(rectOf([span.way.line]))) {
      if (isBesideStreet(way.tags) || way.tags.highway === 'steps') continue;
      for (const { at, index } of crossingsOf(span, way.line)) {
        ramps.holdDown(way, at, span.way.widthM / 2 + 8);
        floors.push(...above(span, index, at, way, groundAt(at.east, at.north)));
      }
    }
  }
  ramps.lift(floors);
  ramps.level(spans);
  // From the lowest up, since each must clear those below as they end up.
  for (const span of spans
    .filter(({ way }) => layerOf(way) > 1)
    .sort((a, b) => layerOf(a.way) - layerOf(b.way))) {
    for (const { way, from, to } of steps.within(rectOf([span.way.line]))) {
      if (
        layerOf(way) >= layerOf(span.way) ||
        (from.site && span.stations.some(({ joint }) => joint.site === from.site))
      )
        continue;
      const lowerM = Math.max(upOf(from), upOf(to));
      for (const { at, index } of crossingsOf(span, [from.east, from.north, to.east, to.north]))
        if (!meet(span.way, way)) ramps.lift(above(span, index, at, way, lowerM));
    }
  }
  // Twice, since a ramp that is raised to its neighbour grows longer.
  for (let round = 0; round < 2; round++) ramps.level([...spans, ...withNeighbours(ramps.spans)]);
  return withNeighbours(ramps.spans);
}

function withNeighbours(spans: Span[]): Span[] {
  findNeighbours(spans, indexSteps(spans));
  return spans;
}

/** A slip road overlaps the road that it joins, and must not be lifted over it. */
function meet({ line }: Way, other: Way): boolean {
  const ends = (of: Line): number[] => [pointKey(of, 0), pointKey(of, of.length - 2)];
  const holds = (of: Line, keys: number[]): boolean =>
    of.some((_, i) => i % 2 === 0 && keys.includes(pointKey(of, i)));
  return holds(line, ends(other.line)) || holds(other.line, ends(line));
}

/** Where a line passes under a span, and the station after each place. A junction is no crossing. */
function crossingsOf({ stations }: Span, line: Line): { at: Local; index: number }[] {
  const crossings = [];
  for (let i = 2; i < line.length; i += 2) {
    const [runEast, runNorth] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const sideOf = ({ east, north }: Local): number =>
      runEast * (north - line[i - 1]) - runNorth * (east - line[i - 2]);
    for (let index = 1; index < stations.length; index++) {
      const [from, to] = [stations[index - 1].joint, stations[index].joint];
      const share = sideOf(from) / (sideOf(from) - sideOf(to));
      if (!(share >= 0 && share <= 1)) continue;
      const at = {
        east: from.east + share * (to.east - from.east),
        north: from.north + share * (to.north - from.north),
      };
      const along =
        ((at.east - line[i - 2]) * runEast + (at.north - line[i - 1]) * runNorth) /
        (runEast ** 2 + runNorth ** 2);
      const isJunction = [from, to].some(
        ({ key }) => key === pointKey(line, i) || key === pointKey(line, i - 2),
      );
      const isEnd = Math.min(stepM(at, stations[0].joint), stepM(at, stations.at(-1)!.joint)) < 0.5;
      if (along >= 0 && along <= 1 && !isJunction && !isEnd) crossings.push({ at, index });
    }
  }
  return crossings;
}

/** The joints over the whole width of a way below, with the height that clears it. */
function above({ stations }: Span, index: number, at: Local, below: Way, belowM: number): Floor[] {
  const headroomM = below.surface === 'rail' ? 5 : isHeavy(below) ? 4.6 : 2.6;
  let [first, last] = [index - 1, index];
  while (first > 0 && stepM(stations[first].joint, at) < below.widthM / 2) first--;
  while (last < stations.length - 1 && stepM(stations[last].joint, at) < below.widthM / 2) last++;
  return stations.slice(first, last + 1).map(({ joint }) => [joint, belowM + headroomM + GIRDER_M]);
}

/** The wider the water, the higher the bridge, in a shallow curve from bank to bank. */
function overWater(spans: Span[], { waters, groundAt, extent }: Obstacles): Floor[] {
  const joints = [...new Set(spans.flatMap(({ stations }) => stations.map(({ joint }) => joint)))];
  const wet = new Set(joints.filter(({ east, north }) => waters.contains(east, north)));
  const landAwayM = distancesFrom(joints.filter((joint) => !wet.has(joint)));
  const endAwayM = distancesFrom(
    joints.filter(({ east, north, links }) => links.length === 1 && rectHolds(extent, east, north)),
  );
  return componentsOf([...wet]).flatMap((crossing) => {
    const halfM = crossing.reduce((most, joint) => Math.max(most, landAwayM(joint)), 0);
    const sites = [...new Set(crossing.flatMap(({ site }) => site ?? []))];
    if (sites.some(({ tags }) => deckHeightOf(tags) > 0)) return [];
    const isHung = sites.some(({ structure }) => structure === 'suspension' || structure === 'stayed');
    // A gangway between pontoons touches no land, and is no great bridge for that.
    if (halfM === MAX_AWAY_M && !isHung && !crossing.some(({ ways }) => ways.some(isHeavy))) return [];
    const mostM = !crossing.some(({ ways }) => ways.some(isHeavy)) ? 9 : isHung ? 55 : MAX_BEAM_CLEARANCE_M;
    const clearM = Math.min(mostM, halfM * (isHung ? 0.09 : 0.075));
    if (clearM <= LAYER_M) return [];
    return crossing.map((joint): Floor => {
      const toBank = 1 - Math.min(1, landAwayM(joint) / halfM);
      const upperDeckM = LAYER_M * (Math.min(...joint.ways.map(layerOf)) - 1);
      const riseM = clearM * (1 - 0.35 * toBank ** 2) + upperDeckM;
      // Only the greatest are worth a ramp through the streets behind the bank.
      const ownM = clearM > MAX_BEAM_CLEARANCE_M ? riseM : Math.min(riseM, endAwayM(joint) * END_GRADE);
      return [joint, groundAt(joint.east, joint.north) + ownM];
    });
  });
}

/** Along the bridges, up to `MAX_AWAY_M`, and never from a path onto a road. */
function distancesFrom(starts: Joint[]): (joint: Joint) => number {
  const known = new Map(starts.map((joint) => [joint, 0]));
  const awayM = (joint: Joint): number => known.get(joint) ?? MAX_AWAY_M;
  const pending = new Set(starts);
  for (const joint of pending) {
    pending.delete(joint);
    for (const { to, lengthM } of joint.links) {
      if (awayM(joint) + lengthM >= awayM(to) || (to.ways.some(isHeavy) && !joint.ways.some(isHeavy)))
        continue;
      known.set(to, awayM(joint) + lengthM);
      pending.add(to);
    }
  }
  return awayM;
}

/** The middle half of a site, at its tagged height, or at one that leaves room for its arch. */
function asTagged({ tags, structure, joints }: Site, groundAt: HeightAt): Floor[] {
  const { minEast, minNorth, maxEast, maxNorth } = rectOf([
    joints.flatMap(({ east, north }) => [east, north]),
  ]);
  const lengthM = Math.hypot(maxEast - minEast, maxNorth - minNorth);
  const riseM = Math.min(
    lengthM / 4,
    deckHeightOf(tags) || (structure === 'arch' ? Math.min(LAYER_M, lengthM / 7) : 0),
  );
  const middle = { east: (minEast + maxEast) / 2, north: (minNorth + maxNorth) / 2 };
  const lowestM = joints.reduce((least, { east, north }) => Math.min(least, groundAt(east, north)), Infinity);
  return joints
    .filter((joint) => stepM(joint, middle) < lengthM / 4)
    .map((joint) => [joint, lowestM + riseM]);
}
