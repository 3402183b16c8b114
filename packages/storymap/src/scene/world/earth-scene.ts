import { Group, PerspectiveCamera, type Object3D, type WebGLRenderer } from 'three';
import { clamp } from '../../base/maths.ts';
import { along } from '../../geo/lens.ts';
import { toMercator } from '../../geo/mercator.ts';
import type { LonLat } from '../../geo/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import type { Host } from '../host/host.ts';
import { Stage } from '../host/stage.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { fixed } from '../meshes/geometry.ts';
import { lengthOf } from '../meshes/maths.ts';
import { MaterialSet } from '../shading/material-set.ts';
import { cameraUniforms } from '../shading/uniform-values.ts';
import { Cities } from './cities/cities.ts';
import type { LiveCity } from './cities/live-city.ts';
import { Course } from './course.ts';
import { EarthData } from './data/earth-data.ts';
import { Terrain, outsideM, type Footprint } from './data/terrain.ts';
import { lensIn, type EarthLens, type Placement } from './earth-lens.ts';
import { Names } from './names.ts';
import { paintTile } from './paint/paint-tile.ts';
import { EarthRouteLine } from './route/earth-route-line.ts';
import { SHEET_UNITS } from './surface/pictures.ts';
import { Sky, airOf } from './surface/sky.ts';
import { Surface } from './surface/surface.ts';

/** Painting may take half of a frame's time, within these. */
const PAINT_MS = { least: 6, most: 60 };

/** The Earth, its near cities and the route: what each frame asks for, and the order in which it is drawn. */
export class EarthScene {
  readonly data: EarthData;
  readonly terrain: Terrain;
  readonly cities: Cities;
  readonly surface: Surface;
  readonly route = new EarthRouteLine((at, headingDeg) => this.groundM(at, headingDeg));
  lens!: EarthLens;
  borders = true;
  /** The views to come, until they have been passed on. */
  upcoming?: { lens: EarthLens; painted?: boolean }[];
  readonly #host: Host;
  readonly #materials = new MaterialSet();
  readonly #stage = new Stage();
  readonly #sky = new Sky(this.#materials);
  readonly #names: Names;
  readonly #routeHome = fixed(new Group());
  readonly #routeCamera = new PerspectiveCamera();
  /** Each added object has a frame of its own. */
  readonly #added = new Map<Stage, Placement>();
  #course?: Course;
  #look = 0;
  #cityGround = 0;
  #requestedAt = 0;
  #wasPending = false;
  #hasShown = false;

