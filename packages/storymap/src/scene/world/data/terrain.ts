import { smoothstep } from '../../../base/maths.ts';
import { tileWidthM, toMercator } from '../../../geo/mercator.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { TileId } from '../../../tiles/earth/format.ts';
import { gridValue } from '../../../tiles/earth/ground.ts';
import type { City } from '../../../tiles/open-city.ts';
import type { EarthData, Source } from './earth-data.ts';

/** No tile is split further: its cells are then some metres wide. */
export const MAX_ZOOM = 16;
/** Over this distance the land returns to its own height round a level city. */
const LEVELLING_M = 1200;

/** Where a city lies in Web Mercator's square, and what the land around it must do to meet it. */
export interface Footprint {
  x: number;
  y: number;
  /** Metres to the square's side, at this latitude. */
  scaleM: number;
  halfWidthM: number;
  halfDepthM: number;
  /** The width of the edge in which the city fades into its region. */
  rimM: number;
  /** The lowest ground of a city with terrain. */
  baseM?: number;
}

export function footprintOf({ frame, index: { extent, terrain, minUpM } }: City): Footprint {
  const [halfWidthM, halfDepthM] = [
    (extent.maxEast - extent.minEast) / 2,
    (extent.maxNorth - extent.minNorth) / 2,
  ];
  const middle = frame.toLonLat({ east: extent.minEast + halfWidthM, north: extent.minNorth + halfDepthM });
  const [x, y] = toMercator(middle);
  const rimM = Math.min(Math.min(halfWidthM, halfDepthM) * 0.2, 600);
  return {
    x,
    y,
    scaleM: tileWidthM(0, middle[1]),
    halfWidthM,
    halfDepthM,
    rimM,
    baseM: terrain ? minUpM : undefined,
  };
}

/** How far a point of the square lies beyond a city's edge; negative inside it. */
export function outsideM(city: Footprint, x: number, y: number): number {
  const across = x - city.x;
  const beyondX = Math.abs(across - Math.round(across)) * city.scaleM - city.halfWidthM;
  const beyondY = Math.abs(y - city.y) * city.scaleM - city.halfDepthM;
  return beyondX > 0 && beyondY > 0 ? Math.sqrt(beyondX ** 2 + beyondY ** 2) : Math.max(beyondX, beyondY);
}

/** Whether a point lies so far within a city's rim that the city's own ground hides it. */
export function isCovered(city: Footprint, x: number, y: number): boolean {
  // The margin allows for the turn of a large city's frame against the meridians.
  return outsideM(city, x, y) < -city.rimM * 1.5 - city.halfWidthM * 0.02;
}

/** The height at which the world and a region are drawn. */
export class Terrain {
  /** Of every city that has been opened. Replaced, never changed. */
  footprints: Footprint[] = [];
  readonly data: EarthData;

  constructor(data: EarthData) {
    this.data = data;
  }

  /** From the finest tile that has been read. */
  groundM(at: LonLat): number {
    const [x, y] = toMercator(at).map((share) => Math.min(share, 1 - 1e-12));
    const id = { zoom: MAX_ZOOM, x: Math.floor(x * 2 ** MAX_ZOOM), y: Math.floor(y * 2 ** MAX_ZOOM) };
    return heightAt(this.data.best(id), this.footprints, x, y);
  }

  /** The cities that lie in a tile, or change its ground. */
  footprintsNear({ zoom, x, y }: TileId): Footprint[] {
    const side = 2 ** -zoom;
    return this.footprints.filter(
      (city) =>
        outsideM(city, (x + 0.5) * side, (y + 0.5) * side) <
        side * city.scaleM + Math.max(reachM(city), clearingM(Math.max(city.halfWidthM, city.halfDepthM))),
    );
  }
}

/**
 * The ground at a point of the square. A baked region already meets its cities; this serves those that
 * came after it, and raises a plain under a town in the mountains that has no region at all.
 */
export function heightAt(source: Source | undefined, cities: Footprint[], x: number, y: number): number {
  const ground = source?.grids.ground;
  const count = ground ? 2 ** source.zoom : 0;
  let heightM = ground ? gridValue(ground, x * count - source.x, y * count - source.y) : 0;
  for (const city of cities) {
    if (ground ? city.baseM !== undefined : !city.baseM && !heightM) continue;
    heightM += ((city.baseM ?? 0) - heightM) * (1 - smoothstep(0, reachM(city), outsideM(city, x, y)));
  }
  return heightM;
}

/** How far from its middle a city of that half width shows in the colour of the land. */
export function clearingM(halfM: number): number {
  return halfM * 1.25 + 700;
}

function reachM({ baseM = 0 }: Footprint): number {
  return LEVELLING_M + Math.abs(baseM) * 40;
}
