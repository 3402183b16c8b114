import type { Tags } from '../../base/tags.ts';
import { union } from '../../geo/boolean.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { reverseRing, ringAreaM2, type Polygon } from '../../geo/polygon.ts';
import type { LonLat } from '../../geo/types.ts';
import type { MapFeature, SolidPosition } from '../types.ts';
import { areaGeometry } from './geojson/geometry.ts';

/** Walls cast slivers onto the plan, through rounding. */
const MIN_PLAN_M2 = 0.05;

/** A building from modelled faces. Its footprint is their outline from above, and its base their lowest point. */
export function solidFeature(faces: SolidPosition[][][], tags: Tags): Omit<MapFeature, 'id'> | string {
  const positions = faces.flat(2);
  if (positions.length === 0) return 'it has no faces';
  const frame = new LocalFrame([positions[0][0], positions[0][1]]);
  const plans = faces
    .map((face): Polygon =>
      face.map((ring, i) =>
        wound(
          ring.flatMap((at) => eastNorth(frame, at)),
          i === 0,
        ),
      ),
    )
    .filter((plan) => plan.length > 0 && ringAreaM2(plan[0]) > MIN_PLAN_M2);
  const outline = union(plans)
    .map((polygon) => polygon.filter((ring) => Math.abs(ringAreaM2(ring)) > MIN_PLAN_M2))
    .map((polygon) =>
      polygon.map((ring) =>
        Array.from({ length: ring.length / 2 }, (_, i) => [ring[2 * i], ring[2 * i + 1]]),
      ),
    );
  const geometry = areaGeometry(outline, ([east, north]): LonLat => frame.toLonLat({ east, north }));
  if (typeof geometry === 'string') return 'its faces cover no ground';
  const baseM = positions.reduce((lowest, at) => Math.min(lowest, at[2]), Infinity);
  const topM = positions.reduce((highest, at) => Math.max(highest, at[2]), -Infinity);
  if (topM - baseM < 0.01) return { tags, geometry };
  const solid = faces.map((face) =>
    face.map((ring) => ring.map(([lon, lat, up]): SolidPosition => [lon, lat, up - baseM])),
  );
  return { tags: { ...tags, height: String(Math.round((topM - baseM) * 100) / 100) }, geometry, solid };
}

function eastNorth(frame: LocalFrame, at: SolidPosition): number[] {
  const { east, north } = frame.toLocal(at);
  return [east, north];
}

function wound(ring: number[], anticlockwise: boolean): number[] {
  return ringAreaM2(ring) > 0 === anticlockwise ? ring : reverseRing(ring);
}
