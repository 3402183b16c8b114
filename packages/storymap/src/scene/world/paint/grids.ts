// The parts of a tile's picture that come from grids: the climate's tints, and the shading of relief.
import { clamp, smoothstep } from '../../../base/maths.ts';
import { RAD } from '../../../geo/lens.ts';
import { fromMercator, tileWidthM } from '../../../geo/mercator.ts';
import type { TileId } from '../../../tiles/earth/format.ts';
import { gridValue } from '../../../tiles/earth/ground.ts';
import { mix } from '../../meshes/maths.ts';
import type { Source } from '../data/earth-data.ts';
import { SHEET_UNITS } from '../surface/pictures.ts';
import { cssOf, type Palette } from './palette.ts';

/** The part of a source that a tile shows, in shares of the source's side. */
export interface Cutout {
  left: number;
  top: number;
  side: number;
}

const TINTS = [
  ['wood', 0.62],
  ['sand', 0.85],
  ['ice', 1],
] as const;

let scratch: CanvasRenderingContext2D | undefined;

export function cutoutOf(source: Source, { zoom, x, y }: TileId): Cutout {
  const side = 2 ** (source.zoom - zoom);
  return { left: x * side - source.x, top: y * side - source.y, side };
}

export function paintLand(
  pen: CanvasRenderingContext2D,
  { grids }: Source,
  cutout: Cutout,
  palette: Palette,
): void {
  const tints = TINTS.filter(([kind]) => grids[kind]);
  if (!tints.length) {
    pen.fillStyle = cssOf(palette.land);
    return pen.fillRect(0, 0, SHEET_UNITS, SHEET_UNITS);
  }
  const cells = Math.max(...tints.map(([kind]) => grids[kind]!.cells));
  paintCorners(pen, cutout, cells, (pixels, at, column, row) => {
    let color = palette.land;
    for (const [kind, strength] of tints)
      color = mix(color, palette.areas[kind], strength * gridValue(grids[kind], column / cells, row / cells));
    for (let i = 0; i < 3; i++) pixels[at + i] = color[i] * 255;
    pixels[at + 3] = 255;
  });
}

export function paintRelief(
  pen: CanvasRenderingContext2D,
  source: Source,
  cutout: Cutout,
  palette: Palette,
): void {
  const { relief } = source.grids;
  // Stretched very far, coarse relief is only blotches.
  const strength = 1 - smoothstep(3, 8, -Math.log2(cutout.side));
  if (!relief || !strength) return;
  const { cells, values } = relief;
  const { beyond } = source;
  const [sin, cos] = [Math.sin(palette.lightDeg * RAD), Math.cos(palette.lightDeg * RAD)];
  const [shade, shine] = [palette.shade, palette.shine].map((color) => color.map((value) => value * 255));
  let [gain, gainRow] = [0, -1];
  paintCorners(pen, cutout, cells, (pixels, at, column, row) => {
    if (row !== gainRow) {
      const [, lat] = fromMercator([0, (source.y + row / cells) / 2 ** source.zoom]);
      const cellM = tileWidthM(source.zoom, lat) / cells;
      // Wide cells even out slopes, which are steepened to make up for it. The poles' caps are plain.
      gain = (Math.max(cellM / 110, 1) ** 0.5 / cellM) * (1 - smoothstep(82, 85, Math.abs(lat)));
      gainRow = row;
    }
    const corner = row * (cells + 1) + column;
    const here = values[corner];
    const west = column > 0 ? values[corner - 1] : beyond[0]?.[row];
    const east = column < cells ? values[corner + 1] : beyond[1]?.[row];
    const north = row > 0 ? values[corner - cells - 1] : beyond[2]?.[column];
    const south = row < cells ? values[corner + cells + 1] : beyond[3]?.[column];
    const riseEast = riseAcross(west, here, east) * gain;
    const riseNorth = riseAcross(south, here, north) * gain;
    const light = (1 - riseEast * sin - riseNorth * cos) / Math.sqrt(1 + riseEast ** 2 + riseNorth ** 2) - 1;
    const color = light < 0 ? shade : shine;
    pixels[at] = color[0];
    pixels[at + 1] = color[1];
    pixels[at + 2] = color[2];
    pixels[at + 3] = strength * (light < 0 ? (240 * light) / (light - 0.85) : 230 * light);
  });
}

/** Over one cell. At most one side is unknown. */
function riseAcross(before: number | undefined, here: number, after: number | undefined): number {
  return before === undefined ? after! - here : after === undefined ? here - before : (after - before) / 2;
}

/** Stretches a picture with one pixel for each corner of a grid over the sheet. */
function paintCorners(
  pen: CanvasRenderingContext2D,
  { left, top, side }: Cutout,
  cells: number,
  setPixel: (pixels: Uint8ClampedArray, at: number, column: number, row: number) => void,
): void {
  const [firstColumn, firstRow] = [left, top].map((share) => Math.floor(share * cells) - 1);
  const count = Math.ceil(side * cells) + 3;
  const image = new ImageData(count, count);
  for (let row = 0, at = 0; row < count; row++) {
    for (let column = 0; column < count; column++, at += 4)
      setPixel(image.data, at, clamp(firstColumn + column, 0, cells), clamp(firstRow + row, 0, cells));
  }
  scratch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  scratch.canvas.width = scratch.canvas.height = count;
  scratch.putImageData(image, 0, 0);
  const cellUnits = SHEET_UNITS / side / cells;
  const [x, y] = [firstColumn - 0.5 - left * cells, firstRow - 0.5 - top * cells];
  pen.drawImage(scratch.canvas, x * cellUnits, y * cellUnits, count * cellUnits, count * cellUnits);
}
