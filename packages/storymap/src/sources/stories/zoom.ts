import { LIMITS } from '../../base/limits.ts';
import { clamp } from '../../base/maths.ts';
import { FIELD_OF_VIEW_DEG } from '../../geo/camera.ts';
import { RAD } from '../../geo/lens.ts';
import { tileWidthM } from '../../geo/mercator.ts';

/** The shorter side of the map on the laptop that such a story was written on. */
const SCREEN_PX = 700;
/** Nearer than this, a flat map still shows a street, and ours a wall. */
const MIN_DISTANCE_M = 150;

/** The camera's distance that shows as much as a web map does at a zoom. Leaflet's tiles have 256 px, Mapbox's 512. */
export function distanceAtZoomM(zoom: number, latitudeDeg: number, tilePx: number): number | undefined {
  if (!Number.isFinite(zoom)) return undefined;
  const spanM = (tileWidthM(0, clamp(latitudeDeg, -80, 80)) / 2 ** zoom) * (SCREEN_PX / tilePx);
  const distanceM = spanM / 2 / Math.tan((FIELD_OF_VIEW_DEG / 2) * RAD);
  return clamp(Number(distanceM.toPrecision(3)), MIN_DISTANCE_M, LIMITS.cameraDistanceM);
}
