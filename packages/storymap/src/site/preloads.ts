import { mapViewport, WIDE_PX } from '../article/screen.ts';
import type { CameraPose } from '../geo/camera.ts';
import type { Story } from '../story/schema.ts';
import type { TileNode } from '../tiles/open-city.ts';
import { tilesFor } from '../tiles/select.ts';

/** Screens are sorted into bands that begin at these sizes. A wider screen shows what a narrower one does. */
const WIDTHS_PX = [320, 390, WIDE_PX, 1024, 1280, 1440, 1920];
const HEIGHTS_PX = Array.from({ length: 24 }, (_, band) => 480 + band * 20);

/** The tiles of a view, each with a media query for the screens that show it. */
export function screensByTile(story: Story, root: TileNode, camera: CameraPose): Map<TileNode, string> {
  const queries = new Map<TileNode, string[]>();
  for (const [column, width] of WIDTHS_PX.entries()) {
    const shown = HEIGHTS_PX.map((height) => tilesFor(root, camera, mapViewport(story, width, height)));
    const wide = range('width', width, WIDTHS_PX[column + 1]);
    for (const tile of new Set(shown.flat())) {
      const first = shown.findIndex((tiles) => tiles.includes(tile));
      const after = shown.findIndex((tiles, row) => row > first && !tiles.includes(tile));
      // Where between two heights the detail changes is unknown, so that band preloads neither.
      const high = range('height', HEIGHTS_PX[first], after < 0 ? undefined : HEIGHTS_PX[after - 1] + 1);
      queries.set(tile, [...(queries.get(tile) ?? []), `${wide} and ${high}`]);
    }
  }
  return new Map([...queries].map(([tile, list]) => [tile, list.join(',')]));
}

/** In the older syntax, which every preload scanner reads. */
function range(feature: string, fromPx: number, belowPx?: number): string {
  return `(min-${feature}:${fromPx}px)${belowPx ? ` and (max-${feature}:${belowPx - 1}px)` : ''}`;
}
