import { clamp, smoothstep } from '../../../base/maths.ts';
import { aboveSea } from '../../../geo/earth.ts';
import { along, dot, type Vec3 } from '../../../geo/lens.ts';
import { EQUATOR_M, toMercator } from '../../../geo/mercator.ts';
import { childrenOf, type TileId } from '../../../tiles/earth/format.ts';
import { lengthOf } from '../../meshes/maths.ts';
import { heightAt, type Terrain } from '../data/terrain.ts';
import { RADII_M, verticalAt, type EarthLens } from '../earth-lens.ts';

/** A tile is shown at up to this size, and gives way to its children there. */
const TILE_PX = 600;
/** As the zoom wanted at a point goes from a tile's own plus the first to plus the second, it takes over from its parent. */
export const TAKEOVER = [-0.92, -0.42];
/** Ground that is seen at a slant needs less detail, by this power of the cosine. */
export const SLANT_POWER = 0.35;
export const MIN_FACING = 0.05;
/** Meridians crowd towards the poles, where a tile of the same size has a lower zoom. */
export const MIN_COS_LAT = 0.2;

export interface Shown extends TileId {
  awayM: number;
  /** Whether some of it still looks like its parent. */
  blends: boolean;
}

export interface Selection {
  terrain: Terrain;
  canSplit(id: TileId): boolean;
  /** Added to the zoom that is wanted everywhere. */
  finer?: number;
  /** The height of ground that has not been read. */
  unknownM?: number;
}

/** The whole globe makes do with a little less detail, which keeps a story's cover light. */
export function sparedZoomOf({ station }: EarthLens): number {
  return 0.35 * smoothstep(9e6, 14e6, station.heightM);
}

/** The part of `zoomAt` that is the same all over the screen. */
export function zoomOffsetOf(lens: EarthLens): number {
  return Math.log2((EQUATOR_M * lens.focalPx) / TILE_PX) - sparedZoomOf(lens);
}

/** The zoom that suits a point, given its offset from the eye. The surface's shader works out the same. */
export function zoomAt(lens: EarthLens, offset: Vec3, vertical: Vec3): number {
  const awayM = lengthOf(offset);
  const facing = Math.max(-dot(offset, vertical) / awayM, MIN_FACING);
  const cosLat = Math.max(Math.sqrt(1 - vertical[2] ** 2), MIN_COS_LAT);
  return zoomOffsetOf(lens) + Math.log2((cosLat * facing ** SLANT_POWER) / awayM);
}

/** The tiles that cover what a lens sees, nearest first. They need not exist: an ancestor then lends its data. */
export function selectSurface(
  lens: EarthLens,
  { terrain, canSplit, finer = 0, unknownM = 0 }: Selection,
): Shown[] {
  const planes = planesOf(lens);
  const [eyeX, eyeY] = toMercator(lens.station.at);
  const found: Shown[] = [];

  function visit(id: TileId): void {
    const side = 2 ** -id.zoom;
    const steps = id.zoom < 4 ? 4 : 2;
    const source = terrain.data.best(id);
    const cities = terrain.footprintsNear(id);
    const inside = planes.map(() => -Infinity);
    let [awayM, leastZoom, mostZoom, mostFacing, widthM] = [Infinity, Infinity, -Infinity, -Infinity, 0];
    function sample(across: number, down: number): void {
      const x = (id.x + across) * side;
      const y = (id.y + down) * side;
      const vertical = verticalAt(x, y);
      const offset = along(aboveSea(vertical, heightAt(source, cities, x, y) || unknownM), lens.eye, -1);
      const zoom = zoomAt(lens, offset, vertical) + finer;
      leastZoom = Math.min(leastZoom, zoom);
      mostZoom = Math.max(mostZoom, zoom);
      awayM = Math.min(awayM, lengthOf(offset));
      mostFacing = Math.max(mostFacing, -dot(offset, vertical) / lengthOf(offset));
      widthM = Math.max(widthM, EQUATOR_M * side * Math.sqrt(1 - vertical[2] ** 2));
      for (let i = 0; i < planes.length; i++) inside[i] = Math.max(inside[i], dot(offset, planes[i]));
    }
    for (let row = 0; row <= steps; row++)
      for (let column = 0; column <= steps; column++) sample(column / steps, row / steps);
    // The point nearest the eye, which may lie across the date line.
    const east = eyeX - (id.x + 0.5) * side;
    sample(clamp((east - Math.round(east)) / side + 0.5, 0, 1), clamp(eyeY / side - id.y, 0, 1));

    // Between the samples the globe bulges, and mountains rise, whether they have been read or not.
    const mayRise =
      source?.grids.ground || (source !== terrain.data.final(id) && id.zoom > 0) || !source || id.zoom < 8;
    const slackM = (widthM / steps) ** 2 / (4 * RADII_M[0]) + (mayRise ? Math.min(widthM * 0.2, 9000) : 1);
    inside[4] += lens.farM;
    if (id.zoom > 1 && (mostFacing < -0.04 - 2 * side || inside.some((metres) => metres < -slackM))) return;
    if ((id.zoom < 1 || mostZoom > id.zoom) && canSplit(id)) childrenOf(id).forEach(visit);
    else if (mostFacing > -0.04 - side)
      found.push({ ...id, awayM, blends: leastZoom < id.zoom + TAKEOVER[1] + 0.05 });
  }
  visit({ zoom: 0, x: 0, y: 0 });
  return found.sort((a, b) => a.awayM - b.awayM);
}

/** The inward unit normals of the view's four sides, and of its far end. */
function planesOf({ right, up, forward, focalPx, centreX, centreY, width, height }: EarthLens): Vec3[] {
  const side = (axis: Vec3, sign: number, reachPx: number): Vec3 => {
    const length = Math.hypot(reachPx, focalPx);
    return along(along([0, 0, 0], axis, (sign * focalPx) / length), forward, reachPx / length);
  };
  return [
    side(right, 1, centreX),
    side(right, -1, width - centreX),
    side(up, -1, centreY),
    side(up, 1, height - centreY),
    along([0, 0, 0], forward, -1),
  ];
}
