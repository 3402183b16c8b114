import { Group, Mesh, type ShaderMaterial, type WebGLRenderer } from 'three';
import { smoothstep } from '../../../base/maths.ts';
import { along, type Vec3 } from '../../../geo/lens.ts';
import { ancestorOf, type TileId } from '../../../tiles/earth/format.ts';
import { fixed } from '../../meshes/geometry.ts';
import { sameItems } from '../../meshes/maths.ts';
import type { MaterialSet } from '../../shading/material-set.ts';
import { numberOf } from '../data/earth-data.ts';
import { MAX_ZOOM, isCovered, type Footprint, type Terrain } from '../data/terrain.ts';
import type { EarthLens } from '../earth-lens.ts';
import { buildCap, buildPatch, type Patch } from './patch.ts';
import { Easel, Pictures, type Painter, type Picture } from './pictures.ts';
import { selectSurface, zoomOffsetOf, type Shown } from './select.ts';
import { surface } from './shaders.ts';

/** A picture that comes after its place was on screen fades in over this time. */
export const LATE_FADE_MS = 300;
const ROOT: TileId = { zoom: 0, x: 0, y: 0 };
const MAX_SPARE_PATCHES = 16;

export interface Layer {
  pictures: Pictures;
  covers(id: TileId): boolean;
}

/** The ground of the world and a region: patches of terrain, with painted pictures laid over them. */
export class Surface {
  readonly group = fixed(new Group());
  readonly easel: Easel;
  /** The map, then whatever is draped over it. */
  readonly layers: Layer[] = [];
  /** What covers the view, nearest first. */
  shown: Shown[] = [];
  /** How many pictures wait for time to be painted in. */
  unpainted = 0;
  /** Whether what lies just beyond a view is read too. The first view has the line to itself. */
  readsAhead = false;
  readonly #terrain: Terrain;
  /** For the map and for drapes, each with one picture and with two. */
  readonly #materials: ShaderMaterial[];
  /** The least recently used first. */
  readonly #patches = new Map<number, Patch & { madeFrom: unknown[] }>();
  readonly #caps = [1, -1].map(buildCap);
  readonly #meshes: Mesh[] = [];
  #selectedFor: unknown[] = [];
  #needed: TileId[] = [];
  #covering: Footprint[] = [];
  #hillCells = 32;

