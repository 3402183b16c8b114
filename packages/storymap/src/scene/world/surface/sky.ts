import { DoubleSide, Mesh, type BufferGeometry, type ShaderMaterial } from 'three';
import { smoothstep } from '../../../base/maths.ts';
import { directionAt } from '../../../geo/earth.ts';
import { fromUnit } from '../../../geo/great-circle.ts';
import { along, type Vec3 } from '../../../geo/lens.ts';
import type { Theme } from '../../../themes/themes.ts';
import { fixed, geometryOf } from '../../meshes/geometry.ts';
import { lengthOf, mix, rgb } from '../../meshes/maths.ts';
import type { MaterialSet } from '../../shading/material-set.ts';
import { RADII_M, onUnitSphere, type EarthLens } from '../earth-lens.ts';
import { sky } from './shaders.ts';

const SEGMENTS = 128;
const STEPS = [-1, 0, 0.02, 0.05, 0.09, 0.14, 0.2, 0.28, 0.38, 0.5, 0.7, 1];
/** Several times the real one, which would be a hairline round the globe. */
const ATMOSPHERE_M = 600_000;

/** The air, as it is seen from a height. */
export interface Air {
  /** From 0 under a blue sky to 1 in space. */
  thinness: number;
  horizon: Vec3;
  zenith: Vec3;
  /** What lies beyond the air: the page itself. */
  space: Vec3;
  limbHaze: number;
  /** From 0 to 1: how far the globe is shaded as a ball, in this colour. */
  roundness: number;
  shade: Vec3;
}

export function airOf({ station }: EarthLens, theme: Theme): Air {
  const risen = (fromM: number, toM: number): number =>
    smoothstep(Math.log(fromM), Math.log(toM), Math.log(Math.max(station.heightM, 1)));
  const [thinness, roundness] = [risen(12_000, 700_000), risen(1e6, 9e6)];
  const [horizon, zenith, shade] = [theme.sky.horizon, theme.sky.zenith, theme.light.shade].map(rgb);
  // From outside, the air is one glow, which must stand out against the page.
  const glow =
    theme.page.scheme === 'light' ? mix(zenith, rgb(theme.ground.water), 0.5) : mix(horizon, shade, 0.3);
  return {
    thinness,
    horizon: mix(horizon, glow, thinness * 0.5 + roundness * 0.3),
    zenith,
    space: rgb(theme.page.background),
    limbHaze: thinness * (0.9 - roundness * 0.3),
    roundness,
    shade,
  };
}

/** The sky over the horizon, which becomes the glow round the globe. Only its rings are shaded. */
export class Sky {
  readonly mesh: Mesh<BufferGeometry, ShaderMaterial>;

  constructor(materials: MaterialSet) {
    const positions = STEPS.flatMap((step) =>
      Array.from({ length: SEGMENTS }, (_, i) => (2 * Math.PI * i) / SEGMENTS).flatMap((angle) => [
        Math.cos(angle),
        Math.sin(angle),
        step,
      ]),
    );
    const indices = Array.from({ length: (STEPS.length - 1) * SEGMENTS }, (_, i) => {
      const next = i - (i % SEGMENTS) + ((i + 1) % SEGMENTS);
      return [i, next, i + SEGMENTS, next, next + SEGMENTS, i + SEGMENTS];
    }).flat();
    const material = materials.create(
      { ...sky, depthTest: false, depthWrite: false, side: DoubleSide },
      { nadir: null, across: null, beside: null, cone: null, space: null, thinness: 0, glow: 1 },
    );
    const geometry = geometryOf({ position: [new Float32Array(positions), 3] }, new Uint16Array(indices));
    this.mesh = fixed(new Mesh(geometry, material), -1);
  }

  /** Returns the colour to clear the canvas to. */
  update(lens: EarthLens, { thinness, horizon, zenith, space, roundness }: Air): Vec3 {
    // On the unit sphere the limb is a circle, and the rays are stretched back to the ellipsoid.
    const eye = onUnitSphere(lens.eye);
    const radii = Math.max(lengthOf(eye), 1 + 1e-7);
    const limb = Math.asin(1 / radii);
    const heightM = (radii - 1) * RADII_M[0];
    const inner = Math.min(limb * 0.96, Math.acos(Math.min((heightM / lens.farM) * 1.3, 1)));
    const depth = Math.min(Math.atan(ATMOSPHERE_M / RADII_M[0] / Math.sqrt(radii ** 2 - 1)), 1.1);
    const stretched = ([x, y, z]: Vec3): Vec3 => [x, y, (z * RADII_M[2]) / RADII_M[0]];
    const values = {
      nadir: stretched(along([0, 0, 0], eye, -1 / lengthOf(eye))),
      across: stretched(directionAt(fromUnit(eye), 0)),
      beside: stretched(directionAt(fromUnit(eye), 90)),
      cone: [limb, limb - inner, depth],
      space,
      thinness,
      // A step down just past the limb gives the globe an edge, and is too gentle to need smoothing.
      glow: 1 - 0.35 * roundness,
    };
    for (const [name, value] of Object.entries(values)) this.mesh.material.uniforms[name].value = value;
    // Near the ground the outer edge is out of sight, and a gap in a city should not look like sky.
    return heightM < 5000 && lens.pose.pitchDeg < 88 ? horizon : mix(zenith, space, thinness);
  }

  dispose(): void {
    this.mesh.geometry.dispose();
  }
}
