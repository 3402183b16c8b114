import type { Tags } from '../../../base/tags.ts';
import { clipLine, clipPolygon, rectHolds } from '../../../geo/clip.ts';
import { pointInside, polygonAreaM2, toPolygon, type Polygon } from '../../../geo/polygon.ts';
import { joinLines, lineLengthM, pointAlong, toLine, type Line } from '../../../geo/polyline.ts';
import type { Local } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { Place } from '../../../tiles/format.ts';
import type { BakeContext } from '../../types.ts';
import { linesOf } from '../ground/lines-of.ts';
import { classify, fameOf, namesOf, ramp } from './place-rank.ts';

/** A place with the shape that its labels need. */
export interface NamedThing extends Omit<Place, 'at'> {
  at: Local;
  tags: Tags;
  polygon?: Polygon;
  /** Of a street or river, the stretches that are in sight, longest first. */
  lines?: Line[];
}

/** One name twice within this distance is one place, mapped both as a point and as an outline. */
const SAME_PLACE_M = 200;
const SHORTEST_RIVER_M = 200;

/** Everything that can be searched for by name, the most important first. */
export function buildPlaces(named: readonly NamedThing[], context: BakeContext): Place[] {
  return named.map(({ id, name, names, kind, category, importance, at }) => {
    const [lon, lat] = context.frame.toLonLat(at).map((degrees) => Math.round(degrees * 1e6) / 1e6);
    return { id, name, names, kind, category, importance, at: [lon, lat] };
  });
}

export function findNamedThings(features: readonly MapFeature[], context: BakeContext): NamedThing[] {
  const { frame, extent } = context;
  const things: NamedThing[] = [];
  const runs = new Map<string, { thing: NamedThing; seen: Line[]; hidden: Line[]; weight: number }>();
  for (const { id, tags, geometry } of features) {
    const name = tags.name?.trim();
    const found = name && classify(tags, geometry.type === 'MultiPolygon');
    if (!found) continue;
    const { kind, category, base } = found;
    const names = namesOf(tags);
    const fame = base > 0 ? fameOf(tags, names) : 0;
    const thing: NamedThing = {
      id,
      name,
      names,
      kind,
      category,
      tags,
      importance: base,
      at: { east: NaN, north: NaN },
      polygon: undefined,
      lines: undefined,
    };

    if (geometry.type === 'Point') {
      thing.at = frame.toLocal(geometry.coordinates);
      thing.importance += fame * 0.7;
      if (kind !== 'street' && rectHolds(extent, thing.at.east, thing.at.north)) things.push(thing);
    } else if (geometry.type === 'MultiPolygon' && kind !== 'street') {
      const parts = geometry.coordinates.flatMap((rings) => clipPolygon(toPolygon(rings, frame), extent));
      if (parts.length === 0) continue;
      thing.polygon = parts.reduce((a, b) => (polygonAreaM2(b) > polygonAreaM2(a) ? b : a));
      thing.at = pointInside(thing.polygon);
      const areaM2 = polygonAreaM2(thing.polygon);
      const open = kind === 'water' || kind === 'park';
      if (base > 0)
        thing.importance += fame + (open ? 0.35 * ramp(areaM2, 2e3, 5e5) : 0.14 * ramp(areaM2, 500, 15e3));
      things.push(thing);
    } else {
      const key = `${kind} ${name}`;
      if (!runs.has(key)) runs.set(key, { thing, seen: [], hidden: [], weight: 0 });
      const run = runs.get(key)!;
      run.thing.names = names || run.thing.names ? { ...names, ...run.thing.names } : undefined;
      for (const positions of linesOf(geometry)) {
        for (const line of clipLine(toLine(positions, frame), extent)) {
          (base > 0.02 ? run.seen : run.hidden).push(line);
          if (base > 0.02) run.weight += lineLengthM(line) * (base + fame * (kind === 'street' ? 0.8 : 1));
        }
      }
    }
  }

  for (const { thing, seen, hidden, weight } of runs.values()) {
    const lines = joinLines(seen.length > 0 ? seen : hidden).sort((a, b) => lineLengthM(b) - lineLengthM(a));
    if (lines.length === 0) continue;
    const lengthM = seen.reduce((sum, line) => sum + lineLengthM(line), 0);
    // A buried river is still mapped for its last stretch, out to the middle of the one that it joins.
    const inSight = lengthM > (thing.tags.waterway ? SHORTEST_RIVER_M : 0);
    thing.at = pointAlong(lines[0], lineLengthM(lines[0]) / 2);
    thing.lines = inSight ? lines : [];
    thing.importance = inSight ? weight / lengthM + 0.24 * ramp(lengthM, 100, 4000) - 0.1 : 0;
    things.push(thing);
  }
  for (const thing of things)
    thing.importance = Math.round(Math.min(1, Math.max(0, thing.importance)) * 100) / 100;
  return withoutTwins(things.sort((a, b) => b.importance - a.importance));
}

function withoutTwins(things: NamedThing[]): NamedThing[] {
  const byName = new Map<string, NamedThing[]>();
  return things.filter((thing) => {
    const key = `${thing.kind === 'street'} ${thing.name}`;
    const namesakes = byName.get(key) ?? [];
    const isTwin = ({ at }: NamedThing): boolean =>
      Math.hypot(at.east - thing.at.east, at.north - thing.at.north) < SAME_PLACE_M;
    if (namesakes.some(isTwin)) return false;
    namesakes.push(thing);
    byName.set(key, namesakes);
    return true;
  });
}
