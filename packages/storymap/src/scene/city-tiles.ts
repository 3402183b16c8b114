import { DoubleSide, FrontSide, Group, type Object3D, type WebGLRenderer } from 'three';
import { along, type Lens, type Vec3 } from '../geo/lens.ts';
import type { City, TileNode } from '../tiles/open-city.ts';
import { frustumTest, selectTiles } from '../tiles/select.ts';
import { readTile } from '../tiles/tile-read.ts';
import { coverOf, parentsOf, type Cover } from './cover.ts';
import { fixed } from './geometry.ts';
import { edgeReachM, type Materials } from './materials.ts';
import { SunMaps, overlaps, regionOf, withShadow } from './sun-maps.ts';
import type { Coloring } from './tile-buildings.ts';
import { TileStore } from './tile-store.ts';
import { Tile } from './tile.ts';
import { blankTile } from './blank-tile.ts';
import { findVeiled } from './veil.ts';

const CASTERS_WITHIN_M = 900;

/** The part of the city that a view shows: which tiles, and which of their meshes. */
export class CityTiles {
  readonly group = fixed(new Group());
  readonly store: TileStore<Tile>;
  readonly sunMaps: SunMaps;
  /** On screen in the last frame, nearest first. */
  drawn: Tile[] = [];
  coloring!: Coloring;
  /** With shadows and outlines. */
  detailed = false;
  readonly #root: TileNode;
  readonly #parents: Map<TileNode, TileNode>;
  readonly #materials: Materials;
  readonly #blank: Tile;
  #visible: TileNode[] = [];
  #casters: TileNode[] = [];
  #cover: Cover = new Map();

  constructor(city: City, materials: Materials, onChange: () => void, onError: (error: Error) => void) {
    this.#root = city.root;
    this.#parents = parentsOf(city.root);
    this.#materials = materials;
    this.#blank = blankTile(city.root, materials);
    this.sunMaps = new SunMaps(materials, city.index);
    const decode = (node: TileNode, bytes: Uint8Array): Tile =>
      new Tile(node, readTile(bytes), materials, city.index.terrain);
    this.store = new TileStore({ folder: city.folder, decode, onChange, onError });
  }

  /** Asks for the tiles that a lens needs, and for the parents of any that fail. */
  request(lens: Lens): void {
    this.#visible = selectTiles(this.#root, lens, frustumTest(lens));
    this.#casters = this.#castersFor(lens);
    const wanted = new Set([...this.#visible, ...this.#casters]);
    for (const node of wanted) {
      const parent = this.#parents.get(node);
      if (parent?.content && this.store.hasFailed(node)) wanted.add(parent);
    }
    this.store.want([...wanted], !!(this.coloring.from ?? this.coloring.to));
  }

  prefetch(views: { lens: Lens; painted?: boolean }[]): void {
    const needs = views.map(({ lens }) => {
      // The camera turns and dips between two poses, so each also takes a wider and a nearer view.
      const wider = frustumTest({ ...lens, focalPx: lens.focalPx * 0.8 });
      const nearer = { ...lens, eye: along(lens.eye, lens.forward, lens.pose.distanceM * 0.12) };
      return [
        ...selectTiles(this.#root, lens, wider),
        ...this.#castersFor(lens),
        ...selectTiles(this.#root, nearer, wider),
      ];
    });
    this.store.prefetch([...new Set(needs.flat())], needs.filter((_, i) => views[i].painted).flat());
  }

  /** Fills the group for the lens last requested. */
  arrange(lens: Lens, head: Vec3 | undefined): void {
    const wanted = [...new Set([...this.#visible, ...this.#casters])];
    const cover = (this.#cover = coverOf(wanted, this.#parents, (node) => !!this.store.get(node)));
    const onScreen = frustumTest(lens);
    const outlined =
      this.detailed &&
      this.coloring.theme.buildings.edgeOpacity > 0 &&
      frustumTest({ ...lens, farM: edgeReachM(lens) });
    const { forward } = lens;
    const objects: Object3D[] = [];
    function add(object: Object3D | undefined): void {
      // Within each kind of mesh, the nearest tile is drawn first.
      if (object) object.renderOrder = Math.floor(object.renderOrder) + objects.push(object) / 1000;
    }
    this.drawn = [];
    for (const [node, standsInFor] of cover) {
      const tile = this.store.get(node)!;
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
      buildings.setVeil(findVeiled(tile, lens, head)).forEach(add);
      if (outlined) add(buildings.edges(forward, outlined));
    }
    if (!cover.size) {
      const { ground, trees, buildings } = this.#blank;
      for (const { part, mesh } of [ground, trees!]) if (part.cull(forward, () => true)) add(mesh);
      add(buildings!.faces(forward, () => true));
    }
    this.group.children = objects;
    // Houses that touch have no wall between them, so beside a hidden one their insides must show.
    this.#materials.buildings.side = this.drawn.some((tile) => tile.buildings?.hasGaps)
      ? DoubleSide
      : FrontSide;

    this.store.trim([...cover.keys()]);
  }

  dispose(): void {
    this.group.children = [];
    this.drawn = [];
    this.#blank.dispose();
    this.store.dispose();
    this.sunMaps.dispose();
  }

  /** The tiles, on screen or off it, whose shadows may fall into view. */
  #castersFor(lens: Lens): TileNode[] {
    // From afar, what a neighbour would cast over the edge of the screen is not worth its download.
    if (!this.detailed || lens.pose.distanceM > CASTERS_WITHIN_M) return [];
    const [onScreen, region] = [frustumTest(lens), regionOf(lens)];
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
      (this.#casters.length ? selectTiles(this.#root, lens, inRegion) : []).flatMap((node) => {
        const tile = this.store.get(node);
        if (!tile || cover.has(node)) return [];
        tile.buildings?.setColors(this.coloring, tile.facts, undefined);
        return tile;
      }),
    );
  }
}
