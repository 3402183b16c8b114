import { padRect, rectHolds } from '../../../../geo/clip.ts';
import { pointKey } from '../../../../geo/polyline.ts';
import type { Rect } from '../../../../geo/types.ts';
import type { Surface } from '../../../../tiles/format.ts';
import type { Way } from '../plan.ts';
import { LAYER_M } from './clearances.ts';
import { isHeavy, layerOf, stepM, type Beside, type Joint, type Span } from './graph.ts';
import type { HeightAt } from './ramps.ts';

/** Steeper than real ramps, because a bridge must gain all its height between its own two ends. */
const GRADES: Partial<Record<Surface, number>> = { rail: 0.06, mainRoad: 0.1 };
const STEEPEST = 0.14;

/** Gives every bridge a smooth profile that meets the ground at its ends. */
export function shapeProfiles(spans: Span[], ways: Way[], extent: Rect, groundM: HeightAt): void {
  const onGround = ways.filter(({ level }) => level !== 'bridge');
  const arrivals = new Set(
    onGround.filter(isHeavy).flatMap(({ line }) => [pointKey(line, 0), pointKey(line, line.length - 2)]),
  );
  // An end past the extent is only where the bridge was cut.
  const lands = ({ east, north }: Joint, links: Joint['links']): boolean =>
    rectHolds(padRect(extent, 20), east, north) &&
    (links.length === 1 || arrivals.has(pointKey([east, north], 0)));

  // Roads and railways set the height, and a pavement beside one follows it: stairs must not pull a road down.
  const settled = new Set<Joint>();
  const heavy = spans.filter(({ way }) => isHeavy(way));
  const light = spans.filter(({ way }) => !isHeavy(way));
  const heavyEnds = (joint: Joint): boolean =>
    lands(
      joint,
      joint.links.filter(({ to }) => to.ways.some(isHeavy)),
    );
  shape(heavy, settled, heavyEnds, groundM);
  for (let round = 0; round < 3; round++) followNeighbours(light, settled);
  shape(light, settled, (joint) => lands(joint, joint.links), groundM);
}

function followNeighbours(spans: Span[], settled: Set<Joint>): void {
  for (const { joint, beside } of spans.flatMap(({ stations }) => stations)) {
    const lead = beside.find((each) => each && settled.has(each.from) && settled.has(each.to));
    if (!lead || settled.has(joint)) continue;
    joint.baseM = lead.from.baseM + lead.along * (lead.to.baseM - lead.from.baseM);
    joint.riseM = lead.from.riseM + lead.along * (lead.to.riseM - lead.from.riseM);
    settled.add(joint);
  }
}

/** Sets the heights of the joints that are not yet settled. */
function shape(
  spans: Span[],
  settled: Set<Joint>,
  lands: (joint: Joint) => boolean,
  groundM: HeightAt,
): void {
  const links = new Map<Joint, Joint['links']>();
  const link = (a: Joint, b: Joint, lengthM: number): void => {
    links.get(a)!.push({ to: b, lengthM });
    links.get(b)!.push({ to: a, lengthM });
  };
  for (const { stations } of spans) for (const { joint } of stations) links.set(joint, []);
  const own = new Set(spans.map(({ way }) => way));
  for (const { stations } of spans) {
    stations.forEach(({ joint, beside }, i) => {
      if (i > 0) link(joint, stations[i - 1].joint, Math.max(0.5, stepM(joint, stations[i - 1].joint)));
      for (const { from, to, along } of beside.filter(
        (each): each is Beside => !!each && own.has(each.way),
      )) {
        link(joint, from, 0.5 + along * stepM(from, to));
        link(joint, to, 0.5 + (1 - along) * stepM(from, to));
      }
    });
  }

  const free: Joint[] = [];
  for (const joint of links.keys()) {
    if (settled.has(joint)) continue;
    joint.baseM = groundM(joint.east, joint.north);
    if (!lands(joint)) free.push(joint);
  }
  // An end outside the extent holds its own level, for nothing else says where the far bank is.
  const inner = free.filter((joint) => joint.links.length > 1);
  if ([...links.keys()].some(({ baseM }) => baseM !== 0)) {
    relax(inner, links, 'baseM', 200, 1.85);
  }
  for (const joint of free) {
    const clearM = LAYER_M * Math.min(...joint.ways.map(layerOf));
    joint.riseM = Math.max(0, groundM(joint.east, joint.north) + clearM - joint.baseM);
  }
  limitGrade(new Set(free), links);
  relax(inner, links, 'riseM', 4, 0.6);
  for (const joint of links.keys()) settled.add(joint);
}

/** Moves each joint towards the mean of its neighbours. Many rounds make straight lines, and a few round off kinks. */
function relax(
  joints: Joint[],
  links: Map<Joint, Joint['links']>,
  key: 'baseM' | 'riseM',
  rounds: number,
  rate: number,
): void {
  const around = joints.map((joint) => links.get(joint)!);
  for (let round = 0; round < rounds; round++) {
    for (let step = 0; step < joints.length; step++) {
      const i = rate < 1 && round % 2 ? joints.length - 1 - step : step;
      let sum = 0;
      let weight = 0;
      for (const { to, lengthM } of around[i]) {
        sum += to[key] / lengthM;
        weight += 1 / lengthM;
      }
      joints[i][key] += rate * (sum / weight - joints[i][key]);
    }
  }
}

function limitGrade(free: Set<Joint>, links: Map<Joint, Joint['links']>): void {
  const pending = new Set(links.keys());
  for (const joint of pending) {
    pending.delete(joint);
    for (const { to, lengthM } of links.get(joint)!) {
      const mostM = joint.riseM + (GRADES[to.ways[0].surface] ?? STEEPEST) * lengthM;
      if (!free.has(to) || to.riseM <= mostM + 1e-3) continue;
      to.riseM = mostM;
      pending.add(to);
    }
  }
}
