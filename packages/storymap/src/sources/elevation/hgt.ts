import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { checkGridSize, heightOrVoid, METRES_PER_DEG, type Grid } from './grid.ts';

/** An SRTM tile: a square degree of big-endian heights from the north-west, named for its south-west corner. */
export function readHgt({ name, bytes }: InputFile): Grid {
  const corner = /([NS])(\d\d)_?([EW])(\d{3})[^/\\]*$/i.exec(name);
  if (!corner) {
    throw new StorymapError(
      `${name} must keep its original name, such as N43E007.hgt: only that says where it lies.`,
    );
  }
  const side = Math.sqrt(bytes.length / 2);
  if (!Number.isInteger(side) || side < 2) {
    throw new StorymapError(`${name} is cut short, or is no SRTM tile: its heights do not make a square.`);
  }
  checkGridSize(name, side, side);
  const south = Number(corner[2]) * (/s/i.test(corner[1]) ? -1 : 1);
  const west = Number(corner[4]) * (/w/i.test(corner[3]) ? -1 : 1);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heightsM = new Float32Array(side * side);
  for (let i = 0; i < heightsM.length; i++) heightsM[i] = heightOrVoid(view.getInt16(i * 2));
  return {
    columns: side,
    rows: side,
    heightsM,
    resolutionM: METRES_PER_DEG / (side - 1),
    locate: (lon, lat) => [wrapDeg(lon - west) * (side - 1), (south + 1 - lat) * (side - 1)],
  };
}
