// The land around the made-up town: its river runs on east and west, and Beacon Hill stands to the north.
import { TileSetWriter, sampleGrid } from '../../packages/storymap/src/bake/world/pack-write.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { fromMercator, toMercator } from '../../packages/storymap/src/geo/mercator.ts';
import { TILE_EXTENT, childrenOf, tileKey } from '../../packages/storymap/src/tiles/earth/format.ts';
import { tilesAround } from '../../packages/storymap/src/tiles/earth/ground.ts';
import { TOWN_ORIGIN, townAt } from './town.ts';

export const HILL = { at: townAt(0, 3000), heightM: 600 };

const frame = new LocalFrame(TOWN_ORIGIN);

/** The files of a baked region. */
export function townRegion() {
  const writer = new TileSetWriter();
  for (let zoom = 5; zoom < 14; zoom++) {
    for (const parent of tilesAround(TOWN_ORIGIN, 4000, zoom))
      writer.add(tileKey(parent), childrenOf(parent).map(tileOf));
  }
  return writer.finish(['Made up']);
}

function tileOf({ zoom, x, y }) {
  const inTile = (at) =>
    toMercator(at).map((share, axis) => (share * 2 ** zoom - [x, y][axis]) * TILE_EXTENT);
  const [top, bottom] = [180, 140].map((north) => Math.max(-64, Math.min(4160, inTile(townAt(0, north))[1])));
  const heights = sampleGrid(32, 1, (across, down) => {
    const { east, north } = frame.toLocal(fromMercator([(x + across) / 2 ** zoom, (y + down) / 2 ** zoom]));
    return HILL.heightM * Math.exp(-(east ** 2 + (north - 3000) ** 2) / 800 ** 2);
  });
  const hasPeak = inTile(HILL.at).every((units) => units >= 0 && units < TILE_EXTENT);
  return {
    areas: { water: [[-64, top, 4160, top, 4160, bottom, -64, bottom]] },
    lines: {},
    grids: { ground: heights, relief: heights },
    labels: hasPeak
      ? [{ id: 1e7, text: 'Beacon Hill', kind: 'peak' as const, at: HILL.at, minZoom: 10 }]
      : [],
  };
}
