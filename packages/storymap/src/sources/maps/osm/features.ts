import type { Tags } from '../../../base/tags.ts';
import type { Bbox, LonLat } from '../../../geo/types.ts';
import type { MapFeature, MapGeometry, Skipped } from '../../types.ts';
import { assembleArea, REPAIRED } from '../areas/assemble.ts';
import { closingLines } from '../areas/cut.ts';
import type { OsmRelation, OsmStore, OsmWay, Positions } from './store.ts';
import { isArea, isBuilding, isWantedRelation, isWater } from './tags.ts';

export const NO_GEOMETRY = 'it has no geometry in the data';

/**
 * Turns elements into features, in the order of their ids, so that any format gives the same city.
 * `box` is where the data was cut, if that is known.
 */
export function osmFeatures(
  store: OsmStore,
  box: Bbox | undefined,
): { features: MapFeature[]; skipped: Skipped[]; warnings: Skipped[] } {
  const features: MapFeature[] = [];
  const skipped: Skipped[] = [];
  const warnings: Skipped[] = [];
  const groups = buildingGroups(store);
  const add = (
    type: 'way' | 'relation',
    number: number,
    tags: Tags,
    geometry: MapGeometry | string,
    nodeIds?: number[][],
  ): void => {
    const id = `${type}/${number}`;
    if (typeof geometry === 'string') return void skipped.push({ id, reason: geometry });
    const feature: MapFeature = nodeIds ? { id, tags, geometry, nodeIds } : { id, tags, geometry };
    const group = groups[type].get(number);
    if (group && isBuilding(tags)) feature.group = group;
    features.push(feature);
  };
  for (const { id, tags } of inOrder(store.points)) {
    const at = store.nodes.get(id);
    if (at) features.push({ id: `node/${id}`, tags, geometry: { type: 'Point', coordinates: at } });
  }
  for (const way of inOrder(store.ways)) {
    const { id, refs, tags } = way;
    if (!tags) continue;
    const positions = store.positionsOf(way);
    const geometry = wayGeometry(way, tags, positions, box, () =>
      warnings.push({ id: `way/${id}`, reason: REPAIRED }),
    );
    if (typeof geometry === 'string' && store.isOutside(positions)) continue;
    const isStreet =
      tags.highway &&
      refs.length === positions.length &&
      typeof geometry !== 'string' &&
      geometry.type === 'MultiLineString';
    add('way', id, tags, geometry, isStreet ? knownStretches(refs, positions) : undefined);
  }
  for (const relation of inOrder(store.relations)) {
    const { id, tags } = relation;
    if (tags.type !== 'building' && isWantedRelation(tags))
      add(
        'relation',
        id,
        tags,
        relationGeometry(relation, store, box, () =>
          warnings.push({ id: `relation/${id}`, reason: REPAIRED }),
        ),
      );
  }
  return { features, skipped, warnings };
}

function inOrder<T extends { id: number }>(elements: Map<number, T>): T[] {
  return [...elements.values()].sort((a, b) => a.id - b.id);
}

/** The `type=building` relation of each of their members. Relations are never followed further, so cycles do no harm. */
function buildingGroups(store: OsmStore): Record<'way' | 'relation', Map<number, string>> {
  const groups = { way: new Map<number, string>(), relation: new Map<number, string>() };
  for (const { id, members, tags } of inOrder(store.relations)) {
    if (tags.type !== 'building') continue;
    for (const { type, ref } of members)
      if (type === 'way' || type === 'relation') groups[type].set(ref, `relation/${id}`);
  }
  return groups;
}

function wayGeometry(
  { refs }: OsmWay,
  tags: Tags,
  positions: Positions,
  box: Bbox | undefined,
  onRepair: () => void,
): MapGeometry | string {
  const isWhole = positions.length > 0 && !positions.includes(undefined);
  if (!isWhole && !positions.some(Boolean)) return NO_GEOMETRY;
  const lines = knownStretches(positions as LonLat[], positions);
  if (lines.length === 0) return isWhole ? 'it has only one node' : 'too few of its nodes are in the data';
  if (!isArea(tags)) return { type: 'MultiLineString', coordinates: lines };
  const [first, last] = [positions[0], positions[positions.length - 1]];
  const isClosed = first && last ? first[0] === last[0] && first[1] === last[1] : refs[0] === refs.at(-1);
  if (isClosed && isWhole) return areaGeometry(lines, onRepair);
  if (isClosed) return cutGeometry(tags, lines, box) ?? 'some of its nodes are not in the data';
  if (isBuilding(tags) && !tags.highway && !tags.barrier) return 'its outline is not closed';
  // Some tools cut a way by dropping its nodes, and so leave a park open. A pier may be a line by right.
  const isCover = tags.landuse ?? tags.leisure === 'park';
  return (isCover && cutGeometry(tags, lines, box)) || { type: 'MultiLineString', coordinates: lines };
}

function relationGeometry(
  { members, tags }: OsmRelation,
  store: OsmStore,
  box: Bbox | undefined,
  onRepair: () => void,
): MapGeometry | string {
  const lines: LonLat[][] = [];
  const seen = new Set<number>();
  let isWhole = true;
  let hasOuter = false;
  for (const member of members) {
    if (member.type !== 'way' || seen.has(member.ref)) continue;
    seen.add(member.ref);
    const way = store.ways.get(member.ref);
    const own = way && store.positionsOf(way);
    const positions = own?.length && !own.includes(undefined) ? own : (member.positions ?? own ?? []);
    if (positions.length === 0 || positions.includes(undefined)) isWhole = false;
    for (const line of knownStretches(positions as LonLat[], positions)) {
      lines.push(line);
      hasOuter ||= member.role !== 'inner';
    }
  }
  if (lines.length === 0) return NO_GEOMETRY;
  const geometry = isWhole ? areaGeometry(lines, onRepair) : 'some of its members are not in the data';
  if (typeof geometry !== 'string') return geometry;
  // Alone, the holes of a missing ring would pass for the area itself.
  return ((hasOuter || isWater(tags)) && cutGeometry(tags, lines, box)) || geometry;
}

function areaGeometry(lines: LonLat[][], onRepair?: () => void): MapGeometry | string {
  const { polygons, problem } = assembleArea(lines, onRepair);
  return polygons ? { type: 'MultiPolygon', coordinates: polygons } : problem;
}

/**
 * What can be saved of an area that the extract cuts. Half a building is no use. Water keeps only
 * its banks, since closing it on the wrong side would flood the town; the bake knows where that is.
 */
function cutGeometry(tags: Tags, lines: LonLat[][], box: Bbox | undefined): MapGeometry | undefined {
  if (isBuilding(tags)) return undefined;
  if (isWater(tags)) return { type: 'MultiLineString', coordinates: lines };
  const closing = box ? closingLines(lines, box) : [];
  const geometry = closing && areaGeometry([...lines, ...closing]);
  return typeof geometry === 'string' ? undefined : geometry;
}

/** The runs of a list over which two or more positions in a row are known. A gap is never bridged. */
export function knownStretches<T>(list: readonly T[], positions: Positions): T[][] {
  if (positions.length > 1 && !positions.includes(undefined)) return [list as T[]];
  const stretches: T[][] = [];
  for (let from = 0, to = 0; to <= positions.length; to++) {
    if (positions[to]) continue;
    if (to - from > 1) stretches.push(list.slice(from, to));
    from = to + 1;
  }
  return stretches;
}
