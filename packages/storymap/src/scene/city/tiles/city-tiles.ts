import { DoubleSide, FrontSide, Group, type Object3D, type WebGLRenderer } from 'three';
import { along, type Lens, type Vec3 } from '../../../geo/lens.ts';
import type { City, TileNode } from '../../../tiles/open-city.ts';
import { frustumTest, selectTiles, type BoxTest } from '../../../tiles/select.ts';
import { readTile } from '../../../tiles/tile-read.ts';
import type { Focus } from '../../../timeline/subject/types.ts';
import { fixed } from '../../meshes/geometry.ts';
import { sameItems } from '../../meshes/maths.ts';
import type { Materials } from '../../shading/materials.ts';
import { SunMaps, overlaps, regionOf, withShadow } from '../../shading/sun-maps.ts';
import { edgeReachM } from '../../shading/uniform-values.ts';
import { GivingWay } from '../buildings/giving-way.ts';
import type { Coloring } from '../buildings/tile-buildings.ts';
import { findVeiled, sightlineTo } from '../buildings/veil.ts';
import { blankTile } from './blank-tile.ts';
import { coverOf, parentsOf, type Cover } from './cover.ts';
import { TileStore } from './tile-store.ts';
import { Tile } from './tile.ts';

const CASTERS_WITHIN_M = 900;
/** What so many of the next views surely need is fetched before anything that they only might. */
const SURE_FIRST_VIEWS = 12;

/** The part of the city that a view shows: which tiles, and which of their meshes. */
export class CityTiles {
  readonly group = fixed(new Group());
  readonly store: TileStore<Tile>;
  readonly sunMaps: SunMaps;
  /** On screen in the last frame, nearest first. */
  drawn: Tile[] = [];
  coloring!: Coloring;
  focus: Focus[] = [];
  /** With shadows and outlines. */
  detailed = false;
  readonly #root: TileNode;
  readonly #parents: Map<TileNode, TileNode>;
  readonly #materials: Materials;
  readonly #blank: Tile;
  readonly #givingWay = new GivingWay();
  #onScreen!: BoxTest;
  #wanted: TileNode[] = [];
  #painted = false;
  /** The cover is the wanted tiles themselves, and the store knows that. */
  #steady = false;
  #cover: Cover = new Map();

  constructor(city: City, materials: Materials, onChange: () => void, onError: (error: Error) => void) {
    this.#root = city.root;
    this.#parents = parentsOf(city.root);
    this.#materials = materials;
    this.#blank = blankTile(city.root, materials);
    this.sunMaps = new SunMaps(materials, city.index);
    const decode = (node: TileNode, bytes: Uint8Array): Tile =>
      new Tile(node, readTile(bytes), materials, city.index.terrain);
    this.store = new TileStore({ folder: city.folder, decode, nextTurn: afterFrame, onChange, onError });
  }

