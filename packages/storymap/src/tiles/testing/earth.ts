import { memoryFolder } from '../../base/files.ts';
import { toMercator } from '../../geo/mercator.ts';
import { polygonContains } from '../../geo/polygon.ts';
import { gridValue } from '../earth/ground.ts';
import { createEarth, openTileSet } from '../earth/open-earth.ts';
import { openWorld } from '../earth/world-folder.ts';

export const world = await openWorld();

export async function earthWith(regionFiles, lang?) {
  return createEarth([world, await openTileSet(memoryFolder(regionFiles), 'index.json')], { lang });
}

/** What the finest tile up to a zoom shows at a place. */
export async function probe(earth, at, zoom = 14) {
  const shares = toMercator(at);
  const [x, y] = shares.map((share) => Math.min(2 ** zoom - 1, Math.floor(share * 2 ** zoom)));
  const id = earth.nearest({ zoom, x, y });
  const tile = await earth.read(id);
  const [across, down] = [shares[0] * 2 ** id.zoom - id.x, shares[1] * 2 ** id.zoom - id.y];
  const isIn = (kind) => polygonContains(tile.areas[kind] ?? [], across * 4096, down * 4096);
  const valueOf = (kind) => gridValue(tile.grids[kind], across, down);
  return {
    ...tile,
    zoom: id.zoom,
    isIn,
    isWater: isIn('water'),
    valueOf,
    texts: tile.labels.map(({ text }) => text),
  };
}

/** Views from the globe down to the street. */
export function descent(at, lastM = 500) {
  const views = [];
  for (let distanceM = lastM; distanceM < 2e7; distanceM *= 1.5) views.push({ at, distanceM });
  return views;
}
