import { fromMercator, toMercator } from '../../../geo/mercator.ts';
import type { Bbox } from '../../../geo/types.ts';
import type { TileId } from '../../../tiles/earth/format.ts';
import { SHEET_UNITS } from '../surface/pictures.ts';
import type { Surface } from '../surface/surface.ts';
import type { Drape, DrapeSheet } from '../types.ts';

/** Of a tile's side: strokes and dots reach a little beyond their box. */
const MARGIN = 0.06;

export function addDrape(
  surface: Surface,
  bbox: Bbox,
  paint: (sheet: DrapeSheet) => void,
  onChange: () => void,
): Drape {
  const [left, bottom] = toMercator([bbox[0], bbox[1]]);
  const [right, top] = toMercator([bbox[2] < bbox[0] ? bbox[2] + 360 : bbox[2], bbox[3]]);
  function covers({ zoom, x, y }: TileId): boolean {
    const meets = (first: number, least: number, most: number): boolean =>
      first - MARGIN < most * 2 ** zoom && first + 1 + MARGIN > least * 2 ** zoom;
    return meets(y, top, bottom) && [-1, 0, 1].some((turns) => meets(x, left + turns, right + turns));
  }
  const layer = surface.addLayer({ stampOf: () => '', paint: (pen, id) => paint(sheetOf(pen, id)) }, covers);
  onChange();
  return {
    setOpacity(opacity) {
      if (opacity !== layer.pictures.opacity) onChange();
      layer.pictures.opacity = opacity;
    },
    remove() {
      if (surface.layers.includes(layer)) surface.layers.splice(surface.layers.indexOf(layer), 1);
      layer.pictures.clear();
      onChange();
    },
  };
}

function sheetOf(pen: CanvasRenderingContext2D, { zoom, x, y }: TileId): DrapeSheet {
  const count = 2 ** zoom;
  return {
    pen,
    bbox: [...fromMercator([x / count, (y + 1) / count]), ...fromMercator([(x + 1) / count, y / count])],
    toSheet(at) {
      const [across, down] = toMercator(at);
      return [(across * count - x) * SHEET_UNITS, (down * count - y) * SHEET_UNITS];
    },
  };
}
