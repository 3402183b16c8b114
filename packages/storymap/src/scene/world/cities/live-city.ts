import { CustomBlending, Group, Mesh, NoBlending, type Material, type ShaderMaterial } from 'three';
import { clamp, smoothstep } from '../../../base/maths.ts';
import { directionAt, headingOf } from '../../../geo/earth.ts';
import type { Lens, Vec3 } from '../../../geo/lens.ts';
import type { City } from '../../../tiles/open-city.ts';
import { boxOf, frustumTest } from '../../../tiles/select.ts';
import { CityScene } from '../../city/city-scene.ts';
import type { Host } from '../../host/host.ts';
import { fixed } from '../../meshes/geometry.ts';
import type { CityContent } from '../../types.ts';
import type { Footprint } from '../data/terrain.ts';
import { lensIn, placementAt, type EarthLens, type Placement } from '../earth-lens.ts';
import { extendShaders } from '../extend-shaders.ts';
import { LATE_FADE_MS } from '../surface/surface.ts';
import type { NearCity } from '../types.ts';
import { CityGround } from './city-ground.ts';

/**
 * Lets the region show through the whole city, and through its rim. `fade` is the city's opacity and the
 * rim's width; `inner` is the middle and half size of what the rim surrounds. Houses stay solid from near.
 */
const FADE = {
  declarations: 'uniform vec2 fade; uniform vec4 inner; varying vec2 vInner;',
  vertex: 'vInner = position.xz - inner.xy;',
};
const RIM = 'smoothstep(0., fade.y, length(max(abs(vInner) - inner.zw, 0.)))';
const FAR_RIM = `${RIM} * smoothstep(900., 3500., 1. / gl_FragCoord.w)`;

/** A city that is near enough to have its tiles in memory, standing on the Earth. */
export class LiveCity {
  readonly scene: CityScene;
  readonly content: CityContent;
  readonly ground: CityGround;
  readonly footprint: Footprint;
  readonly near: NearCity;
  /** The route goes here while this is the nearest city, to be drawn between its houses and their veil. */
  readonly routeHome = fixed(new Group());
  placement!: Placement;
  /** From 0 to 1, by its distance. */
  presence = 0;
  isInView = false;
  /** When it first had all the tiles of a view. */
  completeAt?: number;
  readonly #life = new AbortController();
  readonly #depths = fixed(new Group());
  readonly #inner = { value: [0, 0, 0, 0] };
  readonly #fade = { value: [0, 1] };

