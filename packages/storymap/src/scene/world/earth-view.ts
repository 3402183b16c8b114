import { clamp } from '../../base/maths.ts';
import { fromEcef, sameEarthPose, toEcef, type EarthPose } from '../../geo/earth.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import { along, fromScene, rayThrough, toScreen } from '../../geo/lens.ts';
import type { Local3, LonLat } from '../../geo/types.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import { glideBetween } from '../../timeline/journey/glide.ts';
import { animate, type Animation } from '../camera/glide.ts';
import { groundDepthM } from '../city/picking.ts';
import { Host } from '../host/host.ts';
import type { MapControls } from '../types.ts';
import type { LiveCity } from './cities/live-city.ts';
import { earthLensOf, isBehindGlobe, placementAt, toPlaced, type EarthLens } from './earth-lens.ts';
import { EarthScene } from './earth-scene.ts';
import { addDrape } from './paint/drape.ts';
import { isBehindHill, terrainDepthM } from './rays.ts';
import type { EarthPlaces, EarthPoint, EarthView, EarthViewOptions } from './types.ts';

const WHOLE_GLOBE: EarthPose = { at: [10, 25], heightM: 0, headingDeg: 0, pitchDeg: 0, distanceM: 16e6 };

/** Draws the Earth into a container, which it fills. Throws a `StorymapError` without WebGL 2. */
export function createEarthView(container: HTMLElement, options: EarthViewOptions): EarthView {
  const { lang, onError = () => {}, onCredits } = options;
  const host: Host = new Host(container, options, {
    pending: () => scene.pending,
    aim,
    restyle: () => scene.restyle(),
    request() {
      if (aimedOn !== scene.data.groundVersion) follow();
      scene.request();
    },
    draw: (pixelRatio) => scene.draw(pixelRatio),
    restore: () => scene.restore(),
    dispose() {
      flight?.stop();
      controls?.dispose();
      scene.dispose();
    },
  });
  const scene = new EarthScene(host, { lang, onError, onOpen: credit });
  const { cities, terrain, route } = scene;
  let places: EarthPlaces = options;
  let pose = WHOLE_GLOBE;
  let aimedOn = 0;
  let earth: Promise<Earth>;
  let earthCredits: string[] = [];
  let credited = '';
  let flight: Animation | undefined;
  let controls: MapControls | undefined;

  function lensFor(each: EarthPose): EarthLens {
    return earthLensOf(each, host.viewport);
  }

  /** A pose that was made without knowing the mountains is raised out of them. */
  function follow(): void {
    const heightM = Math.max(pose.heightM, terrain.groundM(pose.at) - pose.distanceM * 0.1 - 60);
    const lens = lensFor({ ...pose, heightM });
    const sunkM = terrain.groundM(lens.station.at) - 40 - lens.station.heightM;
    if (lens.pose.target.up !== scene.lens?.pose.target.up || sunkM > 0) host.loop.invalidate();
    scene.lens = sunkM > 0 ? lensFor({ ...pose, heightM: heightM + sunkM * 2 }) : lens;
    aimedOn = scene.data.groundVersion;
  }

  function aim(next = pose): void {
    pose = next;
    follow();
    cities.aim(scene.lens);
    host.loop.invalidate(true);
  }

  function credit(): void {
    const lines = [...new Set([...earthCredits, ...cities.credits])];
    if (lines.join() !== credited && !host.signal.aborted) onCredits?.(lines);
    credited = lines.join();
  }

  function show(before?: EarthPlaces): void {
    const keys = [
      'world',
      'region',
      'regionRevision',
      ...(places.region ? ['folder' as const] : []),
    ] as const;
    if (keys.some((key) => places[key] !== before?.[key])) {
      const opening = (earth = scene.data.open(places));
      void opening.then(({ attribution }) => {
        if (earth === opening) earthCredits = attribution;
        credit();
      });
    }
    scene.borders = places.borders ?? true;
    cities.setPlaces(places);
  }

  /** The cities that are solid enough to be pointed at, nearest first. */
  function solidCities(): LiveCity[] {
    return cities.shown.filter(({ opacity }) => opacity > 0.5).reverse();
  }

  /** The nearest ground at a pixel. A city's own counts even where the region's lies a little higher. */
  function groundUnder(x: number, y: number): { depthM: number; city?: LiveCity } {
    const depthM = terrainDepthM(scene.lens, rayThrough(scene.lens, x, y), terrain);
    for (const city of solidCities()) {
      const { tiles, lens } = city.scene;
      const ownM = groundDepthM(tiles.drawn, lens.eye, rayThrough(lens, x, y));
      if (ownM < depthM * 1.5) return { depthM: ownM, city };
    }
    return { depthM };
  }

  function groundAt(clientX: number, clientY: number): EarthPoint | undefined {
    const { lens } = scene;
    const [x, y] = host.toCanvas(clientX, clientY);
    const { depthM } = groundUnder(x, y);
    return depthM < lens.farM ? fromEcef(along(lens.eye, rayThrough(lens, x, y), depthM)) : undefined;
  }

  function project(at: LonLat, heightM = scene.groundM(at)): { x: number; y: number } | undefined {
    const [x, y, depthM] = toScreen(scene.lens, ...toEcef(at, heightM));
    // Land can lie below the sea, which hides nothing there.
    return depthM > 0 && !isBehindGlobe(scene.lens, toEcef(at, Math.max(heightM, 1))) ? { x, y } : undefined;
  }

  host.restyle();
  aim();
  show();

  const view: EarthView = {
    ...host.hostedView(),
    get stats() {
      return host.stats;
    },
    get pose() {
      return pose;
    },
    get earth() {
      return earth;
    },
    setPose(next) {
      flight?.stop();
      if (!sameEarthPose(next, pose)) aim({ ...next, at: [next.at[0], next.at[1]] });
    },
    flyTo(next) {
      flight?.stop();
      const poseAt = glideBetween(pose, next);
      const highestM = Math.max(pose.distanceM, next.distanceM, greatCircleM(pose.at, next.at));
      const zooms = Math.log2(highestM ** 2 / pose.distanceM / next.distanceM);
      flight = animate(clamp(700 + 130 * zooms, 0, 3500), (t) => aim(t < 1 ? poseAt(t) : next));
      return flight.done;
    },
    setPlaces(changes) {
      const before = places;
      places = { ...places, ...changes };
      show(before);
    },
    setRoute(next) {
      route.setRoute(next);
      host.loop.invalidate();
    },
    setHead(distanceM, overview = 0) {
      if (distanceM !== route.headM || overview !== route.line.overview) host.loop.invalidate(true);
      route.headM = distanceM;
      route.line.overview = overview;
    },
    prefetch(poses) {
      scene.upcoming = poses.map((each) => ({ lens: lensFor(each), painted: each.painted }));
      host.loop.wake();
    },
    openCity: (id) => cities.open(id),
    onCity: (listener) => cities.onCity(listener),
    async pick(clientX, clientY) {
      const ground = groundAt(clientX, clientY);
      const { depthM, city } = groundUnder(...host.toCanvas(clientX, clientY));
      for (const each of solidCities()) {
        const { eye } = each.scene.lens;
        const hit = await each.content.pick(clientX, clientY);
        const awayM = ({ east, north, up }: Local3): number =>
          Math.hypot(east - eye[0], up - eye[1], north + eye[2]);
        if (hit && (each === city || awayM(hit.point) < depthM * 1.5))
          return { at: hit.at, heightM: hit.point.up, city: each.near.id, building: hit.building };
      }
      return ground;
    },
    groundAt,
    groundM: (at) => scene.groundM(at),
    project,
    isHidden(at, heightM = scene.groundM(at)) {
      const point = toEcef(at, heightM);
      const isBehindHouse = ({ content, placement }: LiveCity): boolean =>
        content.isHidden(fromScene(toPlaced(placement, point)));
      return (
        !project(at, heightM) || isBehindHill(scene.lens, point, terrain) || solidCities().some(isBehindHouse)
      );
    },
    add(object, at, heightM = scene.groundM(at)) {
      object.position.set(0, heightM, 0);
      return scene.add(object, placementAt(at));
    },
    drape: (bbox, paint) => addDrape(scene.surface, bbox, paint, () => host.loop.invalidate()),
    async enableControls() {
      const { attachEarthControls } = await import('./controls.ts');
      controls?.dispose();
      controls = attachEarthControls(view, {
        lensFor,
        toCanvas: (x, y) => host.toCanvas(x, y),
        depthAt: (x, y) => groundUnder(x, y).depthM,
      });
      if (host.signal.aborted) controls.dispose();
      return controls;
    },
  };
  return view;
}
