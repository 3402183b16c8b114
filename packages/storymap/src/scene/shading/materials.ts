import {
  CustomBlending,
  GLSL3,
  RawShaderMaterial,
  Vector4,
  type Mesh,
  type PerspectiveCamera,
  type ShaderMaterial,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import { clamp } from '../../base/maths.ts';
import { RAD, along, dot, rayThrough, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import { SURFACES, type CityIndex } from '../../tiles/format.ts';
import type { Box } from '../../tiles/select.ts';
import { lengthOf, mix, rgb } from '../meshes/maths.ts';
import type { LevelLand } from './level-land.ts';
import { buildingCaster, buildings, edges } from './shaders/buildings.ts';
import { ground, groundCaster, sky } from './shaders/ground.ts';
import { treeCaster, trees } from './shaders/trees.ts';
import { SHARED_GLSL, SharedUniforms } from './shared-uniforms.ts';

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

const PRELUDE = `precision highp float;\nprecision highp int;\nprecision highp sampler2D;\n${SHARED_GLSL}`;
const VERTEX_PRELUDE = `${PRELUDE}#define varying out\nin vec3 position;\n`;
const FRAGMENT_PRELUDE = `${PRELUDE}#define varying in\n#define gl_FragColor outColor\nout vec4 outColor;\n`;
/** Both parts of a veiled building blend, so that a driver builds one pipeline for them and not two. */
const VEILED = { ...buildings, blending: CustomBlending };

/** One view's materials, and the uniforms that they all share. */
export class Materials {
  readonly shared = new SharedUniforms();
  readonly textures: Record<'features' | 'shadowMap' | 'massMap', { value: Texture | null }> = {
    features: { value: null },
    shadowMap: { value: null },
    massMap: { value: null },
  };
  readonly #all: ShaderMaterial[] = [];
  /** A colour and a rank for each surface. */
  readonly #surfaces = new Float32Array(SURFACES.length * 4);
  readonly buildings = this.create(buildings);
  readonly veilSolid = this.create({ ...VEILED, defines: { VEIL: true } }, { glass: 0 });
  readonly veilGlass = this.create({ ...VEILED, defines: { VEIL: true }, transparent: true }, { glass: 1 });
  readonly edges = this.create({ ...edges, transparent: true, depthWrite: false });
  readonly ground = this.#ground(false, 0);
  /** For tiles that reach the edge of the data, where the ground fades out. */
  readonly groundAtRim = this.#ground(true, 0);
  /** For a coarse tile that stands in for a missing one, beneath those that are there. */
  readonly groundBeneath = this.#ground(true, SURFACES.length);
  readonly trees = this.create(trees);
  readonly sky = this.create({ ...sky, depthWrite: false });
  readonly casters = {
    buildings: this.create({ ...buildingCaster, colorWrite: false }),
    trees: this.create({ ...treeCaster, colorWrite: false }),
    ground: this.create({ ...groundCaster, colorWrite: false }),
  };
  readonly #terrain: boolean;
  /** The least x and z inside the fading rim, then the greatest. */
  readonly #inner: number[];
  /** Towards the sun. */
  sun: Vec3 = [0, 1, 0];
  /** If it has neither hills nor shadows. */
  levelLand?: LevelLand;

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
    this.shared.set({
      extent: [extent.minEast + halfX, -extent.minNorth - halfZ, halfX, halfZ],
      rimM,
      mapRegion: [0, 0, 0, 1],
    });
  }

  /** A material that sees the shared uniforms, and some of its own. Being raw, it compiles none of three's code. */
  create(parameters: ShaderMaterialParameters, own: Record<string, Value> = {}): ShaderMaterial {
    const material = new RawShaderMaterial({
      ...parameters,
      glslVersion: GLSL3,
      vertexShader: VERTEX_PRELUDE + parameters.vertexShader,
      fragmentShader: FRAGMENT_PRELUDE + parameters.fragmentShader,
    });
    return this.adopt(material, own);
  }

  adopt(material: ShaderMaterial, own: Record<string, Value> = {}): ShaderMaterial {
    material.uniforms = { slots: { value: this.shared.slots }, ...this.textures };
    for (const [name, value] of Object.entries(own)) material.uniforms[name] = { value };
    this.#all.push(material);
    return material;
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
    const levelGain = 1 / Math.max(this.sun[1], 0.42);
    const levelLight = mix(rgb(light.shade), rgb(light.sun), this.sun[1] * levelGain);
    const landColor = rgb(theme.ground.land).map((value, i) => value * levelLight[i]) as Vec3;
    this.levelLand =
      detailed || this.#terrain
        ? undefined
        : { color: landColor, horizon: rgb(theme.sky.horizon), inner: this.#inner };
    const top = SURFACES.indexOf('rail');
    // A bridge's own body ranks just under the roadway on it.
    const rankOf = (index: number): number => top - (index > top ? SURFACES.indexOf('pier') : index);
    this.#surfaces.set(SURFACES.flatMap((name, i) => [...rgb(theme.ground[name]), rankOf(i)]));
    this.shared.set({
      horizon: rgb(theme.sky.horizon),
      zenith: rgb(theme.sky.zenith),
      sun: this.sun,
      sunGain: [wallGain, levelGain - wallGain],
      // Walls out of the sun still differ, by which part of the sky they face.
      skyTilt: [this.sun[2] * 0.075, 0.05, this.sun[0] * -0.075],
      sunColor: rgb(light.sun),
      shadeColor: rgb(light.shade),
      shadows: light.shadows,
      occlusion: light.occlusion,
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

  setLens(lens: Lens, camera: PerspectiveCamera, pixelRatio: number): void {
    const { right, up, forward, focalPx, width, height } = lens;
    const eyeM = Math.max(lens.eye[1] - lens.pose.target.up, 2);
    const crownLight = mix(this.sun, [0, 1, 0], 0.35);
    const crownScale = 1 / lengthOf(crownLight);
    this.shared.set({
      viewMatrix: camera.matrixWorldInverse.elements,
      projectionMatrix: camera.projectionMatrix.elements,
      cameraPosition: lens.eye,
      haze: [lens.hazeStartM, 1 / (lens.farM - lens.hazeStartM)],
      screen: [width, height],
      pixelRatio,
      layerStep: [
        (2 * camera.near * 0.15) / (focalPx * pixelRatio * eyeM) + 1e-6,
        this.#terrain ? 2 * camera.near * 0.05 : 0,
      ],
      edgeRange: [edgeReachM(lens) * 0.35, edgeReachM(lens)],
      crownLight: [
        dot(crownLight, right) * crownScale,
        dot(crownLight, up) * crownScale,
        -dot(crownLight, forward) * crownScale,
      ],
      skyRight: along([0, 0, 0], right, width / 2 / focalPx),
      skyUp: along([0, 0, 0], up, height / 2 / focalPx),
      skyMiddle: rayThrough(lens, width / 2, height / 2),
    });
  }

  /** Keeps a mesh to the square around the circle at the path's head, so that no pixel beyond is shaded. */
  confineToVeil(mesh: Mesh): void {
    const before = mesh.onBeforeRender;
    mesh.onBeforeRender = (renderer, ...rest) => {
      before(renderer, ...rest);
      const [x, y, inverseRadius] = this.shared.get('veil');
      const reach = 1 / inverseRadius + 2;
      renderer.state.scissor(new Vector4(x - reach, y - reach, reach * 2, reach * 2).round());
      renderer.state.setScissorTest(true);
    };
    mesh.onAfterRender = (renderer) => renderer.state.setScissorTest(false);
  }

  dispose(): void {
    for (const material of this.#all) material.dispose();
  }

  #ground(RIM: boolean, extraRank: number): ShaderMaterial {
    return this.create({ ...ground, defines: { RIM } }, { surfaces: this.#surfaces, extraRank });
  }
}

/** The depth beyond which houses are too small on the screen for outlines. */
export function edgeReachM(lens: Lens): number {
  return lens.focalPx * 2;
}