  /** Asks for the tiles that a lens needs, and for the parents of any that fail. */
  request(lens: Lens): void {
    this.#onScreen = frustumTest(lens);
    const visible = selectTiles(this.#root, lens, this.#onScreen);
    const casters = this.#castersFor(lens, this.#onScreen);
    const wanted = casters.length ? [...new Set([...visible, ...casters])] : visible;
    const painted = !!(this.coloring.from ?? this.coloring.to);
    // Most frames need what the one before did.
    this.#steady &&= painted === this.#painted && sameItems(wanted, this.#wanted);
    if (this.#steady) return;
    this.#wanted = wanted;
    this.#painted = painted;
    const asked = new Set(wanted);
    for (const node of asked) {
      const parent = this.#parents.get(node);
      if (parent?.content && this.store.hasFailed(node)) asked.add(parent);
    }
    this.store.want([...asked], painted);
  }

  prefetch(views: { lens: Lens; painted?: boolean }[]): void {
    const needs = views.map(({ lens }) => {
      const onScreen = frustumTest(lens);
      // The camera turns and dips between two poses, so each also takes a wider and a nearer view.
      const wider = frustumTest({ ...lens, focalPx: lens.focalPx * 0.8 });
      const nearer = { ...lens, eye: along(lens.eye, lens.forward, lens.pose.distanceM * 0.12) };
      return {
        sure: [...selectTiles(this.#root, lens, onScreen), ...this.#castersFor(lens, onScreen)],
        likely: [...selectTiles(this.#root, lens, wider), ...selectTiles(this.#root, nearer, wider)],
      };
    });
    const all = needs.map(({ sure, likely }) => [...sure, ...likely]);
    const soon = needs.slice(0, SURE_FIRST_VIEWS).flatMap(({ sure }) => sure);
    this.store.prefetch(
      [...new Set([...soon, ...all.flat()])],
      all.filter((_, i) => views[i].painted).flat(),
    );
  }

  /** Fills the group for the lens last requested. */
  arrange(lens: Lens, head: Vec3 | undefined): void {
    if (!this.#steady) {
      const isLoaded = (node: TileNode): boolean => !!this.store.get(node);
      this.#cover = coverOf(this.#wanted, this.#parents, isLoaded);
      this.store.trim([...this.#cover.keys()]);
      this.#steady = this.#wanted.every(isLoaded) && !this.store.pending;
    }
    const cover = this.#cover;
    const onScreen = this.#onScreen;
    const outlined =
      this.detailed &&
      this.coloring.theme.buildings.edgeOpacity > 0 &&
      frustumTest({ ...lens, farM: edgeReachM(lens) });
    const { forward } = lens;
    const sightline = head && sightlineTo(lens, head, this.focus);
    const objects: Object3D[] = [];
    function add(object: Object3D | undefined): void {
      // Within each kind of mesh, the nearest tile is drawn first.
      if (object) object.renderOrder = Math.floor(object.renderOrder) + objects.push(object) / 1000;
    }
    this.drawn = [];
    for (const node of cover.keys()) {
      const tile = this.store.get(node)!;
      const standsInFor = cover.get(node);
      const { buildings, ground, trees } = tile;
      buildings?.setColors(this.coloring, tile.facts, standsInFor);
      if (!onScreen(tile.box)) continue;
      this.drawn.push(tile);
      ground.mesh.material = standsInFor
        ? this.#materials.groundBeneath
        : this.#materials.groundFor(tile.box);
      if (ground.part.cull(forward, onScreen)) add(ground.mesh);
      if (!standsInFor && trees?.part.cull(forward, onScreen)) add(trees.mesh);
      if (!buildings) continue;
      add(buildings.faces(forward, onScreen));
      const roles = this.focus.length ? this.#givingWay.rolesIn(tile, this.focus) : undefined;
      buildings.setVeil(sightline && findVeiled(tile, sightline, roles?.held), roles?.ghosts)?.forEach(add);
      if (outlined) add(buildings.edges(forward, outlined));
    }
    if (!cover.size) {
      const { ground, trees, buildings } = this.#blank;
      const always = (): boolean => true;
      for (const { part, mesh } of [ground, trees!]) if (part.cull(forward, always)) add(mesh);
      add(buildings!.faces(forward, always));
      if (head) buildings!.setVeil(new Map([[0, 1]]))?.forEach(add);
      if (outlined) add(buildings!.edges(forward, always));
    }
    this.group.children = objects;
    // Houses that touch have no wall between them, so beside a hidden one their insides must show.
    this.#materials.buildings.side = this.drawn.some(
      ({ buildings }) => buildings?.hasGaps || buildings?.hasGhosts,
    )
      ? DoubleSide
      : FrontSide;
  }

  dispose(): void {
    this.group.children = [];
    this.drawn = [];
    this.#blank.dispose();
    this.store.dispose();
    this.sunMaps.dispose();
  }

  /** From afar, what a neighbour would cast over the edge of the screen is not worth its download. */
  #fetchesCasters(lens: Lens): boolean {
    return this.detailed && lens.pose.distanceM <= CASTERS_WITHIN_M;
  }

  /** The tiles, on screen or off it, whose shadows may fall into view. */
  #castersFor(lens: Lens, onScreen: BoxTest): TileNode[] {
    if (!this.#fetchesCasters(lens)) return [];
    const region = regionOf(lens);
    return selectTiles(this.#root, lens, (box) => {
      const shaded = withShadow(box, this.#materials.sun);
      return overlaps(shaded, region) && onScreen(shaded);
    });
  }

  /** Brings the shadows of the arranged tiles and of some added meshes up to date. */
  castShadows(renderer: WebGLRenderer, lens: Lens, added: Object3D[]): void {
    const cover = this.#cover;
    const region = regionOf(lens);
    const inRegion = (box: Tile['box']): boolean => overlaps(withShadow(box, this.#materials.sun), region);
    const needed = [...cover.keys()]
      .map((node) => this.store.get(node)!)
      .filter((tile) => inRegion(tile.box));
    // Once the maps must be drawn, they take in what is loaded all round, and so outlast a turn.
    this.sunMaps.update(renderer, lens, added, cover.size ? needed : [this.#blank], () =>
      (this.#fetchesCasters(lens) ? selectTiles(this.#root, lens, inRegion) : []).flatMap((node) => {
        const tile = this.store.get(node);
        if (!tile || cover.has(node)) return [];
        tile.buildings?.setColors(this.coloring, tile.facts, undefined);
        return tile;
      }),
    );
  }
}

function afterFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
