import { clamp } from '../base/maths.ts';
import { samePose, type CameraPose } from '../geo/camera.ts';
import {
  along,
  fromScene,
  lensOf,
  rayThrough,
  toScene,
  toScreen,
  type Lens,
  type Vec3,
} from '../geo/lens.ts';
import { resolveTheme } from '../themes/themes.ts';
import type { CityIndex } from '../tiles/format.ts';
import { glide } from './camera/glide.ts';
import { veilRadiusPx } from './city/buildings/veil.ts';
import { groundDepthM, pickAt } from './city/picking.ts';
import { CityTiles } from './city/tiles/city-tiles.ts';
import { FrameLoop } from './host/frame-loop.ts';
import { Stage } from './host/stage.ts';
import { Labels } from './labels/labels.ts';
import type { LabelBox } from './labels/layout.ts';
import { RouteLine } from './path/route-line.ts';
import { Materials } from './shading/materials.ts';
import type { CityView, CityViewOptions, Insets, MapControls, Stats, UpcomingPose } from './types.ts';

/** Finer than this no eye can tell, and a phone's GPU can. */
const MAX_PIXEL_RATIO = 2;

/** Draws a baked city into a container, which it fills. Throws a `StorymapError` without WebGL 2. */
export function createCityView(container: HTMLElement, options: CityViewOptions): CityView {
  const { city, onError = () => {} } = options;
  let quality = options.quality ?? 'auto';
  const materials = new Materials(city.index);
  const stage = new Stage(materials, quality !== 'low', container, fullPixelRatio());
  const { renderer, scene, camera } = stage;
  const canvas = renderer.domElement;
  const loop = new FrameLoop({ prepare, draw, isAdaptive: () => quality === 'auto' });
  const tiles = new CityTiles(city, materials, () => loop.tileArrived(tiles.store.pending), onError);
  const route = new RouteLine(materials);
  const labels = new Labels(options.lang);
  stage.addOwn(tiles.group, route.group);

  const root = document.createElement('div');
  const overlay = document.createElement('div');
  root.style.cssText = 'position:relative;width:100%;height:100%;overflow:hidden;isolation:isolate';
  overlay.style.cssText = 'position:absolute;inset:0;pointer-events:none';
  root.append(canvas, labels.element, overlay);
  container.append(root);

  const counts = { frames: 0, drawCalls: 0, triangles: 0 };
  const drawListeners = new Set<() => void>();
  const lifetime = new AbortController();
  let pose = overviewOf(city.index);
  let insets: Insets = { top: 0, right: 0, bottom: 0, left: 0 };
  let size = { width: root.clientWidth, height: root.clientHeight };
  let lens: Lens;
  /** The head's x, y and depth in the last frame. */
  let head: Vec3 | undefined;
  let taken: LabelBox[] = [];
  let upcoming: UpcomingPose[] | undefined;
  let flight: ReturnType<typeof glide> | undefined;
  let controls: MapControls | undefined;
  let contextLost = false;

  function lensFor(each: CameraPose): Lens {
    return lensOf(each, { width: size.width || 1, height: size.height || 1, insets });
  }

  function aim(next = pose): void {
    pose = next;
    lens = lensFor(pose);
    stage.aim(lens);
    loop.invalidate(true);
  }

  function restyle(theme = tiles.coloring.theme): void {
    tiles.coloring = { ...tiles.coloring, mix: tiles.coloring?.mix ?? 0, theme };
    tiles.detailed = quality !== 'low';
    materials.setLook(theme, tiles.detailed);
    for (const part of [stage, route, labels]) part.setTheme(theme);
    root.style.background = theme.sky.horizon;
    // An opaque canvas is black until it is drawn on.
    if (!counts.frames) canvas.style.opacity = '0';
    loop.invalidate();
  }

  function prepare(): number | undefined {
    if (!size.width || !size.height || contextLost) return undefined;
    tiles.request(lens);
    if (upcoming) tiles.prefetch(upcoming.map((each) => ({ lens: lensFor(each), painted: each.painted })));
    upcoming = undefined;
    return tiles.store.pending;
  }

  function draw(scale: number): void {
    const full = fullPixelRatio();
    const pixelRatio = Math.max(full * scale, Math.min(full, 0.5));
    stage.begin(lens, pixelRatio);
    head = route.update(lens);
    if (head)
      materials.shared.set({
        veil: [
          head[0] * pixelRatio,
          (lens.height - head[1]) * pixelRatio,
          1 / (veilRadiusPx(lens) * pixelRatio),
          head[2],
        ],
      });
    tiles.arrange(lens, head);
    taken = head ? [{ x: head[0], y: head[1], halfWidth: 14, halfHeight: 14, angle: 0 }] : [];
    for (const listener of drawListeners) listener();
    if (tiles.detailed) tiles.castShadows(renderer, lens, stage.shadowCasters());
    labels.update(tiles.drawn, lens, insets, taken);
    stage.render(lens);
    // A first frame without tiles only readies the shaders, and is not worth compositing.
    if (counts.frames || !tiles.store.pending) canvas.style.opacity = '';
    counts.frames++;
    counts.drawCalls = renderer.info.render.calls;
    counts.triangles = renderer.info.render.triangles;
  }

  /** From client coordinates to the canvas's own, through any CSS scaling. */
  function toCanvas(clientX: number, clientY: number): [x: number, y: number] {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return [((clientX - left) * lens.width) / width, ((clientY - top) * lens.height) / height];
  }

  const resizes = new ResizeObserver(() => {
    if (size.width === root.clientWidth && size.height === root.clientHeight) return;
    size = { width: root.clientWidth, height: root.clientHeight };
    aim();
  });
  const crossings = new IntersectionObserver((entries) => loop.setOnScreen(entries.at(-1)!.isIntersecting));
  resizes.observe(root);
  crossings.observe(root);
  const { signal } = lifetime;
  canvas.addEventListener(
    'webglcontextlost',
    () => {
      contextLost = true;
      canvas.style.opacity = '0';
    },
    { signal },
  );
  canvas.addEventListener(
    'webglcontextrestored',
    () => {
      contextLost = false;
      tiles.sunMaps.forget();
      loop.invalidate();
    },
    { signal },
  );
  restyle(resolveTheme(options.theme));
  aim();

  const view: CityView = {
    city,
    canvas,
    overlay,
    three: { scene, camera, renderer },
    get stats(): Stats {
      return { ...counts, tilesPending: tiles.store.pending };
    },
    get pose() {
      return pose;
    },
    setPose(next) {
      flight?.stop();
      if (!samePose(next, pose)) aim({ ...next, target: { ...next.target } });
    },
    flyTo(next) {
      flight?.stop();
      flight = glide(pose, next, aim);
      return flight.done;
    },
    setInsets(next) {
      if (JSON.stringify(next) === JSON.stringify(insets)) return;
      insets = { ...next };
      aim();
    },
    setTheme(next) {
      const theme = resolveTheme(next);
      if (JSON.stringify(theme) !== JSON.stringify(tiles.coloring.theme)) restyle(theme);
    },
    setQuality(next) {
      if (next === quality) return;
      quality = next;
      restyle();
    },
    setRoute(next) {
      route.setRoute(next);
      loop.invalidate();
    },
    setHead(distanceM) {
      if (distanceM !== route.headM) loop.invalidate(true);
      route.headM = distanceM;
    },
    setPaint(from, to, share) {
      // A paint that does not show is left out, so that nothing is fetched or redrawn for it.
      const mix = from === to ? 0 : clamp(share, 0, 1);
      const next = { from: mix < 1 ? from : to, to: mix > 0 && mix < 1 ? to : undefined, mix: mix % 1 };
      const { coloring } = tiles;
      if (coloring.from === next.from && coloring.to === next.to && coloring.mix === next.mix) return;
      tiles.coloring = { ...coloring, ...next };
      loop.invalidate(true);
    },
    prefetch(poses) {
      upcoming = poses;
      loop.wake();
    },
    settled: () => loop.settled().then(() => labels.finishFades()),
    async pick(clientX, clientY) {
      const [x, y] = toCanvas(clientX, clientY);
      const { depthM, tile, id } = pickAt(tiles.drawn, lens, x, y, head);
      if (!(depthM < lens.farM)) return undefined;
      const point = fromScene(along(lens.eye, rayThrough(lens, x, y), depthM));
      const facts = tile && (await tiles.store.factsOf(tile));
      return { point, at: city.frame.toLonLat(point), building: facts?.buildings[facts.rows[id!]] };
    },
    groundAt(clientX, clientY) {
      const ray = rayThrough(lens, ...toCanvas(clientX, clientY));
      let depthM = groundDepthM(tiles.drawn, lens.eye, ray);
      // Beyond the city, or before its tiles have come, the ground is taken to be level.
      if (depthM === Infinity) depthM = ((city.index.terrain ? pose.target.up : 0) - lens.eye[1]) / ray[1];
      return depthM > 0 && depthM < lens.farM ? fromScene(along(lens.eye, ray, depthM)) : undefined;
    },
    project(point) {
      const [x, y, depthM] = toScreen(lens, ...toScene(point));
      return depthM > 0 ? { x, y } : undefined;
    },
    isHidden(point) {
      const [x, y, depthM] = toScreen(lens, ...toScene(point));
      // The margin keeps a point from being hidden by the roof or the ground that it stands on.
      const reachM = depthM * 0.995 - 1;
      return depthM <= 0 || pickAt(tiles.drawn, lens, x, y, head, reachM).depthM < reachM;
    },
    keepClear({ x, y, width, height }) {
      taken.push({
        x: x + width / 2,
        y: y + height / 2,
        halfWidth: width / 2,
        halfHeight: height / 2,
        angle: 0,
      });
    },
    async enableControls() {
      const { attachControls } = await import('./camera/controls.ts');
      controls?.dispose();
      const groundM = (x: number, z: number): number =>
        city.index.maxUpM - groundDepthM(tiles.drawn, [x, city.index.maxUpM, z], [0, -1, 0]);
      controls = attachControls(view, { lensFor, toCanvas, groundM });
      if (signal.aborted) controls.dispose();
      return controls;
    },
    add(object, at) {
      if (at) object.position.set(...toScene(at));
      scene.add(object);
      loop.invalidate();
      return () => {
        scene.remove(object);
        loop.invalidate();
      };
    },
    onDraw(listener) {
      drawListeners.add(listener);
      return () => void drawListeners.delete(listener);
    },
    invalidate: () => loop.invalidate(),
    dispose() {
      if (signal.aborted) return;
      lifetime.abort();
      loop.stop();
      flight?.stop();
      resizes.disconnect();
      crossings.disconnect();
      drawListeners.clear();
      labels.finishFades();
      for (const part of [controls, tiles, route, materials, stage]) part?.dispose();
      root.remove();
    },
  };
  return view;
}

function fullPixelRatio(): number {
  return Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
}

function overviewOf({
  extent: { minEast, minNorth, maxEast, maxNorth },
  minUpM,
  terrain,
}: CityIndex): CameraPose {
  return {
    target: { east: (minEast + maxEast) / 2, north: (minNorth + maxNorth) / 2, up: terrain ? minUpM : 0 },
    headingDeg: 0,
    pitchDeg: 45,
    distanceM: Math.max(maxEast - minEast, maxNorth - minNorth),
  };
}
