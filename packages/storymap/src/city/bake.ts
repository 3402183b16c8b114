import type { FileMap } from '../files.ts';
import type { Bbox } from '../geo/types.ts';
import type { Elevation, MapData, Skipped } from '../sources/types.ts';
import type { TaskOptions } from '../task.ts';
import { contentHash } from '../tiles/content-hash.ts';
import { CITY_VERSION, type CityIndex } from '../tiles/format.ts';
import { compressorReady } from '../tiles/glb.ts';
import { writeModel } from '../tiles/model-write.ts';
import { writeRelief } from '../tiles/relief-write.ts';
import { writeTileset } from '../tiles/tileset-write.ts';
import { frameCity } from './bake-extent.ts';
import { writeGeoJson } from './bake-geojson.ts';
import { bakeTiles } from './bake-tiles.ts';
import { buildBuildings, footprintOf, objectsOf } from './buildings/buildings.ts';
import { meshVolumes } from './buildings/mesh.ts';
import { buildFlatMap } from './flat-map.ts';
import { buildGround } from './ground/ground.ts';
import { buildLabels } from './labels.ts';
import { buildPlaces, findNamedThings } from './places.ts';
import { buildStreets } from './streets.ts';
import type { BakeContext, CityObject } from './types.ts';

export interface BakeOptions extends TaskOptions {
  /** The city is cut to this box. Without it, the city spans its buildings. */
  bbox?: Bbox;
  /** Without it, the city is level. */
  elevation?: Elevation;
  /** `3dtiles`, the default, gives `tileset.json` and its files; the others give `city.glb` or `city.geojson`. */
  format?: '3dtiles' | 'glb' | 'geojson';
}

export interface BakeReport {
  counts: Record<(typeof COUNTED)[CityObject['layer']], number>;
  /** Objects left out. */
  skipped: Skipped[];
  /** Objects drawn otherwise than tagged. */
  warnings: Skipped[];
  bbox: Bbox;
}

export interface BakedCity {
  files: FileMap;
  report: BakeReport;
}

const COUNTED = {
  building: 'buildings',
  part: 'parts',
  road: 'roads',
  rail: 'rails',
  water: 'waters',
  green: 'greens',
  tree: 'trees',
  area: 'areas',
} as const;

/**
 * Turns map data into the files of a city. The same input gives the same bytes. A broken object is
 * skipped and named in the report; only a city past the limits is refused.
 *
 * @example
 * const { files, report } = await bakeCity(await readMap([{ name: 'town.osm.pbf', bytes }]));
 */
export async function bakeCity(map: MapData, options: BakeOptions = {}): Promise<BakedCity> {
  const { elevation, format = '3dtiles', signal, onProgress } = options;
  function advance(step: string, fraction?: number): void {
    signal?.throwIfAborted();
    onProgress?.({ step, fraction });
  }

  advance('Laying out the ground');
  const skipped = [...map.skipped];
  const { features, ...framed } = frameCity(map, options.bbox, skipped);
  const context: BakeContext = { ...framed, elevation, skipped, warnings: [] };
  const ground = buildGround(features, context);

  advance('Raising buildings');
  const { buildings, volumes } = buildBuildings(features, context, ground);
  const footprints = volumes.map(footprintOf);
  ground.clearTrees(footprints);
  const objects = [...buildings.flatMap(objectsOf), ...ground.objects()];

  const files: FileMap = new Map();
  advance('Writing the city');
  if (format === 'geojson') files.set('city.geojson', writeGeoJson(objects, map.attribution));
  else if (format === 'glb') {
    const content = { ...ground.tile(context.extent, 0), buildings: meshVolumes(volumes) };
    files.set('city.glb', writeModel(content, context.frame.origin, map.attribution));
  } else {
    await compressorReady();
    const named = findNamedThings(features, context);
    const labels = buildLabels(features, context, ground, footprints, named);
    const tiles = bakeTiles({ context, ground, volumes, labels }, files);
    let step = tiles.next();
    for (; !step.done; step = tiles.next()) advance('Writing the city', step.value);

    advance('Indexing streets and places');
    const { bounds } = step.value;
    const relief = writeRelief(context, ground, footprints);
    const reliefPrefix = `relief/${contentHash(relief.files.values())}/`;
    const moved = (path: string): string => reliefPrefix + path.replace('relief/', '');
    for (const [path, bytes] of relief.files) files.set(moved(path), bytes);
    const chunks = Object.fromEntries(
      Object.entries(relief.index.chunks).map(([key, path]) => [key, moved(path)]),
    );
    const index: CityIndex = {
      version: CITY_VERSION,
      origin: context.frame.origin,
      bbox: context.bbox,
      extent: context.extent,
      minUpM: Math.floor(bounds.min[2]),
      maxUpM: Math.ceil(bounds.max[2]),
      terrain: elevation !== undefined,
      attribution: map.attribution,
      relief: { ...relief.index, chunks },
      streets: addJson(files, 'streets', buildStreets(features, context)),
      places: addJson(files, 'places', buildPlaces(features, context, named)),
      flatMap: addJson(files, 'flat-map', buildFlatMap(context, ground)),
    };
    writeTileset(step.value, context.frame, index, files);
  }
  return {
    files,
    report: { counts: countsOf(objects), skipped, warnings: context.warnings, bbox: context.bbox },
  };
}

function addJson(files: FileMap, name: string, value: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  const path = `${name}-${contentHash([bytes])}.json`;
  files.set(path, bytes);
  return path;
}

function countsOf(objects: CityObject[]): BakeReport['counts'] {
  const counts = Object.fromEntries(Object.values(COUNTED).map((name) => [name, 0])) as BakeReport['counts'];
  for (const { layer } of objects) counts[COUNTED[layer]]++;
  return counts;
}
