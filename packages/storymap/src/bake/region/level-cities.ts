import { smoothstep } from '../../base/maths.ts';
import { bboxCentre, bboxSizeM } from '../../geo/bbox.ts';
import { tileWidthM, toMercator } from '../../geo/mercator.ts';
import type { Bbox } from '../../geo/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import type { Heights } from './heights.ts';

/** The ground regains its height at this slope, which is too gentle to look like a crater. */
const RISE = 1 / 60;
const SAMPLED_ZOOM = 12;

/**
 * A city without terrain lies at 0, so the country around it is lowered by the city's true height.
 * The function that this gives says by how much, at shares of the Mercator square.
 */
export async function loweringFor(
  boxes: Bbox[],
  heightsOn: (tile: TileId) => Promise<Heights>,
): Promise<(x: number, y: number) => number> {
  const hollows: { x: number; y: number; worldM: number; radiusM: number; depthM: number }[] = [];
  for (const bbox of boxes) {
    const middle = bboxCentre(bbox);
    const [x, y] = toMercator(middle);
    const { widthM, heightM } = bboxSizeM(bbox);
    const [column, row] = [x, y].map((share) =>
      Math.min(2 ** SAMPLED_ZOOM - 1, Math.floor(share * 2 ** SAMPLED_ZOOM)),
    );
    const heights = await heightsOn({ zoom: SAMPLED_ZOOM, x: column, y: row });
    const depthM = heights.heightM(x, y, widthM / 2) * heights.lift(x, y);
    if (depthM > 1)
      hollows.push({
        x,
        y,
        worldM: tileWidthM(0, middle[1]),
        radiusM: Math.hypot(widthM, heightM) / 2,
        depthM,
      });
  }
  return (x, y) =>
    hollows.reduce((mostM, hollow) => {
      const { worldM, radiusM, depthM } = hollow;
      const awayM = Math.hypot(x - hollow.x, y - hollow.y) * worldM - radiusM;
      return Math.max(mostM, depthM * (1 - smoothstep(0, depthM / RISE, awayM)));
    }, 0);
}
