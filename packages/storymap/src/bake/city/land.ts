import { contentHash } from '../../base/content-hash.ts';
// The land is everything of a tileset but its buildings and its street network. It learns of the
// buildings through plain data alone, so that it can be baked beside them on another thread.
import type { FileMap } from '../../base/files.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { RectIndex } from '../../geo/rect-index.ts';
import type { Bbox, LonLat, Rect } from '../../geo/types.ts';
import type { MapFeature } from '../../sources/types.ts';
import { CITY_VERSION, type CityIndex, type ReliefIndex } from '../../tiles/format.ts';
import type { BakeContext, BakedFiles, Counts, Footprint } from '../types.ts';
import { writeRelief } from '../writers/relief-write.ts';
import { writeTileset } from '../writers/tileset-write.ts';
import type { BuildingTile } from './buildings/building-tiles.ts';
import { countObjects } from './counts.ts';
import { buildFlatMap } from './flat-map.ts';
import { indexFootprints } from './footprints.ts';
import { isPylon } from './ground/bridges/sites.ts';
import { buildGround, type CityGround } from './ground/ground.ts';
import { isSet } from './ground/styles.ts';
import type { Survey } from './ground/survey.ts';
import type { TerrainData } from './ground/terrain.ts';
import { addJson } from './json-files.ts';
import { LandTiles } from './land-tiles.ts';
import { buildAreas } from './places/areas.ts';
import { buildLabels } from './places/labels.ts';
import { buildPlaces, findNamedThings, type NamedThing } from './places/places.ts';

export interface LandOrder {
  /** Those that pass `concernsLand`. */
  features: MapFeature[];
  survey: Survey;
  origin: LonLat;
  bbox: Bbox;
  extent: Rect;
}

/** A `Land`, here or on another thread. Its steps are taken in this order, and only answers are waited for. */
export interface LandSteps {
  terrain(): TerrainData | undefined | Promise<TerrainData | undefined>;
  /** What can be done before the buildings are known. */
  writePlaces(): void;
  /** Answers with the keys of the leaves. */
  planTiles(footprints: Footprint[], volumeCounts: Map<string, number>): Set<string> | Promise<Set<string>>;
  /** What needs the footprints, but nobody waits for: labels, relief and counts. */
  useFootprints(): void;
  addTile(buildings: BuildingTile): void;
  finish(rest: Pick<CityIndex, 'streets' | 'attribution' | 'corrected'>): BakedFiles | Promise<BakedFiles>;
}

/** False for most buildings: those with no name, which are nothing else besides. */
export function concernsLand({ tags }: MapFeature): boolean {
  return (
    !isSet(tags.building) ||
    isPylon(tags) ||
    (tags.name ?? tags.highway ?? tags.natural ?? tags.waterway ?? tags.landuse) !== undefined
  );
}

export class Land implements LandSteps {
  #features: MapFeature[];
  readonly #context: BakeContext;
  readonly #ground: CityGround;
  readonly #files: FileMap = new Map();
  // Each step leaves these for later ones.
  #named!: NamedThing[];
  #paths!: Pick<CityIndex, 'places' | 'flatMap' | 'areas'>;
  #footprints!: RectIndex<Footprint>;
  #tiles!: LandTiles;
  #relief!: ReliefIndex;
  #counts!: Counts;

  constructor({ features, survey, origin, bbox, extent }: LandOrder) {
    this.#features = features;
    this.#context = { frame: new LocalFrame(origin), bbox, extent, skipped: [], warnings: [] };
    this.#ground = buildGround(features, this.#context, survey);
  }

  terrain(): TerrainData | undefined {
    return this.#ground.terrain?.data;
  }

  writePlaces(): void {
    this.#named = findNamedThings(this.#features, this.#context);
    const areas = buildAreas(this.#features, this.#ground.plan, this.#context);
    // On a thread of its own, nothing else holds them, and they are half of its memory.
    this.#features = [];
    this.#paths = {
      places: addJson(this.#files, 'places', buildPlaces(this.#named, this.#context)),
      areas: addJson(this.#files, 'areas', areas),
      flatMap: addJson(this.#files, 'flat-map', buildFlatMap(this.#context, this.#ground)),
    };
  }

  planTiles(footprints: Footprint[], volumeCounts: Map<string, number>): Set<string> {
    this.#footprints = indexFootprints(footprints);
    this.#ground.clearTrees(this.#footprints);
    this.#tiles = new LandTiles(this.#ground, this.#context.extent, volumeCounts);
    return this.#tiles.leaves;
  }

  useFootprints(): void {
    this.#tiles.setLabels(buildLabels(this.#named, this.#ground, this.#footprints));
    this.#counts = countObjects(this.#ground.objects());
    const { index, files } = writeRelief(this.#context, this.#ground, this.#footprints.items);
    const folder = `relief/${contentHash(files.values())}/`;
    const moved = (path: string): string => folder + path.replace('relief/', '');
    for (const [path, bytes] of files) this.#files.set(moved(path), bytes);
    const chunks = Object.entries(index.chunks).map(([key, path]) => [key, moved(path)]);
    this.#relief = { ...index, chunks: Object.fromEntries(chunks) };
  }

  addTile(buildings: BuildingTile): void {
    this.#tiles.add(buildings);
  }

  finish({ streets, attribution, corrected }: Parameters<LandSteps['finish']>[0]): BakedFiles {
    const { frame, bbox, extent, skipped, warnings } = this.#context;
    const { root } = this.#tiles;
    const index: CityIndex = {
      version: CITY_VERSION,
      origin: frame.origin,
      bbox,
      extent,
      minUpM: Math.floor(root.bounds.min[2]),
      maxUpM: Math.ceil(root.bounds.max[2]),
      terrain: this.#ground.terrain !== undefined,
      attribution,
      relief: this.#relief,
      streets,
      corrected,
      ...this.#paths,
    };
    writeTileset(root, frame, index, this.#files);
    return { files: this.#files, counts: this.#counts, skipped, warnings };
  }
}
