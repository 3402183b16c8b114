// osmtogeojson knows which closed ways are areas, and joins a relation's ways. It would also join a cropped
// way straight across its gap and is quadratic in relations, so it gets known stretches, and one relation a call.
import type { Feature, Geometry } from 'geojson';
import osmtogeojson from 'osmtogeojson';
import type { Tags } from '../../base/tags.ts';
import type { LonLat } from '../../geo/types.ts';
import { knownStretches } from '../maps/osm/features.ts';
import type { OsmMember, OsmStore, Positions } from '../maps/osm/store.ts';

export interface TaggedLine {
  line: LonLat[];
  tags?: Tags;
}

export function stretchesOf(positions: Positions): LonLat[][] {
  return knownStretches(positions as LonLat[], positions);
}

/** What the file holds of a relation's way. */
export function memberLines({ type, ref, positions }: OsmMember, store: OsmStore): LonLat[][] {
  const way = type === 'way' ? store.ways.get(ref) : undefined;
  const own = way ? stretchesOf(store.positionsOf(way)) : [];
  return own.length ? own : stretchesOf(positions ?? []);
}

/** Each line as a line or an area, as its tags say. */
export function waysToGeometries(ways: TaggedLine[]): Geometry[] {
  const geometries: Geometry[] = [];
  for (const { id, geometry } of convert(ways)) geometries[Number(String(id).split('/')[1])] = geometry;
  return geometries;
}

/** Joins the lines that share an end, in no particular order or direction. */
export function joinLines(lines: LonLat[][]): LonLat[][] {
  const members = lines.map((_, ref) => ({ type: 'way', ref, role: '' }));
  const relation = { type: 'relation', id: 1, tags: { type: 'route' }, members };
  const geometry = convert(
    lines.map((line) => ({ line })),
    relation,
  ).find(({ id }) => id === 'relation/1')?.geometry;
  if (geometry?.type === 'LineString') return [geometry.coordinates as LonLat[]];
  return geometry?.type === 'MultiLineString' ? (geometry.coordinates as LonLat[][]) : [];
}

/** Nodes are told apart by position, as the members in Overpass's `out geom` have no node ids. */
function convert(ways: TaggedLine[], ...relations: object[]): Feature[] {
  const nodes = new Map<string, { type: 'node'; id: number; lon: number; lat: number }>();
  function idOf([lon, lat]: LonLat): number {
    const key = `${lon},${lat}`;
    if (!nodes.has(key)) nodes.set(key, { type: 'node', id: nodes.size, lon, lat });
    return nodes.get(key)!.id;
  }
  const elements = ways.map(({ line, tags }, id) => ({
    type: 'way',
    id,
    nodes: line.map(idOf),
    tags: { ...tags },
  }));
  return osmtogeojson({ elements: [...nodes.values(), ...elements, ...relations] }, { flatProperties: false })
    .features;
}
