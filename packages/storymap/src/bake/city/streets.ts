import type { Tags } from '../../base/tags.ts';
import { rectHolds } from '../../geo/clip.ts';
import { rounded } from '../../geo/rounded.ts';
import type { LonLat } from '../../geo/types.ts';
import type { MapFeature } from '../../sources/types.ts';
import type { Street } from '../../tiles/format.ts';
import type { BakeContext } from '../types.ts';
import { JsonWriter } from '../writers/json-write.ts';
import { linesOf } from './ground/lines-of.ts';
import { isSquare, obstaclesOnSquares } from './squares.ts';

const KEPT_TAGS = new Set(
  `highway name access foot bicycle vehicle motor_vehicle motorcar oneway oneway:bicycle oneway:foot cycleway
  cycleway:left cycleway:right cycleway:both junction service area bridge tunnel layer indoor motorroad sidewalk
  footway route covered`.split(/\s+/),
);

const NOT_A_WAY = /^(proposed|planned|abandoned|razed|disused|construction|no|rest_area|services|bus_stop)$/;

/** The streets inside the extent, for routing. */
export function buildStreets(features: readonly MapFeature[], { frame, extent }: BakeContext): Street[] {
  return streetsOfMap(features, (position) => {
    const { east, north } = frame.toLocal(position);
    return rectHolds(extent, east, north);
  });
}

/** Nodes are numbered afresh, from 0. */
export function streetsOfMap(
  features: readonly MapFeature[],
  isInside: (position: LonLat) => boolean = () => true,
): Street[] {
  const streets: Street[] = [];
  const numbers = new Map<number, number>();
  const ways = features.filter((feature) => {
    const { highway, route } = feature.tags;
    return highway ? !NOT_A_WAY.test(highway) : route === 'ferry' || isSquare(feature);
  });
  const obstacles = obstaclesOnSquares(features);
  // Ways without node ids, such as the rings of a square, join the others by position.
  const byPosition = new Map<number, number | undefined>();
  for (const { geometry, nodeIds } of ways) {
    if (!nodeIds)
      for (const position of linesOf(geometry).flat()) byPosition.set(positionKey(position), undefined);
  }
  let count = 0;
  const numberOf = (position: LonLat, nodeId: number | undefined): number => {
    const known = nodeId === undefined ? byPosition.get(positionKey(position)) : numbers.get(nodeId);
    if (known !== undefined) return known;
    const key = positionKey(position);
    if (nodeId !== undefined) numbers.set(nodeId, count);
    if (byPosition.has(key)) byPosition.set(key, count);
    return count++;
  };

  for (const { id, tags, geometry, nodeIds } of ways.toSorted(
    (a, b) => Number(!a.nodeIds) - Number(!b.nodeIds),
  )) {
    // A relation is an area without saying so.
    const kept: Tags = geometry.type === 'MultiPolygon' ? { area: 'yes' } : {};
    for (const key in tags) if (KEPT_TAGS.has(key)) kept[key] = tags[key];
    linesOf(geometry).forEach((positions, part) => {
      const inside = positions.map(isInside);
      let street: Street | undefined;
      positions.forEach((position, i) => {
        // One node past the edge is kept, so that a street can be followed right up to it.
        if (positions.length < 2 || !(inside[i] || inside[i - 1] || inside[i + 1]))
          return void (street = undefined);
        if (!street) streets.push((street = { id, tags: kept, line: [], nodes: [] }));
        street.line.push(position);
        street.nodes.push(numberOf(position, nodeIds?.[part]?.[i]));
      });
      if (street?.line.length === positions.length && obstacles.has(positions))
        street.obstacles = obstacles.get(positions);
    });
  }
  return streets;
}

/** As JSON, with positions to the seven decimals that OpenStreetMap has. */
export function encodeStreets(streets: Street[]): Uint8Array {
  const json = new JsonWriter();
  json.syntax('[');
  streets.forEach(({ id, tags, line, nodes, obstacles }, index) => {
    json.syntax(index > 0 ? ',{"id":' : '{"id":');
    json.value(id);
    json.syntax(',"tags":');
    json.record(tags);
    json.syntax(',"line":[');
    for (let i = 0; i < line.length; i++) {
      if (i > 0) json.syntax(',');
      json.roundedList(line[i], 1e7);
    }
    json.syntax('],"nodes":');
    json.roundedList(nodes, 1);
    if (obstacles) {
      json.syntax(',"obstacles":');
      json.value(obstacles.map((rings) => rings.map((ring) => ring.map(rounded))));
    }
    json.syntax('}');
  });
  json.syntax(']');
  return json.take();
}

/** Unique within 6° either way, which no city spans. */
function positionKey(position: LonLat): number {
  return (Math.round(position[0] * 1e7) & 0x3ffffff) * 2 ** 26 + (Math.round(position[1] * 1e7) & 0x3ffffff);
}
