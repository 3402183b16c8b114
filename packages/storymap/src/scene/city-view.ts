import { samePose, type CameraPose } from '../geo/camera.ts';
import { lensOf, type Lens } from '../geo/lens.ts';
import type { CityIndex } from '../tiles/format.ts';
import { glide } from './camera/glide.ts';
import { CityScene } from './city/city-scene.ts';
import { Host } from './host/host.ts';
import { RouteLine } from './path/route-line.ts';
import type { CityView, CityViewOptions, MapControls, UpcomingPose } from './types.ts';

/**
 * Draws a baked city into a container, which it fills. Throws a `StorymapError` without WebGL 2.
 *
 * ```ts
 * const city = await openCity(webFolder(location.href), 'city/tileset.json');
 * const view = createCityView(container, { city, theme: 'night' });
 * await view.enableControls();
 * ```
 */
export function createCityView(container: HTMLElement, options: CityViewOptions): CityView {
  const host: Host = new Host(container, options, {
    pending: () => tiles.store.pending,
    restore: () => tiles.sunMaps.forget(),
    aim,
    restyle,
    request,
    draw,
    dispose,
  });
  const scene = new CityScene(host, options.city, options.onError);
  const { tiles } = scene;
  const route = new RouteLine(scene.materials);
  scene.stage.addOwn(route.group);
  let pose = overviewOf(options.city.index);
  let upcoming: UpcomingPose[] | undefined;
  let flight: ReturnType<typeof glide> | undefined;
  let controls: MapControls | undefined;

  function lensFor(each: CameraPose): Lens {
    return lensOf(each, host.viewport);
  }

  function aim(next = pose): void {
    pose = next;
    scene.aim(lensFor(pose));
    host.loop.invalidate(true);
  }

  function restyle(): void {
    scene.restyle();
    route.setTheme(host.theme);
  }

  function request(): void {
    tiles.request(scene.lens);
    if (upcoming) tiles.prefetch(upcoming.map((each) => ({ lens: lensFor(each), painted: each.painted })));
    upcoming = undefined;
  }

  function draw(pixelRatio: number): void {
    route.aside = scene.routeAside;
    const head = route.update(scene.lens);
    scene.arrange(pixelRatio, head);
    host.announceFrame(head);
    scene.castShadows();
    host.labels.show(scene.placeLabels());
    scene.renderAlone();
  }

  function dispose(): void {
    flight?.stop();
    for (const part of [controls, route, scene]) part?.dispose();
  }

  host.restyle();
  aim();

  const view: CityView = {
    ...host.hostedView(),
    ...scene.content(),
    get stats() {
      return host.stats;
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
    setRoute(next) {
      route.setRoute(next);
      scene.materials.keepRimOff(next);
      host.loop.invalidate();
    },
    setHead(distanceM, overview = 0) {
      if (distanceM !== route.headM || overview !== route.overview) host.loop.invalidate(true);
      route.headM = distanceM;
      route.overview = overview;
    },
    prefetch(poses) {
      upcoming = poses;
      host.loop.wake();
    },
    async enableControls() {
      const { attachControls } = await import('./camera/controls.ts');
      controls?.dispose();
      controls = attachControls(view, {
        lensFor,
        toCanvas: (x, y) => host.toCanvas(x, y),
        groundM: (x, z) => scene.groundM(x, z),
      });
      if (host.signal.aborted) controls.dispose();
      return controls;
    },
  };
  return view;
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
