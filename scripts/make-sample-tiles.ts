import { gunzipSync } from 'node:zlib';
import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import type { Tags } from '../packages/storymap/src/base/tags.ts';
import type { LonLat } from '../packages/storymap/src/geo/types.ts';
import { assembleArea } from '../packages/storymap/src/sources/maps/areas/assemble.ts';
import type { MapFeature, MapGeometry } from '../packages/storymap/src/sources/types.ts';

const ZOOM = 12;
/** Units across a tile: about 6 mm each. */
const EXTENT = 2 ** 20;
/** Two tiles round the point where they cut an edge separately, and may differ by this much. */
const CUT_SLACK = 3;

type Unit = [x: number, y: number];

/** Whole OSM objects from neighbouring tiles, without the names and ids of their mappers. */
export function readTiles(tiles: { x: number; y: number; bytes: Uint8Array }[]): MapFeature[] {
  const objects = new Map<string, { type: number; tags: Tags; pieces: Unit[][] }>();
  for (const { x, y, bytes } of tiles) {
    const layer = new VectorTile(new PbfReader(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes)).layers.osm;
    for (let i = 0; i < layer.length; i++) {
      const feature = layer.feature(i);
      const id = `${feature.properties['@type']}/${feature.properties['@id']}`;
      const tags = Object.entries(feature.properties).flatMap(([key, value]) =>
        key[0] === '@' ? [] : [[key, String(value)]],
      );
      if (!objects.has(id))
        objects.set(id, { type: feature.type, tags: Object.fromEntries(tags), pieces: [] });
      const pieces = feature
        .loadGeometry()
        .map((piece) => piece.map((point): Unit => [x * EXTENT + point.x, y * EXTENT + point.y]));
      objects.get(id)!.pieces.push(...pieces);
    }
  }
  return [...objects].flatMap(([id, { type, tags, pieces }]) => {
    const geometry = rejoin(type, matchCuts(pieces));
    return geometry ? [{ id, tags, geometry }] : [];
  });
}

function rejoin(type: number, pieces: Unit[][]): MapGeometry | undefined {
  if (type === 1) return { type: 'Point', coordinates: toLonLat(pieces[0][0]) };
  if (type === 2)
    return { type: 'MultiLineString', coordinates: joinLines(pieces).map((line) => line.map(toLonLat)) };
  // Both pieces of a cut area run along the cut, and the assembler drops an edge that is walked twice.
  const { polygons } = assembleArea(pieces.map((ring) => ring.map(toLonLat)));
  return polygons && { type: 'MultiPolygon', coordinates: polygons };
}

function isOnTileEdge([x, y]: Unit): boolean {
  return x % EXTENT === 0 || y % EXTENT === 0;
}

/** Makes the two sides of each cut one and the same point. */
function matchCuts(pieces: Unit[][]): Unit[][] {
  const cuts = pieces.flat().filter(isOnTileEdge);
  const first = (point: Unit): Unit =>
    cuts.find(([x, y]) => Math.hypot(x - point[0], y - point[1]) <= CUT_SLACK)!;
  return pieces.map((piece) => piece.map((point) => (isOnTileEdge(point) ? first(point) : point)));
}

function joinLines(pieces: Unit[][]): Unit[][] {
  for (const head of pieces) {
    const tail = pieces.find((other) => other !== head && other[0] === head.at(-1));
    if (tail)
      return joinLines([
        [...head, ...tail.slice(1)],
        ...pieces.filter((other) => other !== head && other !== tail),
      ]);
  }
  return pieces;
}

function toLonLat([x, y]: Unit): LonLat {
  const world = EXTENT * 2 ** ZOOM;
  const lat = (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / world))) * 180) / Math.PI;
  return [Number(((x / world) * 360 - 180).toFixed(7)), Number(lat.toFixed(7))];
}
