import { CustomBlending, Vector4, type Mesh, type PerspectiveCamera, type ShaderMaterial } from 'three';
import { clamp } from '../../base/maths.ts';
import { padRect } from '../../geo/clip.ts';
import type { Lens, Vec3 } from '../../geo/lens.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { Theme } from '../../themes/themes.ts';
import { SURFACES, type CityIndex } from '../../tiles/format.ts';
import type { Box } from '../../tiles/select.ts';
import type { Route } from '../../timeline/types.ts';
import { rgb } from '../meshes/maths.ts';
import type { LevelLand } from './level-land.ts';
import { MaterialSet } from './material-set.ts';
import { buildingCaster, buildings, edges } from './shaders/buildings.ts';
import { ground, groundCaster, sky } from './shaders/ground.ts';
import { treeCaster, trees } from './shaders/trees.ts';
import { cameraUniforms, cityUniforms, litLevel, sunOf, themeUniforms } from './uniform-values.ts';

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

/** How far from the route its subjects reach. */
const BESIDE_ROUTE_M = 100;

/** Both parts of a veiled building blend, so that a driver builds one pipeline for them and not two. */
const VEILED = { ...buildings, blending: CustomBlending };

/** The materials of one city. */
export class Materials extends MaterialSet {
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
    super();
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
    this.keepRimOff(undefined);
  }

  keepRimOff(route: Route | undefined): void {
    const plan = route?.points.length ? route.points.filter((_, i) => i % 3 < 2) : [1e7, 1e7];
    const { minEast, maxEast, minNorth, maxNorth } = padRect(rectOf([plan]), BESIDE_ROUTE_M);
    const [halfX, halfZ] = [(maxEast - minEast) / 2, (maxNorth - minNorth) / 2];
    this.shared.set({ told: [minEast + halfX, -minNorth - halfZ, halfX, halfZ] });
  }

  groundFor(box: Box): ShaderMaterial {
    // Beside shadows the fade costs little, and less than compiling a second shader.
    if (this.ground.defines.SHADOWS) return this.groundAtRim;
    const [minX, minZ, maxX, maxZ] = this.#inner;
    return box[0] > minX && box[2] > minZ && box[3] < maxX && box[5] < maxZ ? this.ground : this.groundAtRim;
  }

  setLook(theme: Theme, detailed: boolean): void {
    const style = theme.buildings;
    this.sun = sunOf(theme);
    this.levelLand =
      detailed || this.#terrain
        ? undefined
        : { color: litLevel(theme.ground.land, theme), horizon: rgb(theme.sky.horizon), inner: this.#inner };
    const top = SURFACES.indexOf('rail');
    // A bridge's own body ranks just under the roadway on it.
    const rankOf = (index: number): number => top - (index > top ? SURFACES.indexOf('pier') : index);
    this.#surfaces.set(SURFACES.flatMap((name, i) => [...rgb(theme.ground[name]), rankOf(i)]));
    this.shared.set(themeUniforms(theme));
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
    this.shared.set(cameraUniforms(lens, camera, pixelRatio));
    this.shared.set(cityUniforms(lens, camera.near, pixelRatio, this.sun, this.#terrain));
  }

  /** Keeps a mesh to the square around the circle at the path's head, so that no pixel beyond is shaded. */
  confineToVeil(mesh: Mesh, isConfined: () => boolean): void {
    const before = mesh.onBeforeRender;
    mesh.onBeforeRender = (renderer, ...rest) => {
      before(renderer, ...rest);
      if (!isConfined()) return;
      const [x, y, inverseRadius] = this.shared.get('veil');
      const reach = 1 / inverseRadius + 2;
      renderer.state.scissor(new Vector4(x - reach, y - reach, reach * 2, reach * 2).round());
      renderer.state.setScissorTest(true);
    };
    mesh.onAfterRender = (renderer) => renderer.state.setScissorTest(false);
  }

  #ground(RIM: boolean, extraRank: number): ShaderMaterial {
    return this.create({ ...ground, defines: { RIM } }, { surfaces: this.#surfaces, extraRank });
  }
}
