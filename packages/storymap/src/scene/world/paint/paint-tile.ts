import { clamp, smoothstep } from '../../../base/maths.ts';
import { fromMercator, tileWidthM } from '../../../geo/mercator.ts';
import type { Theme } from '../../../themes/themes.ts';
import {
  AREA_KINDS,
  LINE_KINDS,
  TILE_EXTENT,
  type LineKind,
  type TileId,
} from '../../../tiles/earth/format.ts';
import { WORLD_MAX_ZOOM } from '../../../tiles/earth/ground.ts';
import type { Source } from '../data/earth-data.ts';
import { clearingM, type Footprint } from '../data/terrain.ts';
import { SHEET_UNITS } from '../surface/pictures.ts';
import { cutoutOf, paintLand, paintRelief, type Cutout } from './grids.ts';
import { cssOf, paletteOf, type Palette } from './palette.ts';

/** A line is as wide as its true width or its least on the sheet. It fades in over the two zooms up to `zoom`. */
type LineStyle = [widthM: number, leastUnits: number, zoom: number, opacity?: number, dash?: number[]];

const LINES: Record<LineKind, LineStyle> = {
  stream: [3, 0.7, 4, 0.75],
  river: [14, 1, 3],
  street: [6.5, 0.8, 13],
  runway: [45, 1, 11],
  rail: [2.5, 0.8, 11, 0.8],
  road: [9, 1, 11],
  mainRoad: [12, 1.4, 9],
  motorway: [18, 1.8, 7],
  province: [0, 0.7, 6, 0.2, [5, 3]],
  disputed: [0, 1, 2, 0.45, [3, 3]],
  border: [0, 1, 2, 0.45],
};
const BORDERS: LineKind[] = ['province', 'disputed', 'border'];
const CASED: LineKind[] = ['street', 'road', 'mainRoad', 'motorway'];
/** Wider than any stroke. */
const MARGIN_UNITS = 48;

/** Paints a tile of the map from its own data, or from an ancestor's. */
export function paintTile(
  pen: CanvasRenderingContext2D,
  id: TileId,
  source: Source,
  { theme, borders, cities }: { theme: Theme; borders: boolean; cities: Footprint[] },
): void {
  const palette = paletteOf(theme, id.zoom);
  const cutout = cutoutOf(source, id);
  const unitM = tileWidthM(id.zoom, fromMercator([0, (id.y + 0.5) / 2 ** id.zoom])[1]) / SHEET_UNITS;
  pen.lineJoin = 'bevel';

  paintLand(pen, source, cutout, palette);
  for (const city of cities) clearAround(pen, id, city, palette);
  for (const kind of AREA_KINDS) {
    if (kind === 'water') paintRelief(pen, source, cutout, palette);
    const rings = source.areas[kind];
    if (!rings) continue;
    const path = pathOf(rings, cutout, true);
    // The water covers the shore's inner half, and with it the seams between its own pieces.
    if (kind === 'water') stroke(pen, path, cssOf(palette.shore), clamp(3 / unitM, 1, 6));
    pen.fillStyle = cssOf(palette.areas[kind]);
    pen.fill(path);
  }

  const lines = LINE_KINDS.flatMap((kind) => {
    const [widthM, leastUnits, zoom, opacity = 1, dash = []] = LINES[kind];
    // The world's lines are a few kilometres off, which would show from near.
    const trust = source.zoom > WORLD_MAX_ZOOM ? 1 : 1 - smoothstep(9, 12, id.zoom);
    const share = smoothstep(zoom - 2, zoom, id.zoom) * trust;
    if (!source.lines[kind] || !share || (!borders && BORDERS.includes(kind))) return [];
    const width = Math.max(widthM / unitM, leastUnits);
    return { kind, path: pathOf(source.lines[kind], cutout, false), width, opacity: opacity * share, dash };
  });
  let isCased = false;
  for (const { kind, path, width, opacity, dash } of lines) {
    // All casings go beneath all roads, so that roads join.
    for (const road of CASED.includes(kind) && !isCased ? lines : []) {
      isCased = true;
      if (CASED.includes(road.kind) && road.width > 1.3)
        stroke(pen, road.path, cssOf(palette.casing, road.opacity * 0.8), road.width + 1.3);
    }
    pen.setLineDash(dash);
    stroke(pen, path, cssOf(palette.lines[kind], opacity), width);
  }
}

/** A city's bare land has no climate's tint, so the tint thins out towards it. */
function clearAround(
  pen: CanvasRenderingContext2D,
  { zoom, x, y }: TileId,
  city: Footprint,
  { land }: Palette,
): void {
  const count = 2 ** zoom;
  const unitsAMetre = (count * SHEET_UNITS) / city.scaleM;
  const across = city.x - x / count;
  const [width, depth] = [city.halfWidthM, city.halfDepthM].map((halfM) => clearingM(halfM) * unitsAMetre);
  const solid = Math.min(...[city.halfWidthM, city.halfDepthM].map((halfM) => halfM / clearingM(halfM)));
  const fill = pen.createRadialGradient(0, 0, solid, 0, 0, 1);
  for (let step = 0; step <= 8; step++)
    fill.addColorStop(step / 8, cssOf(land, smoothstep(10, 13, zoom) * (1 - smoothstep(0, 8, step))));
  pen.save();
  pen.transform(
    width,
    0,
    0,
    depth,
    (across - Math.round(across)) * count * SHEET_UNITS,
    (city.y * count - y) * SHEET_UNITS,
  );
  pen.fillStyle = fill;
  pen.fillRect(-1, -1, 2, 2);
  pen.restore();
}

function stroke(pen: CanvasRenderingContext2D, path: Path2D, color: string, width: number): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.lineCap = width > 3 ? 'round' : 'butt';
  pen.stroke(path);
}

/** Leaves out what runs beyond one side of the sheet, which changes neither a fill nor a stroke on it. */
function pathOf(shapes: Int16Array[], { left, top, side }: Cutout, isClosed: boolean): Path2D {
  const path = new Path2D();
  const scale = SHEET_UNITS / side / TILE_EXTENT;
  const [west, north] = [left * TILE_EXTENT, top * TILE_EXTENT];
  const [least, most] = [-MARGIN_UNITS / scale, (SHEET_UNITS + MARGIN_UNITS) / scale];
  const sidesOf = (shape: Int16Array, i: number): number => {
    const x = shape[i] - west,
      y = shape[i + 1] - north;
    return (x < least ? 1 : x > most ? 2 : 0) | (y < least ? 4 : y > most ? 8 : 0);
  };
  for (const shape of shapes) {
    let shared = 15;
    for (let i = 0; i < shape.length && shared; i += 2) shared &= sidesOf(shape, i);
    if (shared) continue;
    // The sides beyond which all has run since the last point that was kept.
    let run = 0;
    for (let i = 0; i < shape.length; i += 2) {
      const sides = sidesOf(shape, i);
      run &= sides & (i + 2 < shape.length ? sidesOf(shape, i + 2) : 0);
      if (run) continue;
      run = sides;
      path[i ? 'lineTo' : 'moveTo']((shape[i] - west) * scale, (shape[i + 1] - north) * scale);
    }
    // Chrome's closePath takes longer with each ring that a path already has.
    if (isClosed) path.lineTo((shape[0] - west) * scale, (shape[1] - north) * scale);
  }
  return path;
}
