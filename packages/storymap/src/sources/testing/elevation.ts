import { encode } from 'fast-png';
import { writeArrayBuffer } from 'geotiff';

type Heights = (column: number, row: number) => number;

function cells(side: number, heightM: Heights) {
  return Array.from({ length: side * side }, (_, i) => heightM(i % side, Math.floor(i / side)));
}

export function hgt(name: string, side: number, heightM: Heights) {
  return { name, bytes: new Uint8Array(Buffer.from(Int16Array.from(cells(side, heightM)).buffer).swap16()) };
}

/** By default in degrees, with cells of 0.01° from the north-west corner 10, 50.04. */
export function geoTiff(side: number, heightM: Heights, tags: object = {}) {
  const placing = {
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ModelPixelScale: [0.01, 0.01, 0],
    ModelTiepoint: [0, 0, 0, 10, 50.04, 0],
  };
  const buffer = writeArrayBuffer(Float32Array.from(cells(side, heightM)), {
    width: side,
    height: side,
    ...placing,
    ...tags,
  });
  return { name: 'heights.tif', bytes: new Uint8Array(buffer) };
}

export function terrarium(zoom: number, x: number, y: number, heightM: Heights, side = 256) {
  const data = Uint8Array.from(
    cells(side, heightM).flatMap((each) => [(each + 32768) >> 8, (each + 32768) & 255, (each % 1) * 256]),
  );
  return {
    name: `tiles/${zoom}/${x}/${y}.png`,
    bytes: encode({ width: side, height: side, channels: 3, data }),
  };
}