  constructor(
    host: Host,
    id: string,
    city: City,
    footprint: Footprint,
    on: { ground(): void; error(error: Error): void },
  ) {
    const { signal } = this.#life;
    const scene = (this.scene = new CityScene(host, city, on.error));
    const { canvas, overlay, settled, keepClear, invalidate, onDraw } = host.hostedView();
    this.footprint = footprint;
    this.content = scene.content();
    this.ground = new CityGround(city, signal, on.ground);
    this.near = {
      ...this.content,
      id,
      signal,
      canvas,
      overlay,
      settled,
      keepClear,
      invalidate,
      onDraw,
      get pose() {
        return scene.lens.pose;
      },
    };
    scene.stage.addOwn(this.routeHome, this.#depths);
    scene.restyle();
    this.#fadeIntoRegion();
  }

  /** Laid level where the camera looks, or as near to that as the city reaches, so that it meets the curved Earth there. */
  lensFor(lens: EarthLens): { lens: Lens; placement: Placement; isInView: boolean } {
    const { frame, index, root } = this.scene.city;
    const { minEast, maxEast, minNorth, maxNorth } = index.extent;
    const { east, north } = frame.toLocal(lens.at);
    const touch = { east: clamp(east, minEast, maxEast), north: clamp(north, minNorth, maxNorth) };
    const at = frame.toLonLat(touch);
    const northDeg = headingOf(at, directionAt(frame.origin, 0));
    const placement = placementAt(at, touch, northDeg);
    const own = lensIn(lens, placement);
    own.pose.headingDeg -= northDeg;
    return { lens: own, placement, isInView: frustumTest(own)(boxOf(root)) };
  }

  aim(lens: EarthLens, presence: number): void {
    const own = this.lensFor(lens);
    this.placement = own.placement;
    this.presence = presence;
    this.isInView = presence > 0 && own.isInView;
    this.scene.aim(own.lens);
  }

  /** A city that comes late fades in. Returns its opacity. */
  fade(mayFade: boolean): number {
    if (this.completeAt !== undefined && !mayFade) this.completeAt = -Infinity;
    const ageMs = performance.now() - (this.completeAt ?? Infinity);
    return (this.#fade.value[0] = this.presence * smoothstep(0, LATE_FADE_MS, ageMs));
  }

  /** `head` is on the screen, and `headInView` in the camera's axes. */
  arrange(pixelRatio: number, head: Vec3 | undefined, headInView: Float32Array): void {
    const { materials, tiles } = this.scene;
    materials.shared.set({ head: headInView });
    this.scene.arrange(pixelRatio, head);
    // Ground that fades is first drawn into the depth buffer alone, or its lower layers would show through.
    const [x, z, halfX, halfZ] = this.#inner.value;
    const isSolid = this.opacity === 1;
    this.#depths.children = [];
    for (const {
      box,
      ground: { mesh },
    } of tiles.drawn) {
      const fades =
        !isSolid || Math.max(x - box[0], box[3] - x) > halfX || Math.max(z - box[2], box[5] - z) > halfZ;
      if (mesh.material !== materials.groundBeneath)
        mesh.material = fades ? materials.groundAtRim : materials.ground;
      if (fades && tiles.group.children.includes(mesh)) this.#depths.children.push(depthOnly(mesh));
    }
    // Blending costs a software renderer as much as shading.
    materials.buildings.blending = materials.trees.blending =
      isSolid && !this.#depths.children.length ? NoBlending : CustomBlending;
  }

  get opacity(): number {
    return this.#fade.value[0];
  }

  /** Frees all but its materials, which keep the compiled shaders for the next city. */
  retire(): void {
    this.#life.abort();
    this.scene.tiles.dispose();
  }

  #fadeIntoRegion(): void {
    const { materials, city } = this.scene;
    const { minEast, minNorth } = city.index.extent;
    const { halfWidthM, halfDepthM, rimM } = this.footprint;
    this.#inner.value = [minEast + halfWidthM, -minNorth - halfDepthM, halfWidthM - rimM, halfDepthM - rimM];
    const extend = (material: ShaderMaterial, rim: string): void => {
      extendShaders(material, { ...FADE, fragment: `gl_FragColor.a *= fade.x * (1. - ${rim});` });
      Object.assign(material.uniforms, { fade: this.#fade, inner: this.#inner });
      material.blending = CustomBlending;
    };
    const { groundAtRim, groundBeneath, buildings, veilSolid, veilGlass, edges, trees } = materials;
    for (const material of [groundAtRim, groundBeneath]) extend(material, RIM);
    for (const material of [buildings, veilSolid, veilGlass, edges, trees]) extend(material, FAR_RIM);
    this.#fade.value[1] = rimM;
    // Its own rim, which would fade into the haze, moves out of reach.
    materials.shared.set({ extent: [0, 0, 1e9, 1e9] });
  }
}

const twins = new WeakMap<Mesh, Mesh>();

/** A mesh that draws another's depths just before it. */
function depthOnly(mesh: Mesh): Mesh {
  const twin = twins.get(mesh) ?? fixed(new Mesh(mesh.geometry), Math.floor(mesh.renderOrder) - 0.5);
  twins.set(mesh, twin);
  const material = (twin.material = mesh.material as Material);
  twin.onBeforeRender = () => (material.colorWrite = false);
  twin.onAfterRender = () => (material.colorWrite = true);
  return twin;
}
