import { readJson } from '../../base/files.ts';
import type { Local } from '../../geo/types.ts';
import { loadAreas, type Area } from '../../tiles/areas.ts';
import { findBuildings, leavesNear } from '../../tiles/find-buildings.ts';
import type { BuildingFacts, Place, TileFacts } from '../../tiles/format.ts';
import type { City, TileNode } from '../../tiles/open-city.ts';
import { readTile, type TileContent } from '../../tiles/tile-read.ts';

export type Thing = BuildingFacts | Area;

export interface LocalPlace extends Local {
  place: Place;
}

/** Decoded tiles are large, and neighbouring chapters share only the last few. */
const MAX_KEPT_TILES = 8;

export function isArea(thing: Thing): thing is Area {
  return 'polygons' in thing;
}

/** What a city holds around a story's stops. Each file is read once, and only if it is asked for. */
export class Survey {
  readonly city: City;
  readonly #signal?: AbortSignal;
  readonly #facts = new Map<TileNode, Promise<TileFacts>>();
  readonly #tiles = new Map<TileNode, Promise<TileContent>>();
  #areas?: Promise<Area[]>;
  #places?: Promise<LocalPlace[]>;

  constructor(city: City, signal?: AbortSignal) {
    this.city = city;
    this.#signal = signal;
  }

  areas(): Promise<Area[]> {
    return (this.#areas ??= loadAreas(this.city, this.#signal));
  }

  places(): Promise<LocalPlace[]> {
    const { folder, index, frame } = this.city;
    return (this.#places ??= readJson<Place[]>(folder, index.places, this.#signal).then((places) =>
      places.filter(({ kind }) => kind !== 'street').map((place) => ({ ...frame.toLocal(place.at), place })),
    ));
  }

  /** At least those within `reachM` of a point. */
  async buildingsNear(point: Local, reachM = 5): Promise<BuildingFacts[]> {
    const facts = leavesNear(this.city, [point], reachM).map((leaf) => this.factsOf(leaf));
    return (await Promise.all(facts)).flatMap(({ buildings }) => buildings);
  }

  /** The buildings and areas with these ids, in that order. They are looked for outwards from `near`. */
  async things(ids: string[], near: Local = { east: 0, north: 0 }): Promise<Thing[]> {
    if (ids.length === 0) return [];
    const [areas, close] = await Promise.all([this.areas(), this.buildingsNear(near)]);
    const known = new Map<string, Thing>([...areas, ...close].map((thing) => [thing.id, thing]));
    const missing = ids.filter((id) => !known.has(id));
    for (const each of await findBuildings(this.city, missing, [near], this.#signal))
      known.set(each.id, each);
    return ids.flatMap((id) => known.get(id) ?? []);
  }

  factsOf(leaf: TileNode): Promise<TileFacts> {
    if (!leaf.extras?.facts) return Promise.resolve({ buildings: [], rows: [] });
    if (!this.#facts.has(leaf))
      this.#facts.set(leaf, readJson(this.city.folder, leaf.extras.facts, this.#signal));
    return this.#facts.get(leaf)!;
  }

  /** A tile that fails is empty here. Drawing it or publishing it reports that. */
  contentOf(leaf: TileNode): Promise<TileContent> {
    if (!this.#tiles.has(leaf)) {
      if (this.#tiles.size >= MAX_KEPT_TILES) this.#tiles.delete(this.#tiles.keys().next().value!);
      const reading = this.city.folder.read(leaf.content!.uri, this.#signal).then(readTile);
      this.#tiles.set(
        leaf,
        reading.catch(() => ({ labels: [] })),
      );
    }
    return this.#tiles.get(leaf)!;
  }
}
