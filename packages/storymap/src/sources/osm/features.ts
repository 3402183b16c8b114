import type { LonLat } from '../../geo/types.ts';
import { assembleArea } from '../areas/assemble.ts';
import type { MapFeature, Skipped, Tags } from '../types.ts';
import type { OsmRelation, OsmStore, OsmWay, Positions } from './store.ts';
import { isArea, isBuilding, isWantedRelation } from './tags.ts';

export const NO_GEOMETRY = 'it has no geometry in the data';

/** Turns elements into features, in the order of their ids, so that any format gives the same city. */
export function osmFeatures(store: OsmStore, skipped: Skipped[]): MapFeature[] {
  const features: MapFeature[] = [];
  const add = (id: string, made: Omit<MapFeature, 'id'> | string): void => {
    if (typeof made === 'string') skipped.push({ id, reason: made });
    else features.push({ id, ...made });
  };
  for (const id of sortedIds(store.points)) {
    const { at, tags } = store.points.get(id)!;
    add(`node/${id}`, { tags, geometry: { type: 'Point', coordinates: at } });
  }
  for (const id of sortedIds(store.ways)) {
    const way = store.ways.get(id)!;
    if (way.tags) add(`way/${id}`, wayFeature(way, way.tags, store));
  }
  const groups = new Map<string, string>();
  for (const id of sortedIds(store.relations)) {
    const relation = store.relations.get(id)!;
    if (relation.tags.type === 'building') {
      for (const { type, ref } of relation.members) groups.set(`${type}/${ref}`, `relation/${id}`);
    } else if (isWantedRelation(relation.tags)) add(`relation/${id}`, relationFeature(relation, store));
  }
  for (const feature of features) {
    const group = groups.get(feature.id);
    if (group && isBuilding(feature.tags)) feature.group = group;
  }
  return features;
}

function sortedIds(elements: Map<number, unknown>): Float64Array {
  return Float64Array.from(elements.keys()).sort();
}

function wayFeature(way: OsmWay, tags: Tags, store: OsmStore): Omit<MapFeature, 'id'> | string {
  const positions = store.positionsOf(way);
  const whole = !positions.includes(undefined);
  const closed =
    (way.refs.length > 2 && way.refs[0] === way.refs.at(-1)) ||
    (whole && positions.length > 2 && String(positions[0]) === String(positions.at(-1)));
  if (!positions.some(Boolean)) return NO_GEOMETRY;
  if (isArea(tags) && (closed || (isBuilding(tags) && !tags.highway && !tags.barrier))) {
    if (!whole) return 'some of its nodes are not in the data';
    return areaFeature(tags, [positions as LonLat[]]);
  }
  const spans = knownSpans(positions);
  if (spans.length === 0) return whole ? 'it has only one node' : 'too few of its nodes are in the data';
  const coordinates = spans.map(([from, to]) => positions.slice(from, to) as LonLat[]);
  const geometry = { type: 'MultiLineString', coordinates } as const;
  if (!tags.highway || way.refs.length !== positions.length) return { tags, geometry };
  return { tags, geometry, nodeIds: spans.map(([from, to]) => way.refs.slice(from, to)) };
}

function relationFeature({ members, tags }: OsmRelation, store: OsmStore): Omit<MapFeature, 'id'> | string {
  const lines: LonLat[][] = [];
  const seen = new Set<number>();
  let whole = true;
  for (const member of members) {
    if (member.type !== 'way' || seen.has(member.ref)) continue;
    seen.add(member.ref);
    const way = store.ways.get(member.ref);
    const own = way && store.positionsOf(way);
    const positions = own?.length && !own.includes(undefined) ? own : (member.positions ?? own ?? []);
    if (positions.length === 0 || positions.includes(undefined)) whole = false;
    for (const [from, to] of knownSpans(positions)) lines.push(positions.slice(from, to) as LonLat[]);
  }
  if (lines.length === 0) return NO_GEOMETRY;
  return whole ? areaFeature(tags, lines) : 'some of its members are not in the data';
}

function areaFeature(tags: Tags, lines: LonLat[][]): Omit<MapFeature, 'id'> | string {
  const { polygons, problem } = assembleArea(lines);
  return polygons ? { tags, geometry: { type: 'MultiPolygon', coordinates: polygons } } : problem;
}

/** The stretches of two or more known positions, as slice bounds. A gap is never bridged. */
function knownSpans(positions: Positions): [from: number, to: number][] {
  const spans: [number, number][] = [];
  for (let from = 0, to = 0; to <= positions.length; to++) {
    if (positions[to]) continue;
    if (to - from > 1) spans.push([from, to]);
    from = to + 1;
  }
  return spans;
}
