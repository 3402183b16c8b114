import { StorymapError, messageOf } from '../../../base/errors.ts';
import type { Folder } from '../../../base/files.ts';
import { smoothstep } from '../../../base/maths.ts';
import { bboxCentre, bboxSizeM } from '../../../geo/bbox.ts';
import { toEcef } from '../../../geo/earth.ts';
import { along, type Vec3 } from '../../../geo/lens.ts';
import type { Bbox } from '../../../geo/types.ts';
import type { City } from '../../../tiles/open-city.ts';
import type { Host } from '../../host/host.ts';
import { lengthOf } from '../../meshes/maths.ts';
import { openStoryCity } from '../../open-story-city.ts';
import { footprintOf, type Footprint, type Terrain } from '../data/terrain.ts';
import type { EarthLens } from '../earth-lens.ts';
import type { EarthPlaces, NearCity } from '../types.ts';
import { LiveCity } from './live-city.ts';

/** One of a story's cities, whether or not it has been opened. */
interface Site {
  entry: EarthPlaces['cities'][number];
  folder: Folder;
  ball?: { centre: Vec3; radiusM: number };
  opening?: Promise<City>;
  opened?: { city: City; footprint: Footprint };
  failedAt?: number;
  live?: LiveCity;
  /** The same city before it was baked again, shown until `live` is complete. */
  former?: LiveCity;
}

export interface CitiesOptions {
  onOpen(): void;
  onGround(): void;
  onError(error: Error): void;
}

// Distances in units of the one within which a city is solid.
const GONE = 2.2;
const FREED = 3;
const OPENED = 6;
/** Live cities that are not in view, besides the next one. */
const MAX_IDLE = 1;
const RETRY_AFTER_MS = 30_000;
/** A city that is slow to come is shown in parts after this time. */
const MAX_WAIT_MS = 1500;

/** Opens a story's cities as the camera nears them, and frees them when it has left. */
export class Cities {
  /** To be drawn, the farthest first. */
  shown: LiveCity[] = [];
  /** A new city whose shaders have yet to be compiled. */
  cold?: LiveCity;
  readonly #host: Host;
  readonly #terrain: Terrain;
  readonly #options: CitiesOptions;
  readonly #listeners = new Set<(city: NearCity) => void>();
  readonly #inViewSince = new WeakMap<LiveCity, number>();
  #sites: Site[] = [];
  #awaited: Site[] = [];
  #next?: { site: Site; views: { lens: EarthLens; painted?: boolean }[] };
  #retired?: LiveCity;

  constructor(host: Host, terrain: Terrain, options: CitiesOptions) {
    this.#host = host;
    this.#terrain = terrain;
    this.#options = options;
  }

  get live(): LiveCity[] {
    return this.#sites.flatMap(({ live, former }) => [former ?? [], live ?? []].flat());
  }

  get credits(): string[] {
    return this.#sites.flatMap(({ opened }) => opened?.city.index.attribution ?? []);
  }

  get pending(): number {
    let count = 0;
    for (const { live, opened, failedAt } of this.#awaited) {
      if (live?.isInView) count += live.scene.tiles.store.pending + live.ground.pending;
      else if (!opened && !failedAt) count++;
    }
    return count;
  }

