import { polygonContains, rectOf } from '../geo/polygon.ts';
import { lineLengthM, pointAlong } from '../geo/polyline.ts';
import { RectIndex } from '../geo/rect-index.ts';
import type { Local } from '../geo/types.ts';
import type { MapFeature } from '../sources/types.ts';
import type { Label } from '../tiles/format.ts';
import type { CityGround } from './ground/ground.ts';
import { ramp } from './place-rank.ts';
import { findNamedThings, type NamedThing } from './places.ts';
import type { BakeContext, Footprint } from './types.ts';

const LEAST_IMPORTANCE = 0.25;
const LONGEST_TEXT = 48;

/** How far apart a street or river repeats its name. */
const REPEAT_M = { street: 450, water: 900 };

interface Spot extends Local {
  headingDeg?: number;
}

/** The names worth printing on the map, the most important first. */
export function buildLabels(
  features: readonly MapFeature[],
  context: BakeContext,
  ground: CityGround,
  footprints: readonly Footprint[],
): Label[] {
  const topsM = new Map<string, number>();
  for (const { id, topM } of footprints) topsM.set(id, Math.max(topM, topsM.get(id) ?? -Infinity));
  const buildings = new RectIndex(footprints, ({ rings }) => rectOf([rings[0]]));
  const labels: Label[] = [];
  const printed = new Map<string, Spot[]>();

  for (const thing of findNamedThings(features, context)) {
    if (thing.name.length > LONGEST_TEXT) continue;
    const { east, north } = thing.at;
    const standsUp = /^(landmark|building|poi)$/.test(thing.kind) && thing.importance > 0;
    const under =
      standsUp && buildings.near(east, north).find(({ rings }) => polygonContains(rings, east, north));
    const topM = standsUp ? (topsM.get(thing.id) ?? (under ? topsM.get(under.id) : undefined)) : undefined;
    const tallM = topsM.has(thing.id) && topM !== undefined ? topM - ground.heightM(east, north) : 0;
    const importance = Math.min(1, thing.importance + 0.25 * ramp(tallM, 50, 400));
    if (importance < (thing.kind === 'street' ? 0.15 : LEAST_IMPORTANCE)) continue;

    const others = printed.get(thing.name) ?? [];
    printed.set(thing.name, others);
    const apartM = thing.kind === 'water' ? REPEAT_M.water : REPEAT_M.street;
    for (const spot of spotsOf(thing, apartM)) {
      if (others.some((other) => Math.hypot(other.east - spot.east, other.north - spot.north) < apartM * 0.7))
        continue;
      const up = topM ?? ground.heightM(spot.east, spot.north);
      labels.push({
        text: thing.name,
        kind: thing.kind === 'building' && importance >= 0.5 ? 'landmark' : thing.kind,
        // From afar a name shows once, and its repeats only close up.
        importance: round(importance * (others.length > 0 ? 0.8 : 1), 100),
        at: { east: round(spot.east, 10), north: round(spot.north, 10), up: round(up, 10) },
        headingDeg: spot.headingDeg,
        names: translations(thing),
      });
      others.push(spot);
    }
  }
  return labels.sort((a, b) => b.importance - a.importance);
}

/** On a line, evenly spaced places where it runs straight, from its middle outwards. */
function spotsOf({ lines, at, kind }: NamedThing, apartM: number): Spot[] {
  if (!lines || (kind !== 'street' && kind !== 'water')) return [at];
  return lines.flatMap((line) => {
    const lengthM = lineLengthM(line);
    if (lengthM < 70) return [];
    const count = Math.max(1, Math.round(lengthM / apartM));
    const order = Array.from({ length: count }, (_, i) => (i + 0.5) / count);
    return order
      .sort((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5))
      .map((share) => {
        const candidates = [0, -0.12, 0.12, -0.24, 0.24].map((shift) => {
          const middleM = (share + shift / count) * lengthM;
          const [from, to] = [pointAlong(line, middleM - 40), pointAlong(line, middleM + 40)];
          const [runEast, runNorth] = [to.east - from.east, to.north - from.north];
          const headingDeg = Math.round((Math.atan2(runEast, runNorth) * 180) / Math.PI + 360) % 360;
          return { ...pointAlong(line, middleM), headingDeg, chordM: Math.hypot(runEast, runNorth) };
        });
        return candidates.reduce((a, b) => (b.chordM > a.chordM + 1 ? b : a));
      });
  });
}

function translations({ name, names }: NamedThing): Label['names'] {
  const differing = Object.entries(names ?? {}).filter(
    ([, text]) => text !== name && text.length <= LONGEST_TEXT,
  );
  return differing.length > 0 ? Object.fromEntries(differing) : undefined;
}

function round(value: number, parts: number): number {
  return Math.round(value * parts) / parts;
}
