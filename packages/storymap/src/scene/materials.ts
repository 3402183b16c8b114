import {
  CustomBlending,
  MaxEquation,
  ShaderMaterial,
  Vector4,
  type Mesh,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import { RAD, along, dot, type Lens, type Vec3 } from '../geo/lens.ts';
import { SURFACES, type CityIndex } from '../tiles/format.ts';
import type { Box } from '../tiles/select.ts';
import { clamp } from '../timeline/easing.ts';
import { lengthOf, mix, rgb } from './maths.ts';
import { buildingCaster, buildings, edges } from './shaders/buildings.ts';
import { ground, groundCaster, sky } from './shaders/ground.ts';
import { treeCaster, trees } from './shaders/trees.ts';
import type { Theme } from './themes.ts';

/** The order of drawing. Objects that others add have 0. */
export const ORDER = {
  buildings: -4,
  trees: -3,
  ground: -2,
  sky: -1,
  path: 100,
  glass: 110,
  edges: 111,
  hiddenPath: 120,
  head: 130,
};

type Value = number | ArrayLike<number> | Texture | null;

/** One view's materials, and the uniforms that they all share. */
export class Materials {
  readonly uniforms: Record<string, { value: Value }> = {};
  readonly #all: ShaderMaterial[] = [];
  readonly buildings = this.create(buildings);
  readonly veilSolid = this.create({ ...buildings, defines: { VEIL: true } }, { glass: 0 });
  readonly veilGlass = this.create(
    { ...buildings, defines: { VEIL: true }, transparent: true },
    { glass: 1 },
  );
  readonly edges = this.create({ ...edges, transparent: true, depthWrite: false });
  readonly ground = this.create(ground, { extraRank: 0 });
  /** For tiles that reach the edge of the data, where the ground fades out. */
  readonly groundAtRim = this.create({ ...ground, defines: { RIM: true } }, { extraRank: 0 });
  /** For a coarse tile that stands in for a missing one, beneath those that are there. */
  readonly groundBeneath = this.create({ ...ground, defines: { RIM: true } }, { extraRank: SURFACES.length });
  readonly trees = this.create(trees);
  readonly sky = this.create({ ...sky, depthWrite: false });
  readonly shadow = {
    buildings: this.create({ ...buildingCaster, colorWrite: false }),
    trees: this.create({ ...treeCaster, colorWrite: false }),
    ground: this.create({ ...groundCaster, colorWrite: false }),
  };
  readonly mass = { buildings: this.#plan(buildingCaster), trees: this.#plan(treeCaster) };
  readonly #terrain: boolean;
  /** The least x and z inside the fading rim, then the greatest. */
  readonly #inner: number[];
  /** Towards the sun. */
  sun: Vec3 = [0, 1, 0];

  constructor({ extent, terrain }: CityIndex) {
    this.#terrain = terrain;
    const halfX = (extent.maxEast - extent.minEast) / 2;
    const halfZ = (extent.maxNorth - extent.minNorth) / 2;
    const rimM = clamp(Math.min(halfX, halfZ) * 0.16, 1, 500);
    this.#inner = [
      extent.minEast + rimM,
      -extent.maxNorth + rimM,
      extent.maxEast - rimM,
      -extent.minNorth - rimM,
    ];
    this.set({
      extent: [extent.minEast + halfX, -extent.minNorth - halfZ, halfX, halfZ],
      rimM,
      features: null,
      shadowMap: null,
      massMap: null,
      mapRegion: [0, 0, 0, 1],
      mapShear: [0, 0, 0, 0],
      head: [0, 0, -1, 0],
      veil: [0, 0, 1, 0],
    });
  }

  /** A material that sees the shared uniforms, and some of its own. */
  create(parameters: ShaderMaterialParameters, own: Record<string, Value> = {}): ShaderMaterial {
    const material = new ShaderMaterial(parameters);
    material.uniforms = { ...this.uniforms };
    for (const [name, value] of Object.entries(own)) material.uniforms[name] = { value };
    this.#all.push(material);
    return material;
  }

  set(values: Record<string, Value>): void {
    for (const name in values) {
      if (this.uniforms[name]) this.uniforms[name].value = values[name];
      else {
        this.uniforms[name] = { value: values[name] };
        for (const material of this.#all) material.uniforms[name] ??= this.uniforms[name];
      }
    }
  }

  groundFor(box: Box): ShaderMaterial {
    // Beside shadows the fade costs little, and less than compiling a second shader.
    if (this.ground.defines.SHADOWS) return this.groundAtRim;
    const [minX, minZ, maxX, maxZ] = this.#inner;
    return box[0] > minX && box[2] > minZ && box[3] < maxX && box[5] < maxZ ? this.ground : this.groundAtRim;
  }

  setLook(theme: Theme, detailed: boolean): void {
    const { light, buildings: style } = theme;
    const flat = Math.cos(light.elevationDeg * RAD);
    this.sun = [
      Math.sin(light.azimuthDeg * RAD) * flat,
      Math.sin(light.elevationDeg * RAD),
      -Math.cos(light.azimuthDeg * RAD) * flat,
    ];
    // Under a high sun roofs get all its light and walls less, so that they part; under a low one, the reverse.
    const wallGain = 1.36 - this.sun[1] * 0.38;
    const top = SURFACES.indexOf('rail');
    // A bridge's own body ranks just under the roadway on it.
    const rankOf = (index: number): number => top - (index > top ? SURFACES.indexOf('pier') : index);
    this.set({
      horizon: rgb(theme.sky.horizon),
      zenith: rgb(theme.sky.zenith),
      sun: this.sun,
      sunGain: [wallGain, 1 / Math.max(this.sun[1], 0.42) - wallGain],
      // Walls out of the sun still differ, by which part of the sky they face.
      skyTilt: [this.sun[2] * 0.075, 0.05, this.sun[0] * -0.075],
      sunColor: rgb(light.sun),
      shadeColor: rgb(light.shade),
      shadows: light.shadows,
      occlusion: light.occlusion,
      surfaces: new Float32Array(SURFACES.flatMap((name, i) => [...rgb(theme.ground[name]), rankOf(i)])),
      edge: [...rgb(style.edge), style.edgeOpacity],
      window: [...rgb(style.window), style.windowOpacity],
      litWindow: [...rgb(style.litWindow), style.litShare],
      treeLight: rgb(theme.trees.light),
      treeDark: rgb(theme.trees.dark),
    });
    // Switched at compile time: software renderers pay for both sides of a branch. Where the windows
    // light the scene, they stay in low quality too.
    const windows = detailed ? style.windowOpacity + style.litShare > 0 : style.litShare >= 0.2;
    const defines = { SHADOWS: detailed, WINDOWS: windows, LIT: style.litShare > 0 };
    for (const material of [
      this.buildings,
      this.veilSolid,
      this.veilGlass,
      this.ground,
      this.groundAtRim,
      this.groundBeneath,
      this.trees,
    ]) {
      Object.assign(material.defines, defines);
      material.needsUpdate = true;
    }
  }

  setLens(lens: Lens, nearM: number, pixelRatio: number): void {
    const { right, up, forward, focalPx, width, height } = lens;
    const eyeM = Math.max(lens.eye[1] - lens.pose.target.up, 2);
    const crownLight = mix(this.sun, [0, 1, 0], 0.35);
    const middle = along(
      along(forward, right, (width / 2 - lens.centreX) / focalPx),
      up,
      (lens.centreY - height / 2) / focalPx,
    );
    this.set({
      haze: [lens.hazeStartM, 1 / (lens.farM - lens.hazeStartM)],
      screen: [width, height],
      pixelRatio,
      layerStep: [
        (2 * nearM * 0.15) / (focalPx * pixelRatio * eyeM) + 1e-6,
        this.#terrain ? 2 * nearM * 0.05 : 0,
      ],
      edgeRange: [edgeReachM(lens) * 0.35, edgeReachM(lens)],
      crownLight: [dot(crownLight, right), dot(crownLight, up), -dot(crownLight, forward)].map(
        (value) => value / lengthOf(crownLight),
      ),
      skyRays: [
        ...right.map((value) => (value * width) / 2 / focalPx),
        ...up.map((value) => (value * height) / 2 / focalPx),
        ...middle,
      ],
    });
  }

  /** Keeps a mesh to the square around the circle at the path's head, so that no pixel beyond is shaded. */
  confineToVeil(mesh: Mesh): void {
    const before = mesh.onBeforeRender;
    mesh.onBeforeRender = (renderer, ...rest) => {
      before(renderer, ...rest);
      const [x, y, inverseRadius] = this.uniforms.veil.value as number[];
      const reach = 1 / inverseRadius + 2;
      renderer.state.scissor(new Vector4(x - reach, y - reach, reach * 2, reach * 2).round());
      renderer.state.setScissorTest(true);
    };
    mesh.onAfterRender = (renderer) => renderer.state.setScissorTest(false);
  }

  dispose(): void {
    for (const material of this.#all) material.dispose();
  }

  #plan(shader: ShaderMaterialParameters): ShaderMaterial {
    return this.create({
      ...shader,

      depthTest: false,
      blending: CustomBlending,
      blendEquation: MaxEquation,
    });
  }
}

/** The depth beyond which houses are too small on the screen for outlines. */
export function edgeReachM(lens: Lens): number {
  return lens.focalPx * 2;
}
