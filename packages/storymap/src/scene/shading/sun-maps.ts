import {
  DepthTexture,
  DoubleSide,
  LessEqualCompare,
  LinearFilter,
  Mesh,
  OrthographicCamera,
  RedFormat,
  Scene,
  ShaderMaterial,
  WebGLRenderTarget,
  type Object3D,
  type WebGLRenderer,
} from 'three';
import { clamp } from '../../base/maths.ts';
import { along, toScene, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { CityIndex } from '../../tiles/format.ts';
import type { Box } from '../../tiles/select.ts';
import type { Tile } from '../city/tiles/tile.ts';
import { fixed, screenGeometry } from '../meshes/geometry.ts';
import type { Materials } from './materials.ts';
import { blur, objectCaster } from './shaders/ground.ts';

/** The centre of a square of the city in the scene's axes, and its side. */
export type Region = [x: number, y: number, z: number, sideM: number];

/** The square that has shadows. It moves in whole texels and in large steps, so the maps last. */
export function regionOf({ pose, forward }: Lens): Region {
  const sideM = 2 ** (Math.ceil(Math.log2(Math.max(pose.distanceM * 3.4, 500)) * 2) / 2);
  const snap = (value: number, stepM: number): number => Math.round(value / stepM) * stepM;
  const [x, , z] = along(toScene(pose.target), forward, sideM * 0.2);
  return [snap(x, sideM / 8), snap(pose.target.up, sideM / 8), snap(z, sideM / 8), sideM];
}

/** A box grown to hold its shadow. */
export function withShadow(box: Box, sun: Vec3): Box {
  const reach = Math.min((box[4] - box[1]) / sun[1], 500);
  const [x, z] = [-sun[0] * reach, -sun[2] * reach];
  return [
    box[0] + Math.min(x, 0),
    box[1],
    box[2] + Math.min(z, 0),
    box[3] + Math.max(x, 0),
    box[4],
    box[5] + Math.max(z, 0),
  ];
}

export function overlaps(box: Box, [x, , z, sideM]: Region): boolean {
  return box[0] < x + sideM / 2 && box[3] > x - sideM / 2 && box[2] < z + sideM / 2 && box[5] > z - sideM / 2;
}

/** The shadow map, and a blurred plan of the buildings that darkens the ground at their feet. */
export class SunMaps {
  readonly #materials: Materials;
  readonly #index: CityIndex;
  readonly #shadow = depthTarget();
  /** Of the same kind as the shadow map, so that one pipeline draws into both. */
  readonly #plan = depthTarget();
  readonly #blurred = [0, 1].map(
    () => new WebGLRenderTarget(1, 1, { format: RedFormat, depthBuffer: false }),
  );
  readonly #scene = new Scene();
  /** The shaders project by themselves: this one only has to cull nothing. */
  readonly #camera = new OrthographicCamera(-1e6, 1e6, 1e6, -1e6, -1e6, 1e6);
  readonly #objectCaster;
  readonly #blur;
  #key = '';
  /** The tiles in the maps, and the state of their buildings then. */
  #drawn = new WeakMap<Tile, number | undefined>();

  constructor(materials: Materials, index: CityIndex) {
    this.#materials = materials;
    this.#index = index;
    this.#objectCaster = materials.adopt(
      new ShaderMaterial({ ...objectCaster, colorWrite: false, side: DoubleSide }),
    );
    this.#scene.matrixWorldAutoUpdate = false;
    const depths = this.#shadow.depthTexture!;
    depths.compareFunction = LessEqualCompare;
    depths.minFilter = depths.magFilter = LinearFilter;
    this.#blur = fixed(
      new Mesh(
        screenGeometry(),
        materials.create({ ...blur, depthTest: false }, { source: null, reach: null }),
      ),
    );
    materials.textures.shadowMap.value = depths;
    materials.textures.massMap.value = this.#blurred[1].texture;
  }

  /** Redraws only if the region or an object has moved or a `needed` tile is missing; then with `all()`. */
  update(renderer: WebGLRenderer, lens: Lens, added: Object3D[], needed: Tile[], all: () => Tile[]): void {
    const { sun } = this.#materials;
    const region = regionOf(lens);
    const size = Math.max(lens.width, lens.height) > 700 ? 2048 : 1024;
    const key = [region, sun, size, ...added.map(({ id, matrixWorld }) => [id, matrixWorld.elements])].join();
    if (key === this.#key && needed.every((tile) => this.#drawn.get(tile) === (tile.buildings?.outline ?? 0)))
      return;
    const tiles = [...new Set([...needed, ...all()])];
    this.#key = key;
    this.#drawn = new WeakMap(tiles.map((tile) => [tile, tile.buildings?.outline ?? 0]));

    const { minUpM, maxUpM } = this.#index;
    const reachM = Math.max(maxUpM - region[1], region[1] - minUpM) + 100;
    const mapShear = [sun[0] / sun[1], sun[2] / sun[1], 0.5 / reachM, 1 / size];
    this.#materials.shared.set({ mapRegion: region, mapShear });
    const draw = (target: WebGLRenderTarget, side: number, objects: Object3D[]): void => {
      target.setSize(side, side);
      this.#scene.children = objects;
      renderer.setRenderTarget(target);
      renderer.render(this.#scene, this.#camera);
    };
    renderer.autoClearColor = false;
    draw(
      this.#shadow,
      size,
      tiles.flatMap((tile) => tile.casters.shadow),
    );
    if (added.length) {
      this.#scene.overrideMaterial = this.#objectCaster;
      renderer.autoClear = false;
      draw(this.#shadow, size, added);
      renderer.autoClear = true;
      this.#scene.overrideMaterial = null;
    }
    this.#materials.shared.set({ mapShear: [0, 0, 0, 0] });
    const massSize = size * 0.375;
    draw(
      this.#plan,
      massSize,
      tiles.flatMap((tile) => tile.casters.mass),
    );
    this.#materials.shared.set({ mapShear });
    const reach = clamp(9 / region[3], 1.5 / massSize, 6 / massSize);
    const { uniforms } = this.#blur.material;
    for (const pass of [0, 1]) {
      uniforms.source.value = pass ? this.#blurred[0].texture : this.#plan.depthTexture;
      uniforms.reach.value = pass ? [0, reach, 0] : [reach, 0, 1];
      draw(this.#blurred[pass], massSize, [this.#blur]);
    }
    this.#scene.children = [];
    renderer.autoClearColor = true;
    renderer.setRenderTarget(null);
    // The graphics process can start on the maps while the rest of the frame is being prepared.
    renderer.getContext().flush();
  }

  /** The maps' contents went with a lost context. */
  forget(): void {
    this.#key = '';
  }

  dispose(): void {
    this.#blur.geometry.dispose();
    for (const target of [this.#shadow, this.#plan, ...this.#blurred]) target.dispose();
  }
}

function depthTarget(): WebGLRenderTarget {
  return new WebGLRenderTarget(1, 1, { format: RedFormat, depthTexture: new DepthTexture(1, 1) });
}
