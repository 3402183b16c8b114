import type { Local, LonLat } from './types.ts';

const RADIUS_M = 6_378_137;
export const ECCENTRICITY_SQ = 6.69437999014e-3;
const RAD = Math.PI / 180;

/**
 * East and north in metres on the plane that touches the WGS 84 ellipsoid at `origin`.
 * Heights are kept above the ellipsoid, not the plane, so a level city is flat.
 */
export class LocalFrame {
  readonly origin: LonLat;
  readonly #sinLat: number;
  readonly #cosLat: number;
  /** The origin's distance from the Earth's axis, and from the equator's plane. */
  readonly #axisM: number;
  readonly #equatorM: number;

  constructor(origin: LonLat) {
    this.origin = [origin[0], origin[1]];
    this.#sinLat = Math.sin(origin[1] * RAD);
    this.#cosLat = Math.cos(origin[1] * RAD);
    const normalM = normalRadiusM(this.#sinLat);
    this.#axisM = normalM * this.#cosLat;
    this.#equatorM = normalM * (1 - ECCENTRICITY_SQ) * this.#sinLat;
  }

  toLocal(position: readonly number[]): Local {
    const sinLat = Math.sin(position[1] * RAD);
    const normalM = normalRadiusM(sinLat);
    const axisM = normalM * Math.cos(position[1] * RAD);
    const turn = (position[0] - this.origin[0]) * RAD;
    const outM = axisM * Math.cos(turn) - this.#axisM;
    const alongAxisM = normalM * (1 - ECCENTRICITY_SQ) * sinLat - this.#equatorM;
    return { east: axisM * Math.sin(turn), north: this.#cosLat * alongAxisM - this.#sinLat * outM };
  }

  toLonLat({ east, north }: Local): LonLat {
    // Drop from the plane to the ellipsoid: a quadratic in the distance along "up".
    const squash = 1 / (1 - ECCENTRICITY_SQ);
    const x = this.#axisM - this.#sinLat * north;
    const z = this.#equatorM + this.#cosLat * north;
    const a = this.#cosLat ** 2 + squash * this.#sinLat ** 2;
    const b = x * this.#cosLat + squash * z * this.#sinLat;
    const c = x * x + east * east + squash * z * z - RADIUS_M ** 2;
    const up = -c / (b + Math.sqrt(Math.max(0, b * b - a * c)));
    const outM = x + up * this.#cosLat;
    return [
      wrapDeg(this.origin[0] + Math.atan2(east, outM) / RAD),
      Math.atan2(squash * (z + up * this.#sinLat), Math.hypot(outM, east)) / RAD,
    ];
  }

  /** Column-major matrix from east-north-up to Earth-centred coordinates: a tileset's `transform`. */
  toEcefMatrix(): number[] {
    const sinLon = Math.sin(this.origin[0] * RAD);
    const cosLon = Math.cos(this.origin[0] * RAD);
    return [
      [-sinLon, cosLon, 0, 0],
      [-this.#sinLat * cosLon, -this.#sinLat * sinLon, this.#cosLat, 0],
      [this.#cosLat * cosLon, this.#cosLat * sinLon, this.#sinLat, 0],
      [this.#axisM * cosLon, this.#axisM * sinLon, this.#equatorM, 1],
    ].flat();
  }
}

/** Brings a longitude, or a difference of angles, into -180 to 180. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.round(angleDeg / 360);
}

/** The length of the vertical from the ellipsoid down to the Earth's axis. */
export function normalRadiusM(sinLat: number): number {
  return RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQ * sinLat * sinLat);
}