  setPlaces({ cities, folder }: EarthPlaces): void {
    const old = new Map(this.#sites.map((site) => [site.entry.id, site]));
    this.#sites = cities.map(({ id, city, bbox, revision }) => {
      const entry = { id, city, bbox, revision };
      const before = old.get(id);
      old.delete(id);
      if (before?.folder === folder && JSON.stringify(before.entry) === JSON.stringify(entry)) return before;
      if (before?.former) this.#retire(before.live);
      return { entry, folder, ball: bbox && ballOf(bbox, 0), former: before?.former ?? before?.live };
    });
    for (const site of old.values()) this.#free(site);
    this.shown = this.shown.filter(({ near }) => !near.signal.aborted);
    this.#next = undefined;
    this.#noteFootprints();
  }

  async open(id: string): Promise<City> {
    const site = this.#sites.find(({ entry }) => entry.id === id);
    if (!site) throw new StorymapError(`The story has no city "${id}".`);
    return this.#open(site);
  }

  onCity(listener: (city: NearCity) => void): () => void {
    this.#listeners.add(listener);
    for (const { live } of this.#sites) if (live) listener(live.near);
    return () => void this.#listeners.delete(listener);
  }

  aim(lens: EarthLens): void {
    for (const site of this.#sites)
      for (const each of [site.live, site.former]) each?.aim(lens, presenceAt(awayOf(site, lens)));
  }

  /** Opens, frees and asks for tiles as a lens needs it. */
  request(lens: EarthLens): void {
    const byDistance = this.#sites
      .map((site) => ({ site, away: awayOf(site, lens) }))
      .sort((a, b) => a.away - b.away);
    let idle = 0;
    this.shown = [];
    this.#awaited = [];
    for (const { site, away } of byDistance) {
      const presence = presenceAt(away);
      if (away < OPENED) this.#open(site).catch(() => {});
      if (presence) this.#awaited.push(site);
      if (presence && site.opened && !site.live && (idle < MAX_IDLE || mayBeInView(site, lens)))
        this.#enliven(site, lens);
      const { live } = site;
      for (const each of [live, site.former]) each?.aim(lens, presence);
      if (live?.isInView) this.#requestTiles(live);
      if (site.former && (site.failedAt || !site.former.isInView || live?.completeAt !== undefined)) {
        if (live?.completeAt) live.completeAt = -Infinity;
        this.#retire(site.former);
        site.former = undefined;
      }
      const drawn = site.former ?? live;
      site.former?.scene.tiles.request(site.former.scene.lens);
      if (drawn?.isInView) this.shown.unshift(drawn);
      else if (
        live &&
        site !== this.#next?.site &&
        (away > FREED || (idle++ >= MAX_IDLE && !mayBeInView(site, lens)))
      )
        this.#free(site);
    }
  }

  /** Names the views to come. The cities in view, and the next one to be seen, fetch ahead for them. */
  prefetch(views: { lens: EarthLens; painted?: boolean }[]): void {
    const viewsOf = (site: Site): typeof views => views.filter(({ lens }) => awayOf(site, lens) < GONE);
    const others = this.#sites.filter(({ live }) => !live?.isInView);
    const next = views.map(({ lens }) => others.find((site) => awayOf(site, lens) < GONE)).find(Boolean);
    this.#next = next && { site: next, views: viewsOf(next) };
    for (const site of this.#sites) if (site.live?.isInView) fetchAhead(site.live, viewsOf(site));
  }

  /** Starts on the next city. Called while nothing on screen waits for the line. */
  pump(lens: EarthLens): void {
    if (!this.#next?.views.length) return;
    const { site, views } = this.#next;
    if (!site.opened) return void this.#open(site).catch(() => {});
    fetchAhead(site.live ?? this.#enliven(site, lens), views);
    this.#next.views = [];
  }

  dispose(): void {
    this.#listeners.clear();
    for (const site of this.#sites.splice(0)) this.#free(site);
    this.#retired?.scene.dispose();
    this.shown = [];
  }

  #open(site: Site): Promise<City> {
    if (site.failedAt && performance.now() - site.failedAt > RETRY_AFTER_MS) site.opening = undefined;
    if (site.opening) return site.opening;
    const { signal, loop } = this.#host;
    const hasFailed = !!site.failedAt;
    if (hasFailed) site.failedAt = Infinity;
    site.opening = openStoryCity(site.entry, site.folder, signal);
    site.opening.then(
      (city) => {
        if (!this.#sites.includes(site)) return;
        site.opened = { city, footprint: footprintOf(city) };
        site.ball = ballOf(city.index.bbox, city.index.terrain ? city.index.minUpM : 0);
        site.failedAt = undefined;
        this.#noteFootprints();
        this.#options.onOpen();
      },
      (cause: unknown) => {
        site.failedAt = performance.now();
        loop.invalidate();
        if (hasFailed || signal.aborted) return;
        const message = `The city "${site.entry.id}" cannot be shown in 3D. ${messageOf(cause)}`;
        this.#options.onError(new StorymapError(message, { cause }));
      },
    );
    return site.opening;
  }

  #noteFootprints(): void {
    this.#terrain.footprints = this.#sites.flatMap(
      ({ opened, former }) => (opened ?? former)?.footprint ?? [],
    );
    this.#options.onGround();
  }

  #enliven(site: Site, lens: EarthLens): LiveCity {
    const { onGround: ground, onError: error } = this.#options;
    const { city, footprint } = site.opened!;
    const live = (site.live = new LiveCity(this.#host, site.entry.id, city, footprint, { ground, error }));
    if (!this.#retired) this.cold = live;
    live.aim(lens, 0);
    live.scene.tiles.request(live.scene.lens);
    ground();
    for (const listener of this.#listeners) listener(live.near);
    return live;
  }

  #requestTiles(live: LiveCity): void {
    const { tiles, lens } = live.scene;
    tiles.request(lens);
    if (live.completeAt !== undefined) return;
    const now = performance.now();
    const since = this.#inViewSince.get(live);
    // One that was fetched ahead is there at once, and needs no fade.
    if (!tiles.store.pending) live.completeAt = since === undefined ? -Infinity : now;
    else if (since === undefined) this.#inViewSince.set(live, now);
    else if (now - since > MAX_WAIT_MS) live.completeAt = now;
  }

  #free(site: Site): void {
    for (const each of [site.former, site.live]) this.#retire(each);
    site.former = site.live = undefined;
  }

  #retire(live: LiveCity | undefined): void {
    if (!live) return;
    live.retire();
    if (this.cold === live) this.cold = undefined;
    // The last one that was drawn holds the shaders.
    if (this.#retired && live.completeAt === undefined) return live.scene.dispose();
    this.#retired?.scene.dispose();
    this.#retired = live;
  }
}

function ballOf(bbox: Bbox, heightM: number): Site['ball'] {
  const { widthM, heightM: depthM } = bboxSizeM(bbox);
  return { centre: toEcef(bboxCentre(bbox), heightM), radiusM: Math.hypot(widthM, depthM) / 2 };
}

/** From the eye, in units of the distance within which the city is solid. 0 until it is known where it lies. */
function awayOf({ ball }: Site, { eye }: EarthLens): number {
  return ball ? lengthOf(along(ball.centre, eye, -1)) / (7000 + ball.radiusM * 4) : 0;
}

function presenceAt(away: number): number {
  return 1 - smoothstep(1, GONE, away);
}

/** Whether its ball meets the cone around the view. */
function mayBeInView({ ball }: Site, { eye, forward, width, height, focalPx }: EarthLens): boolean {
  const offset = along(ball!.centre, eye, -1);
  const awayM = lengthOf(offset);
  const offAxis = 2 * Math.asin(lengthOf(along(forward, offset, -1 / awayM)) / 2);
  const radiusM = ball!.radiusM * 1.2;
  return (
    awayM < radiusM ||
    offAxis < Math.atan((Math.hypot(width, height) * 0.75) / focalPx) + Math.asin(radiusM / awayM)
  );
}

function fetchAhead(live: LiveCity, views: { lens: EarthLens; painted?: boolean }[]): void {
  const own = views
    .map(({ lens, painted }) => ({ ...live.lensFor(lens), painted }))
    .filter((view) => view.isInView);
  // A store fetches ahead only behind a view of its own.
  if (!live.isInView && own.length) live.scene.tiles.request(own[0].lens);
  live.scene.tiles.prefetch(own);
}