  constructor(host: Host, options: { lang?: string; onOpen(): void; onError(error: Error): void }) {
    const { loop, renderer } = host;
    this.#host = host;
    this.data = new EarthData({ ...options, onChange: () => loop.wake() });
    this.terrain = new Terrain(this.data);
    this.#names = new Names(host, this.terrain);
    this.cities = new Cities(host, this.terrain, {
      ...options,
      onGround: () => {
        this.#cityGround++;
        loop.invalidate();
      },
    });
    const citiesOn = (id: TileId): Footprint[] => (id.zoom > 10 ? this.terrain.footprintsNear(id) : []);
    this.surface = new Surface(this.terrain, this.#materials, renderer, {
      stampOf: (id) => {
        const source = this.data.final(id);
        return (
          source &&
          [
            source.stamp,
            source.beyond.map(Boolean),
            this.#look,
            this.borders,
            citiesOn(id).map(({ x }) => x),
          ].join()
        );
      },
      paint: (pen, id) =>
        paintTile(pen, id, this.data.final(id)!, {
          theme: host.theme,
          borders: this.borders,
          cities: citiesOn(id),
        }),
    });
    this.#stage.addOwn(this.#sky.mesh, this.surface.group, this.#routeHome);
    host.overlay.before(this.route.badge.element);
  }

  get pending(): number {
    return this.data.pending + this.surface.unpainted + this.cities.pending;
  }

  restyle(): void {
    const { theme, quality } = this.#host;
    this.#look++;
    const isDetailed = quality === 'high' || (quality === 'auto' && !isSoftware(this.#host.renderer));
    this.surface.setDetailed(isDetailed);
    this.surface.easel.sidePx = SHEET_UNITS * (isDetailed && devicePixelRatio > 1.3 ? 1.5 : 1);
    this.route.setTheme(theme);
    for (const { scene } of this.cities.live) scene.restyle();
    for (const stage of this.#added.keys()) stage.setTheme(theme);
  }

  /** In a near city its own ground, with its bridges for what heads along them; elsewhere the terrain's. */
  groundM(at: LonLat, headingDeg?: number): number {
    const [x, y] = toMercator(at);
    for (const { footprint, ground, scene } of this.cities.live) {
      const heightM =
        outsideM(footprint, x, y) < 500
          ? ground.heightM(scene.city.frame.toLocal(at), headingDeg)
          : undefined;
      if (heightM !== undefined) return heightM;
    }
    return this.terrain.groundM(at);
  }

  add(object: Object3D, placement: Placement): () => void {
    const stage = new Stage();
    stage.setTheme(this.#host.theme);
    stage.scene.add(object);
    this.#added.set(stage, placement);
    this.#host.loop.invalidate();
    return () => {
      stage.scene.remove(object);
      this.#added.delete(stage);
      this.#host.loop.invalidate();
    };
  }

  request(): void {
    const { lens, cities, surface, data, upcoming } = this;
    const { loop } = this.#host;
    const now = performance.now();
    cities.request(lens);
    const covering = cities.shown
      .filter((city) => city.fade(this.#mayFade) === 1)
      .map(({ footprint }) => footprint);
    if (upcoming && data.isOpen) {
      this.upcoming = undefined;
      this.#course = new Course(
        upcoming.map((view) => view.lens),
        surface,
      );
      cities.prefetch(upcoming);
      data.prefetch(this.#course.tiles);
    }
    const next = this.#course?.after(lens);
    surface.request(lens, covering, next?.unpacked);
    const isAwaited = !this.#mayFade;
    const budgetMs = isAwaited
      ? 4 * PAINT_MS.most
      : clamp((now - this.#requestedAt) / 2, PAINT_MS.least, PAINT_MS.most);
    const hasPainted = surface.paint(budgetMs, next?.painted);
    this.#requestedAt = performance.now();
    this.route.lay(lens, `${data.groundVersion} ${this.#cityGround}`);

    // Whoever waits for the finished view is not kept waiting by unfinished ones.
    if (hasPainted && !isAwaited) loop.invalidate();
    else if (hasPainted || (this.#wasPending && !this.pending)) loop.tileArrived(this.pending);
    if (surface.unpainted) loop.wake();
    this.#wasPending = this.pending > 0;

    // On course, the next views are as urgent as this one, which will be gone in a moment.
    const isIdle = (): boolean => !!next || (!data.pending && !cities.pending);
    data.pump(isIdle);
    if (isIdle()) cities.pump(lens);
  }

  draw(pixelRatio: number): void {
    const { lens, cities, surface, route } = this;
    const host = this.#host;
    const { renderer } = host;
    const { shown, cold } = cities;
    const mayFade = this.#mayFade;

    // 1. Cameras, and what is drawn.
    route.line.aside = Math.max(0, ...shown.map(({ scene }) => scene.routeAside));
    const head = route.update(lens, this.#routeCamera, pixelRatio);
    const air = airOf(lens, host.theme);
    this.#stage.aim(lens);
    this.#materials.shared.set({
      ...cameraUniforms(lens, this.#stage.camera, pixelRatio),
      horizon: air.horizon,
      zenith: air.zenith,
      shadeColor: air.shade,
    });
    const drawn = shown.filter((city) => city.fade(mayFade) > 0);
    const cityPush = 1.5 * Math.max(0, ...drawn.map(({ opacity }) => opacity ** 2));
    const isFading = surface.arrange(lens, [air.limbHaze, cityPush, air.roundness], mayFade);
    for (const city of shown) city.arrange(pixelRatio, head, route.materials.shared.get('head'));
    host.announceFrame(head);

    // 2. Labels.
    host.labels.show(this.#placeLabels(drawn));

    // 3. Shadows. A city that is not yet seen is drawn once, under the Earth, to compile its shaders early.
    for (const { scene } of drawn) scene.castShadows();
    if (cold && !drawn.includes(cold)) {
      cold.scene.arrange(pixelRatio, head);
      cold.scene.castShadows();
      cold.scene.stage.render(renderer);
    }
    cities.cold = undefined;

    // 4. The Earth, added objects and the cities share one depth buffer. The route goes with the last of them.
    const added = [...this.#added].filter(
      ([, { origin }]) => lengthOf(along(origin, lens.eye, -1)) < lens.farM * 2,
    );
    for (const [stage, placement] of added) stage.aim(lensIn(lens, placement));
    renderer.state.buffers.color.setClear(...this.#sky.update(lens, air), 1, false);
    renderer.clear();
    renderer.autoClear = false;
    (drawn.at(-1)?.routeHome ?? this.#routeHome).add(route.line.group);
    for (const stage of [
      this.#stage,
      ...added.map(([each]) => each),
      ...drawn.map(({ scene }) => scene.stage),
    ])
      stage.render(renderer);
    renderer.autoClear = true;

    surface.readsAhead ||= !this.pending;
    this.#hasShown ||= !this.pending || host.stats.frames > 0;
    if (isFading || shown.some((city) => city.completeAt !== undefined && city.opacity < city.presence))
      host.loop.invalidate();
  }

  restore(): void {
    this.surface.forget();
    this.#hasShown = false;
    for (const { scene } of this.cities.live) scene.tiles.sunMaps.forget();
  }

  dispose(): void {
    for (const part of [this.cities, this.data, this.surface, this.route, this.#sky, this.#materials])
      part.dispose();
    for (const stage of this.#added.keys()) stage.scene.clear();
  }

  /** From afar the names of towns come first, and from near a city's own. */
  #placeLabels(cities: LiveCity[]): PlacedLabel[] {
    const { taken } = this.#host;
    const markers = [...taken];
    const sources = new Set(this.surface.shown.flatMap((id) => this.data.best(id) ?? []));
    const ofEarth = (): PlacedLabel[] => this.#names.place([...sources], this.lens, markers);
    const ofCities = (): PlacedLabel[] =>
      cities.toReversed().flatMap(({ scene, opacity }) => {
        const own = opacity > 0.6 ? scene.placeLabels() : [];
        taken.push(...own.map(([{ text }, box]) => ({ ...box, text })));
        return own;
      });
    return this.lens.pose.distanceM > 3000 ? [...ofEarth(), ...ofCities()] : [...ofCities(), ...ofEarth()];
  }

  /** The first view, and one that somebody waits for, are shown finished. */
  get #mayFade(): boolean {
    return this.#hasShown && !this.#host.loop.isAwaited;
  }
}

/** Without a GPU, filtered pictures and fine hills triple the cost of a frame, whatever its resolution. */
function isSoftware(renderer: WebGLRenderer): boolean {
  const gl = renderer.getContext();
  // Firefox gives the true name without the extension, and warns of that.
  const masked = String(gl.getParameter(gl.RENDERER));
  const info = /webkit/i.test(masked) && gl.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(
    info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : masked,
  );
}
