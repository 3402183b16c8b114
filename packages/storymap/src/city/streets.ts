import { rectHolds } from '../geo/clip.ts';
import type { LonLat } from '../geo/types.ts';
import type { MapFeature, Tags } from '../sources/types.ts';
import type { Street } from '../tiles/format.ts';
import { linesOf } from './ground/lines-of.ts';
import type { BakeContext } from './types.ts';

const KEPT_TAGS = new Set(
  `highway name access foot bicycle vehicle motor_vehicle motorcar oneway oneway:bicycle oneway:foot cycleway
  cycleway:left cycleway:right cycleway:both junction service area bridge tunnel layer indoor motorroad sidewalk
  footway route`.split(/\s+/),
);

const NOT_A_WAY = /^(proposed|planned|abandoned|razed|disused|construction|no|rest_area|services|bus_stop)$/;

/** The streets inside the extent, for routing. Nodes are numbered afresh, from 0. */
export function buildStreets(features: readonly MapFeature[], { frame, extent }: BakeContext): Street[] {
  const streets: Street[] = [];
  const numbers = new Map<number, number>();
  const ways = features.filter(({ tags }) =>
    tags.highway ? !NOT_A_WAY.test(tags.highway) : tags.route === 'ferry',
  );
  // Ways without node ids, such as the rings of a square, join the others by position.
  const byPosition = new Map<number, number | undefined>();
  for (const { geometry, nodeIds } of ways) {
    if (!nodeIds)
      for (const position of linesOf(geometry).flat()) byPosition.set(positionKey(position), undefined);
  }
  let count = 0;
  const numberOf = (position: LonLat, nodeId: number | undefined): number => {
    const key = positionKey(position);
    const known = nodeId === undefined ? byPosition.get(key) : numbers.get(nodeId);
    if (known !== undefined) return known;
    if (nodeId !== undefined) numbers.set(nodeId, count);
    if (byPosition.has(key)) byPosition.set(key, count);
    return count++;
  };

  for (const { id, tags, geometry, nodeIds } of ways.toSorted(
    (a, b) => Number(!a.nodeIds) - Number(!b.nodeIds),
  )) {
    const kept: Tags = {};
    for (const key in tags) if (KEPT_TAGS.has(key)) kept[key] = tags[key];
    linesOf(geometry).forEach((positions, part) => {
      const inside = positions.map((position) => {
        const { east, north } = frame.toLocal(position);
        return rectHolds(extent, east, north);
      });
      let street: Street | undefined;
      positions.forEach(([lon, lat], i) => {
        // One node past the edge is kept, so that a street can be followed right up to it.
        if (positions.length < 2 || !(inside[i] || inside[i - 1] || inside[i + 1]))
          return void (street = undefined);
        if (!street) streets.push((street = { id, tags: kept, line: [], nodes: [] }));
        const position: LonLat = [Math.round(lon * 1e7) / 1e7, Math.round(lat * 1e7) / 1e7];
        street.line.push(position);
        street.nodes.push(numberOf(position, nodeIds?.[part]?.[i]));
      });
    });
  }
  return streets;
}

/** Unique within 6° either way, which no city spans. */
function positionKey([lon, lat]: LonLat): number {
  return (Math.round(lon * 1e7) & 0x3ffffff) * 2 ** 26 + (Math.round(lat * 1e7) & 0x3ffffff);
}