  constructor(terrain: Terrain, materials: MaterialSet, renderer: WebGLRenderer, map: Painter) {
    this.#terrain = terrain;
    this.easel = new Easel(renderer);
    this.addLayer(map, () => true);
    const own = ['centre', 'fine', 'coarse', 'mixing', 'air', 'finePicture', 'coarsePicture'];
    const draped = { transparent: true, premultipliedAlpha: true, depthWrite: false };
    this.#materials = [0, 1, 2, 3].map((i) =>
      materials.create(
        { ...surface, ...(i > 1 && draped), defines: { BLENDS: i % 2 > 0 } },
        Object.fromEntries(own.map((name) => [name, null])),
      ),
    );
  }

  addLayer(painter: Painter, covers: Layer['covers']): Layer {
    const layer = { pictures: new Pictures(painter, this.easel), covers };
    this.layers.push(layer);
    return layer;
  }

  setDetailed(detailed: boolean): void {
    this.#hillCells = detailed ? 64 : 32;
    this.easel.isSharp = detailed;
    for (const material of this.#materials) {
      material.defines.SHARP = detailed;
      material.needsUpdate = true;
    }
  }

  /** Chooses the tiles for a lens, less those under these cities, and has their data read, and that of `unpacked`. */
  request(lens: EarthLens, covering: Footprint[], unpacked?: TileId[]): void {
    const terrain = this.#terrain;
    const selectedFor = [
      lens,
      terrain.data.version,
      terrain.footprints,
      unpacked,
      this.readsAhead,
      ...covering,
    ];
    if (sameItems(selectedFor, this.#selectedFor)) return;
    this.#selectedFor = selectedFor;
    this.#covering = covering;
    this.shown = this.#select(lens);
    this.#needed = withParents(this.shown);
    terrain.data.want(this.#needed, this.readsAhead ? this.tilesAhead(lens) : [], unpacked ?? []);
  }

  /** The tiles whose pictures a view needs. */
  tilesPainted(lens: EarthLens): TileId[] {
    return withParents(this.#select(lens));
  }

  /** The existing tiles that a view needs, or will as soon as it turns or comes a little nearer. */
  tilesAhead(lens: EarthLens, unknownM = 0): TileId[] {
    const terrain = this.#terrain;
    const canSplit = ({ zoom, x, y }: TileId): boolean =>
      terrain.data.has({ zoom: zoom + 1, x: 2 * x, y: 2 * y });
    const wider = { ...lens, focalPx: lens.focalPx * 0.85 };
    // From far off all is in view already, and the cover should not wait for more.
    const finer = lens.station.heightM > 5e6 ? 0.25 : 0.45;
    const tiles = selectSurface(wider, { terrain, canSplit, finer, unknownM });
    return [...tiles.map((id) => ancestorOf(id, Math.max(id.zoom - 1, 0))), ...tiles];
  }

  /**
   * Paints for about this long, and at least one picture. If the tiles to come are known, it paints all of
   * the present view, and those with the time that is left. Returns whether the view has new pictures.
   */
  paint(budgetMs: number, toCome?: TileId[]): boolean {
    const until = performance.now() + budgetMs;
    const hasTime = (): boolean => performance.now() < until;
    let count = 0;
    const mayPaint = (): boolean => !count++ || !!toCome || hasTime();
    this.unpainted = 0;
    for (const { pictures, covers } of this.layers) {
      const [now, next] = [this.#needed, toCome ?? []].map((ids) =>
        pictures.opacity ? ids.filter(covers) : [],
      );
      this.unpainted += pictures.paint(now, mayPaint);
      pictures.paint(next, hasTime);
      pictures.trim(new Set([...now, ...next].map(numberOf)).size);
    }
    return count > 0;
  }

  /** Fills the group for the lens last requested. Returns whether a late picture is still fading in. */
  arrange(
    lens: EarthLens,
    air: [limbHaze: number, cityPush: number, roundness: number],
    mayFade: boolean,
  ): boolean {
    const now = performance.now();
    const zoomOffset = zoomOffsetOf(lens);
    let isFading = false;
    let count = 0;
    const add = (layer: number, id: TileId, { geometry, centre }: Patch, blends: boolean): void => {
      const { pictures, covers } = this.layers[layer];
      const fine = pictures.opacity && covers(id) ? pictures.best(id) : undefined;
      if (!fine) return;
      if (!mayFade) fine.lateAt = undefined;
      const fade = smoothstep(0, LATE_FADE_MS, now - (fine.lateAt ?? -Infinity));
      const coarse =
        fade < 1 || (blends && fine.zoom === id.zoom) ? pictures.best(id, fine.zoom - 1) : undefined;
      isFading ||= fade < 1;
      const material = this.#materials[(layer ? 2 : 0) + (coarse ? 1 : 0)];
      const values = {
        air,
        centre: along(centre, lens.eye, -1),
        mixing: [zoomOffset - id.zoom, fade, pictures.opacity],
        fine: placeOn(fine, id),
        coarse: placeOn(coarse ?? fine, id),
        finePicture: fine.texture,
        coarsePicture: (coarse ?? fine).texture,
      };
      const mesh = (this.#meshes[count] ??= fixed(new Mesh(), count));
      count++;
      Object.assign(mesh, { geometry, material });
      mesh.onBeforeRender = () => {
        for (const [name, value] of Object.entries(values)) material.uniforms[name].value = value;
        material.uniformsNeedUpdate = true;
      };
    };
    const patches = this.shown.map((id) => this.#patchOf(id));
    for (const layer of this.layers.keys())
      this.shown.forEach((id, i) => add(layer, id, patches[i], id.blends));
    for (const cap of this.#caps) if (mayShow(cap.centre, lens)) add(0, ROOT, cap, false);
    this.group.children = this.#meshes.slice(0, count);
    this.#meshes.length = count;
    for (const [key, { geometry }] of [...this.#patches].slice(0, -patches.length - MAX_SPARE_PATCHES)) {
      geometry.dispose();
      this.#patches.delete(key);
    }
    return isFading;
  }

  /** Drops all pictures, as after a lost context. */
  forget(): void {
    for (const { pictures } of this.layers) pictures.clear();
  }

  dispose(): void {
    this.forget();
    for (const { geometry } of [...this.#patches.values(), ...this.#caps]) geometry.dispose();
    this.#patches.clear();
  }

  #select(lens: EarthLens): Shown[] {
    const isOpen = (id: TileId): boolean => !this.#covering.some((city) => liesUnder(id, city));
    return selectSurface(lens, {
      terrain: this.#terrain,
      canSplit: (id) => id.zoom < MAX_ZOOM && isOpen(id),
    }).filter(isOpen);
  }

  #patchOf(id: TileId): Patch {
    const { data } = this.#terrain;
    const key = numberOf(id);
    const source = data.best(id);
    const parentSource = data.best(ancestorOf(id, Math.max(id.zoom - 1, 0))) ?? source;
    const cities = this.#terrain.footprintsNear(id);
    const hillCells = this.#hillCells;
    const madeFrom = [
      ...[source, parentSource].map((each) => each?.grids.ground && each.stamp),
      hillCells,
      ...cities,
    ];
    let patch = this.#patches.get(key);
    if (!patch || !sameItems(patch.madeFrom, madeFrom)) {
      patch?.geometry.dispose();
      patch = { ...buildPatch(id, { source, parentSource, cities, hillCells }), madeFrom };
    }
    const isHidden = cities.every((city) => this.#covering.includes(city));
    patch.geometry.setDrawRange(0, isHidden ? patch.openCount : Infinity);
    this.#patches.delete(key);
    this.#patches.set(key, patch);
    return patch;
  }
}

/** The tiles, and those that they blend with. */
function withParents(shown: Shown[]): TileId[] {
  const parents = shown.filter(({ blends }) => blends).map((id) => ancestorOf(id, id.zoom - 1));
  return [...new Map([ROOT, ...parents, ...shown].map((id) => [numberOf(id), id])).values()];
}

/** A tile's corner and side, as shares of the picture of itself or an ancestor. */
function placeOn(picture: Picture, { zoom, x, y }: TileId): Vec3 {
  const side = 2 ** (picture.zoom - zoom);
  return [x * side - picture.x, y * side - picture.y, side];
}

function liesUnder({ zoom, x, y }: TileId, city: Footprint): boolean {
  const side = 2 ** -zoom;
  return zoom > 8 && [0, 1, 2, 3].every((i) => isCovered(city, (x + (i & 1)) * side, (y + (i >> 1)) * side));
}

function mayShow(nearPole: Vec3, { eye, farM }: EarthLens): boolean {
  return Math.hypot(...along(nearPole, eye, -1)) < farM * 2 + 900_000;
}
