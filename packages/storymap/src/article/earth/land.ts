// The world's and a region's tiles as the SVG paths of a flat map.
import { clamp } from '../../base/maths.ts';
import { padRect } from '../../geo/clip.ts';
import { EQUATOR_M } from '../../geo/mercator.ts';
import { lineLengthM, type Line } from '../../geo/polyline.ts';
import { simplifyLine, simplifyRing } from '../../geo/simplify.ts';
import {
  TILE_EXTENT,
  tileKey,
  type EarthLabel,
  type EarthTile,
  type TileId,
} from '../../tiles/earth/format.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import { safe, type Html } from '../html.ts';
import { pathData, type Sheet } from '../plan.ts';

/** Screens of another shape show this much around the sheet. */
const BLEED_UNITS = 700;
/** A tile is drawn at least this large. */
const MIN_TILE_UNITS = 700;

/** By class, in the order of painting. Areas come first. */
const AREAS: Record<string, (tile: EarthTile) => (Int16Array[] | undefined)[]> = {
  green: ({ areas }) => [areas.wood, areas.park],
  water: ({ areas }) => [areas.water],
};
const LINES: typeof AREAS = {
  rivers: ({ lines }) => [lines.river],
  streets: ({ lines }) => [lines.mainRoad, lines.motorway],
  borders: ({ lines }) => [lines.border],
};

export interface Land {
  tiles: { id: TileId; turn: number; tile: EarthTile }[];
  /** Those that suit the sheet's scale, the most important first. */
  labels: EarthLabel[];
}

export async function loadLand(earth: Earth, sheet: Sheet): Promise<Land> {
  const wantedZoom = clamp(Math.floor(Math.log2(EQUATOR_M / sheet.unitM / MIN_TILE_UNITS)), 0, 14);
  const { minEast, maxEast, minNorth, maxNorth } = padRect(sheet.rect, BLEED_UNITS * sheet.unitM);
  const count = 2 ** wantedZoom;
  const cellOf = (metres: number): number => Math.floor((0.5 + metres / EQUATOR_M) * count);
  const found = new Map<string, { id: TileId; turn: number }>();
  for (let y = Math.max(0, cellOf(-maxNorth)); y <= Math.min(count - 1, cellOf(-minNorth)); y++) {
    for (let x = cellOf(minEast); x <= cellOf(maxEast); x++) {
      const turn = Math.floor(x / count);
      const id = earth.nearest({ zoom: wantedZoom, x: x - turn * count, y });
      found.set(`${turn} ${tileKey(id)}`, { id, turn });
    }
  }
  const tiles = await Promise.all(
    [...found.values()].map(async (each) => ({ ...each, tile: await earth.read(each.id) })),
  );
  const labels = tiles.flatMap(({ tile }) => tile.labels).filter(({ minZoom }) => minZoom <= wantedZoom + 2);
  return {
    tiles: tiles.sort((a, b) => a.id.zoom - b.id.zoom),
    labels: labels.sort((a, b) => a.minZoom - b.minZoom),
  };
}

/** In about `mostPoints` points. Finer tiles lie on a ground of their own, over any coarser one that holds them. */
export function drawLand({ tiles }: Land, sheet: Sheet, mostPoints: number, borders = true): Html {
  const zooms = [...new Set(tiles.map(({ id }) => id.zoom))];
  const layers = zooms.flatMap((zoom) => {
    const own = tiles.filter(({ id }) => id.zoom === zoom);
    const layer = (
      name: string,
      isArea: boolean,
      pick: (tile: EarthTile) => (ArrayLike<number>[] | undefined)[],
    ) => ({
      name,
      isArea,
      shapes: own.flatMap((each) =>
        pick(each.tile).flatMap((shapes = []) => shapes.map((shape) => placed(shape, each, sheet))),
      ),
    });
    const square = [0, 0, 1, 0, 1, 1, 0, 1].map((corner) => corner * TILE_EXTENT);
    return [
      ...(zoom > zooms[0] ? [layer('land', true, () => [[square]])] : []),
      ...Object.entries(AREAS).map(([name, pick]) => layer(name, true, pick)),
      ...Object.entries(LINES).flatMap(([name, pick]) =>
        borders || name !== 'borders' ? layer(name, false, pick) : [],
      ),
    ];
  });

  for (let tolerance = 1; tolerance < 16; tolerance *= 1.4) {
    for (const layer of layers) {
      const simplify = layer.isArea ? simplifyRing : simplifyLine;
      layer.shapes = layer.shapes
        .map((shape) => simplify(shape, tolerance))
        .filter((shape) => shape.length >= (layer.isArea ? 6 : 4) && lineLengthM(shape) > 2 * tolerance);
    }
    if (
      layers.flatMap(({ shapes }) => shapes).reduce((sum, shape) => sum + shape.length / 2, 0) <= mostPoints
    )
      break;
  }
  const drawn = layers.filter(({ shapes }) => shapes.length > 0);
  return safe`<g class="sm-earth">${drawn.map(({ name, shapes }) => safe`<path class="sm-${name}" d="${shapes.map(pathData).join('')}" />`)}</g>`;
}

/** A tile's shape on the sheet, less the points that make no difference to what shows. */
function placed(shape: ArrayLike<number>, { id, turn }: { id: TileId; turn: number }, sheet: Sheet): Line {
  const unitM = EQUATOR_M / 2 ** id.zoom / TILE_EXTENT;
  const points = sheet.place(
    Array.from(shape, (value, i) => {
      if (i % 2 === 0) return (id.x * TILE_EXTENT + value) * unitM + (turn - 0.5) * EQUATOR_M;
      // The Arctic Ocean runs on beyond the map's top edge.
      return id.y === 0 && value <= 0 ? EQUATOR_M : EQUATOR_M / 2 - (id.y * TILE_EXTENT + value) * unitM;
    }),
  );
  const reaches = [sheet.width, sheet.height].map((side) => side / 2 + BLEED_UNITS);
  const sidesOf = (i: number): number =>
    [0, 1].reduce(
      (sides, axis) =>
        sides * 4 + (points[i + axis] > reaches[axis] ? 1 : points[i + axis] < -reaches[axis] ? 2 : 0),
      0,
    );
  const kept: Line = [];
  let [last, common] = [0, 15];
  for (let i = 0; i < points.length; i += 2) {
    common &= sidesOf(i);
    if (i > 0 && i < points.length - 2 && sidesOf(last) & sidesOf(i) & sidesOf(i + 2)) continue;
    kept.push(points[i], points[i + 1]);
    last = i;
  }
  return common ? [] : kept;
}
