import type { FileMap } from '../../base/files.ts';
import type { TaskOptions } from '../../base/task.ts';
import type { Bbox } from '../../geo/types.ts';
import type { Elevation, MapData, MapFeature, Skipped } from '../../sources/types.ts';
import type { BakeSettings } from '../../story/bake-settings.ts';
import type { BakeContext, BakedFiles, Counts } from '../types.ts';
import { writeModel } from '../writers/model-write.ts';
import { frameCity } from './bake-extent.ts';
import { writeGeoJson } from './bake-geojson.ts';
import { bakeTileset, type TilesetTask } from './bake-tileset.ts';
import { buildBuildings, footprintOf, objectsOf } from './buildings/buildings.ts';
import { meshVolumes } from './buildings/mesh.ts';
import { correctFeatures } from './corrections/features.ts';
import { countObjects } from './counts.ts';
import { indexFootprints } from './footprints.ts';
import { buildGround } from './ground/ground.ts';
import { Land } from './land.ts';

export interface BakeOptions extends TaskOptions {
  /** The city is cut to this box. Without it, the city spans its buildings. */
  bbox?: Bbox;
  /** Without it, the city is level. */
  elevation?: Elevation;
  /** What a story says about its buildings, such as `{ roofs: { shape: 'flat' } }`. */
  settings?: BakeSettings;
  /** `3dtiles`, the default, gives `tileset.json` and its files; the others give `city.glb` or `city.geojson`. */
  format?: '3dtiles' | 'glb' | 'geojson';
}

export interface BakeReport {
  counts: Counts;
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

/**
 * Turns map data into the files of a city. The same input gives the same bytes. A broken object is
 * skipped and named in the report; only a city past the limits is refused.
 *
 * @example
 * const { files, report } = await bakeCity(await readMap([{ name: 'town.osm.pbf', bytes }]));
 */
export function bakeCity(map: MapData, options: BakeOptions = {}): Promise<BakedCity> {
  return bakeCityWith((order) => new Land(order), map, options);
}

/** `bakeCity` for a platform that can bake a tileset's land on another thread. */
export async function bakeCityWith(
  startLand: TilesetTask['startLand'],
  map: MapData,
  options: BakeOptions,
): Promise<BakedCity> {
  const { elevation, settings, format = '3dtiles', signal, onProgress } = options;
  function advance(step: string, fraction?: number): void {
    signal?.throwIfAborted();
    onProgress?.({ step, fraction });
  }

  advance('Laying out the ground');
  const unplaced = [...map.skipped];
  const { features: mapped, frame, bbox, extent } = frameCity(map, options.bbox, unplaced);
  const context: BakeContext = { frame, bbox, extent, elevation, settings, skipped: [], warnings: [] };
  const { features, corrected } = correctFeatures(mapped, context);
  context.corrected = corrected;
  const attribution = [...new Set([...map.attribution, ...(elevation?.attribution ?? [])])];
  const task = { attribution, startLand, advance };
  const { files, counts, skipped, warnings } =
    format === 'geojson' || format === 'glb'
      ? bakeOneFile(format, features, context, task)
      : await bakeTileset(features, context, task);
  return {
    files,
    report: {
      counts,
      skipped: [...unplaced, ...skipped],
      warnings: [...(map.warnings ?? []), ...warnings],
      bbox,
    },
  };
}

function bakeOneFile(
  format: 'glb' | 'geojson',
  features: MapFeature[],
  context: BakeContext,
  { attribution, advance }: Omit<TilesetTask, 'startLand'>,
): BakedFiles {
  const ground = buildGround(features, context);
  advance('Raising buildings');
  const { buildings, volumes } = buildBuildings(features, context, ground);
  ground.clearTrees(indexFootprints(volumes.map(footprintOf)));
  const objects = [...buildings.flatMap(objectsOf), ...ground.objects()];

  advance('Writing the city');
  const bytes =
    format === 'geojson'
      ? writeGeoJson(objects, attribution)
      : writeModel(
          { ...ground.tile(context.extent, 0), buildings: meshVolumes(volumes) },
          context.frame.origin,
          attribution,
        );
  const { skipped, warnings } = context;
  return { files: new Map([[`city.${format}`, bytes]]), counts: countObjects(objects), skipped, warnings };
}
