// What a theme and a lens mean to the shaders.
import type { PerspectiveCamera } from 'three';
import { RAD, along, dot, rayThrough, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import { lengthOf, mix, rgb } from '../meshes/maths.ts';
import type { UniformValues } from './shared-uniforms.ts';

/** Towards the sun. */
export function sunOf({ light }: Theme): Vec3 {
  const flat = Math.cos(light.elevationDeg * RAD);
  return [
    Math.sin(light.azimuthDeg * RAD) * flat,
    Math.sin(light.elevationDeg * RAD),
    -Math.cos(light.azimuthDeg * RAD) * flat,
  ];
}

/** A colour as it appears on level ground in the sun. */
export function litLevel(color: string, theme: Theme): Vec3 {
  const sun = sunOf(theme);
  const light = mix(rgb(theme.light.shade), rgb(theme.light.sun), sun[1] * levelGainOf(sun));
  return rgb(color).map((value, i) => value * light[i]) as Vec3;
}

export function themeUniforms(theme: Theme): UniformValues {
  const { light, buildings: style } = theme;
  const sun = sunOf(theme);
  // Under a high sun roofs get all its light and walls less, so that they part; under a low one, the reverse.
  const wallGain = 1.36 - sun[1] * 0.38;
  return {
    horizon: rgb(theme.sky.horizon),
    zenith: rgb(theme.sky.zenith),
    sun,
    sunGain: [wallGain, levelGainOf(sun) - wallGain],
    // Walls out of the sun still differ, by which part of the sky they face.
    skyTilt: [sun[2] * 0.075, 0.05, sun[0] * -0.075],
    sunColor: rgb(light.sun),
    shadeColor: rgb(light.shade),
    shadows: light.shadows,
    occlusion: light.occlusion,
    edge: [...rgb(style.edge), style.edgeOpacity],
    window: [...rgb(style.window), style.windowOpacity],
    litWindow: [...rgb(style.litWindow), style.litShare],
    treeLight: rgb(theme.trees.light),
    treeDark: rgb(theme.trees.dark),
  };
}

/** What any shader needs to place a point on the screen, and in the haze. */
export function cameraUniforms(lens: Lens, camera: PerspectiveCamera, pixelRatio: number): UniformValues {
  return {
    viewMatrix: camera.matrixWorldInverse.elements,
    projectionMatrix: camera.projectionMatrix.elements,
    cameraPosition: lens.eye,
    haze: [lens.hazeStartM, 1 / (lens.farM - lens.hazeStartM)],
    screen: [lens.width, lens.height],
    pixelRatio,
  };
}

/** What a city's ground, outlines, trees and sky need of a lens. */
export function cityUniforms(
  lens: Lens,
  nearM: number,
  pixelRatio: number,
  sun: Vec3,
  terrain: boolean,
): UniformValues {
  const { right, up, forward, focalPx, width, height } = lens;
  const eyeM = Math.max(lens.eye[1] - lens.pose.target.up, 2);
  const crownLight = mix(sun, [0, 1, 0], 0.35);
  const crownScale = 1 / lengthOf(crownLight);
  return {
    layerStep: [(2 * nearM * 0.15) / (focalPx * pixelRatio * eyeM) + 1e-6, terrain ? 2 * nearM * 0.05 : 0],
    edgeRange: [edgeReachM(lens) * 0.35, edgeReachM(lens)],
    crownLight: [
      dot(crownLight, right) * crownScale,
      dot(crownLight, up) * crownScale,
      -dot(crownLight, forward) * crownScale,
    ],
    skyRight: along([0, 0, 0], right, width / 2 / focalPx),
    skyUp: along([0, 0, 0], up, height / 2 / focalPx),
    skyMiddle: rayThrough(lens, width / 2, height / 2),
  };
}

/** The depth beyond which houses are too small on the screen for outlines. */
export function edgeReachM(lens: Lens): number {
  return lens.focalPx * 2;
}

function levelGainOf(sun: Vec3): number {
  return 1 / Math.max(sun[1], 0.42);
}
