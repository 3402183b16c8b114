// Converts the world's sources into packages/storymap/world, which is committed. See docs/world.md.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  redrawn,
  ROOT_TILE,
  simplified,
  type Drawing,
} from '../../packages/storymap/src/bake/world/drawing.ts';
import { TileSetWriter, type FinishedTile } from '../../packages/storymap/src/bake/world/pack-write.ts';
import {
  childrenOf,
  packKey,
  TILE_EXTENT,
  tileKey,
  type TileId,
} from '../../packages/storymap/src/tiles/earth/format.ts';
import { WORLD_MAX_ZOOM } from '../../packages/storymap/src/tiles/earth/ground.ts';
import { readGrids } from './grids.ts';
import { readLabels } from './labels.ts';
import { readLines, readWater } from './shapes.ts';
import { fetchSources } from './sources.ts';

const OUTPUT = join(import.meta.dirname, '../../packages/storymap/world');
const ATTRIBUTION = ['Natural Earth', 'GeoNames (CC BY 4.0)', 'NASA'];
/** In tile units, by zoom. The last zoom is also seen enlarged. */
const TOLERANCES = [10, 8, 7, 5.5, 4, 1];

fetchSources();
const [water, linesAt, labels, gridsOf] = [
  await readWater(),
  await readLines(),
  await readLabels(),
  readGrids(),
];
const writer = new TileSetWriter();
for (let zoom = 0; zoom <= WORLD_MAX_ZOOM; zoom++) {
  const whole = { areas: { water }, lines: linesAt(zoom), labels };
  if (zoom === 0) writer.add(packKey(ROOT_TILE), [finished(whole, ROOT_TILE)]);
  else addPacks(whole, ROOT_TILE, zoom);
}
const files = writer.finish(ATTRIBUTION);
rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT);
for (const [name, bytes] of files) writeFileSync(join(OUTPUT, name), bytes);
const megabytes = [...files.values()].reduce((sum, bytes) => sum + bytes.length / 1e6, 0);
console.log(`${files.size} files, ${megabytes.toFixed(2)} MB, ${labels.length} labels`);

function addPacks(drawing: Drawing, parent: TileId, zoom: number): void {
  if (isOpenSea(drawing) && drawing.labels.length === 0) return;
  const children = childrenOf(parent).map((tile) => [redrawn(drawing, parent, tile), tile] as const);
  if (parent.zoom + 1 < zoom) for (const child of children) addPacks(...child, zoom);
  else
    writer.add(
      tileKey(parent),
      children.map((child) => finished(...child)),
    );
}

function finished(drawing: Drawing, tile: TileId): FinishedTile {
  const shown = drawing.labels.filter(
    ({ minZoom }) => tile.zoom === WORLD_MAX_ZOOM || minZoom < tile.zoom + 1,
  );
  return {
    ...simplified(drawing, TOLERANCES[tile.zoom]),
    labels: shown,
    grids: isOpenSea(drawing) ? {} : gridsOf(tile),
  };
}

function isOpenSea({ areas: { water = [] } }: Drawing): boolean {
  return water.length === 1 && water[0].every((value) => value < 0 || value > TILE_EXTENT);
}
