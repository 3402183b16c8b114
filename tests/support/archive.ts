// Made-up PMTiles archives in Protomaps' schema, and a host that serves them as badly as asked.
import { gzipSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { clipRings, TILE_RECT, toTileUnits } from '../../packages/storymap/src/bake/world/drawing.ts';
import { clipLine } from '../../packages/storymap/src/geo/clip.ts';
import { reverseRing, ringAreaM2 } from '../../packages/storymap/src/geo/polygon.ts';
import { tilesOver } from '../../packages/storymap/src/sources/elevation/terrarium.ts';
import { listen } from './serve.ts';

export const WAY = 2 * 2 ** 44;
export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

/** `features` are `{ layer, id?, fields, minZoom?, point | line | ring }`, in longitude and latitude. */
export function madeUpArchive(features, bbox, { maxZoom = 15, tileType = 1, layers = undefined } = {}) {
  const tiles = Array.from({ length: maxZoom + 1 }, (_, zoom) => tilesOver(bbox, zoom))
    .flat()
    .map((tile) => ({ id: hilbertId(tile), bytes: gzipSync(vectorTile(features, tile)) }))
    .sort((a, b) => a.id - b.id);
  const entries = new PbfWriter();
  const columns = [
    [tiles.length],
    tiles.map(({ id }, i) => id - (tiles[i - 1]?.id ?? 0)),
    tiles.map(() => 1),
    tiles.map(({ bytes }) => bytes.length),
    tiles.map((_, i) => (i === 0 ? 1 : 0)),
  ];
  for (const value of columns.flat()) entries.writeVarint(value);
  const names = layers ?? ['earth', ...new Set(features.map(({ layer }) => layer))];
  const metadata = { vector_layers: names.map((id) => ({ id })), attribution: '<a>&copy; OpenStreetMap</a>' };
  // The padding keeps the tiles out of the first request, as in a real archive.
  const sections = [
    gzipSync(entries.finish()),
    gzipSync(JSON.stringify(metadata)),
    Buffer.alloc(16_384),
    Buffer.concat(tiles.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  for (const [i, { length }] of sections.entries()) {
    header.writeBigUint64LE(BigInt(offset), 8 + 16 * i);
    header.writeBigUint64LE(BigInt(length), 16 + 16 * i);
    offset += length;
  }
  header.set([1, 2, 2, tileType, 0, maxZoom], 96);
  return { name: 'made-up.pmtiles', bytes: new Uint8Array(Buffer.concat([header, ...sections])) };
}

function hilbertId({ zoom, x, y }) {
  let id = (4 ** zoom - 1) / 3;
  for (let half = 2 ** zoom / 2; half >= 1; half /= 2) {
    const [right, low] = [x & half ? 1 : 0, y & half ? 1 : 0];
    id += half * half * ((3 * right) ^ low);
    if (!low) [x, y] = right ? [~y, ~x] : [y, x];
  }
  return id;
}

function vectorTile(features, tile) {
  const pbf = new PbfWriter();
  for (const name of new Set<string>(features.map(({ layer }) => layer))) {
    pbf.writeMessage(3, () => {
      pbf.writeStringField(1, name);
      let count = 0;
      for (const { layer, id, fields, minZoom = 0, point, line, ring } of features) {
        const paths = layer === name && tile.zoom >= minZoom ? pathsIn(tile, { point, line, ring }) : [];
        if (paths.length === 0) continue;
        pbf.writeMessage(2, () => {
          if (id) pbf.writeVarintField(1, id);
          pbf.writePackedVarint(
            2,
            Object.keys(fields).flatMap((_, i) => [count + i, count + i]),
          );
          pbf.writeVarintField(3, point ? 1 : line ? 2 : 3);
          pbf.writePackedVarint(4, commands(paths, !!ring));
        });
        for (const [key, value] of Object.entries(fields)) {
          pbf.writeStringField(3, key);
          pbf.writeMessage(4, () => pbf.writeStringField(1, `${value}`));
          count++;
        }
      }
    });
  }
  return pbf.finish();
}

function pathsIn(tile, { point, line, ring }) {
  const path = toTileUnits(line ?? ring ?? [point], tile);
  if (point) return path.every((units) => units >= 0 && units < 4096) ? [path] : [];
  return line ? clipLine(path, TILE_RECT) : clipRings([ringAreaM2(path) > 0 ? path : reverseRing(path)]);
}

function commands(paths, isClosed) {
  const last = [0, 0];
  return paths.flatMap((path) => {
    const steps = path.map((units, i) => {
      const step = Math.round(units) - last[i & 1];
      last[i & 1] += step;
      return (step << 1) ^ (step >> 31);
    });
    const rest = steps.length > 2 ? [2 + 8 * (steps.length / 2 - 1), ...steps.slice(2)] : [];
    return [9, ...steps.slice(0, 2), ...rest, ...(isClosed ? [15] : [])];
  });
}

export type Fault =
  | 'slow'
  | 'silent'
  | 'broken'
  | 'short'
  | 'whole'
  | 'wholeShort'
  | 'huge'
  | 'replaced'
  | number;

/** `host.fault(n)` says how the nth request, from 0, goes wrong. */
export async function serveArchive(archive: Uint8Array) {
  const host = { ranges: [] as string[], fault: (_count: number): Fault | false | undefined => false };
  const server = await listen(async ({ headers }, response) => {
    const fault = host.fault(host.ranges.push(headers.range!) - 1);
    if (fault === 'silent') return;
    if (typeof fault === 'number') return response.writeHead(fault).end();
    if (fault === 'huge') return response.writeHead(200, { 'content-length': 120e9 }).write(archive);
    if (fault === 'whole') return response.end(archive);
    if (fault === 'wholeShort') return response.end(archive.subarray(0, archive.length - 100));
    const [from, to] = headers.range!.match(/\d+/g)!.map(Number);
    const part = archive.subarray(from, to + 1);
    const half = part.subarray(0, part.length >> 1);
    response.writeHead(206, {
      etag: fault === 'replaced' ? '"new"' : '"old"',
      'content-range': `bytes ${from}-${from + part.length - 1}/${archive.length}`,
      ...(fault !== 'short' && { 'content-length': part.length }),
    });
    if (fault === 'short') return response.end(half);
    if (fault === 'broken') return response.write(half, () => response.destroy());
    if (fault !== 'slow') return response.end(part);
    response.write(half);
    setTimeout(() => response.end(part.subarray(half.length)), 20);
  });
  return Object.assign(host, { url: `${server.url}map.pmtiles`, close: server.close });
}
