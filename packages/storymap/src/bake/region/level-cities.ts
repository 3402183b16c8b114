// A city without terrain lies at 0, so the country around it is lowered by the city's true height.
import { smoothstep } from '../../base/maths.ts';
import { bboxCentre, bboxSizeM } from '../../geo/bbox.ts';
import { tileWidthM, toMercator } from '../../geo/mercator.ts';
import type { Bbox } from '../../geo/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import type { Heights } from './heights.ts';

/** All but its depth in shares of the Mercator square. */
export interface Hollow {
  x: number;
  y: number;
  floorRadius: number;
  rimRadius: number;
  depthM: number;
}

/** The ground regains its height at this slope, which is too gentle to look like a crater. */
const RISE = 1 / 60;
const SAMPLED_ZOOM = 12;

export async function hollowFor(bbox: Bbox, heightsOn: (tile: TileId) => Promise<Heights>): Promise<Hollow> {
  const middle = bboxCentre(bbox);
  const [x, y] = toMercator(middle);
  const { widthM, heightM } = bboxSizeM(bbox);
  const count = 2 ** SAMPLED_ZOOM;
  const [column, row] = [x, y].map((share) => Math.min(count - 1, Math.floor(share * count)));
  const heights = await heightsOn({ zoom: SAMPLED_ZOOM, x: column, y: row });
  const depthM = heights.heightM(x, y, widthM / 2) * heights.lift(x, y);
  const worldM = tileWidthM(0, middle[1]);
  const floorRadius = Math.hypot(widthM, heightM) / 2 / worldM;
  return { x, y, floorRadius, rimRadius: floorRadius + depthM / RISE / worldM, depthM };
}

export function hollowsOn({ zoom, x, y }: TileId, hollows: Hollow[]): Hollow[] {
  const side = 2 ** -zoom;
  return hollows.filter(
    (each) =>
      each.depthM > 1 &&
      Math.hypot(each.x - (x + 0.5) * side, each.y - (y + 0.5) * side) < each.rimRadius + side,
  );
}

export function loweredM(hollows: Hollow[], x: number, y: number): number {
  let mostM = 0;
  for (const each of hollows) {
    const share = 1 - smoothstep(each.floorRadius, each.rimRadius, Math.hypot(x - each.x, y - each.y));
    mostM = Math.max(mostM, each.depthM * share);
  }
  return mostM;
}
