import type { Feature, FeatureCollection, Geometry } from 'geojson';
import type { InputFile } from '../../base/files.ts';
import type { Tags } from '../../base/tags.ts';
import type { LonLat } from '../../geo/types.ts';
import { assembleArea } from '../maps/areas/assemble.ts';
import type { OsmRelation, OsmStore } from '../maps/osm/store.ts';
import { joinLines, memberLines, stretchesOf, waysToGeometries } from './convert.ts';
import { readOsmObjects } from './read.ts';

/** An OSM file or an Overpass reply as GeoJSON, with tags for properties. Nothing for a file of another kind. */
export function osmToGeoJson(file: InputFile): FeatureCollection | undefined {
  const store = readOsmObjects(file);
  if (!store) return undefined;
  const features: Feature[] = [];
  function add(id: string, tags: Tags | undefined, geometry: Geometry | undefined): void {
    if (geometry) features.push({ type: 'Feature', id, properties: { ...tags }, geometry });
  }

  const relations = [...store.relations.values()];
  const memberIds = new Set(
    relations.flatMap(({ members }) => members.map(({ type, ref }) => `${type}/${ref}`)),
  );
  const ways = [...store.ways.values()].filter(({ id, tags }) => tags || !memberIds.has(`way/${id}`));
  const stretches = ways.flatMap((way) => {
    const lines = stretchesOf(store.positionsOf(way));
    if (!lines.length) add(`way/${way.id}`, way.tags, pointAt(way.centre));
    return lines.map((line) => ({ ...way, line }));
  });
  waysToGeometries(stretches).forEach((geometry, i) =>
    add(`way/${stretches[i].id}`, stretches[i].tags, geometry),
  );
  for (const relation of relations)
    add(`relation/${relation.id}`, relation.tags, relationGeometry(relation, store));
  for (const { id, tags } of store.points.values()) add(`node/${id}`, tags, pointAt(store.nodes.get(id)));
  return { type: 'FeatureCollection', features };
}

function relationGeometry({ members, tags, centre }: OsmRelation, store: OsmStore): Geometry | undefined {
  const lines = members.flatMap((member) => memberLines(member, store));
  if (!lines.length) return pointAt(centre);
  // osmtogeojson can give a hole to the wrong ring, so areas are ours. One that is cut shows as its outline.
  const { polygons } = ['multipolygon', 'boundary'].includes(tags.type) ? assembleArea(lines) : {};
  if (polygons) return { type: 'MultiPolygon', coordinates: polygons };
  return { type: 'MultiLineString', coordinates: joinLines(lines) };
}

function pointAt(at: LonLat | undefined): Geometry | undefined {
  return at && { type: 'Point', coordinates: at };
}
