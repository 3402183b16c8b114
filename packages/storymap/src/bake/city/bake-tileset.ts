import type { FileMap } from '../../base/files.ts';
import type { MapFeature } from '../../sources/types.ts';
import type { BakeContext, BakedFiles } from '../types.ts';
import { compressorReady } from '../writers/glb.ts';
import { BuildingTiles } from './buildings/building-tiles.ts';
import { buildBuildings, footprintOf } from './buildings/buildings.ts';
import { withBuildings } from './counts.ts';
import { surveyOf } from './ground/survey.ts';
import { Terrain } from './ground/terrain.ts';
import { addEncodedJson } from './json-files.ts';
import { concernsLand, type LandOrder, type LandSteps } from './land.ts';
import { buildStreets, encodeStreets } from './streets.ts';

export interface TilesetTask {
  attribution: string[];
  startLand(order: LandOrder): LandSteps;
  /** Reports progress, and throws if the bake is called off. */
  advance(step: string, fraction?: number): void;
}

/** Bakes the buildings and the streets, and has the land baked to match. */
export async function bakeTileset(
  features: MapFeature[],
  context: BakeContext,
  { attribution, startLand, advance }: TilesetTask,
): Promise<BakedFiles> {
  await compressorReady();
  const { frame, bbox, extent } = context;
  const survey = surveyOf(features, context);
  const land = startLand({
    features: features.filter(concernsLand),
    survey,
    origin: frame.origin,
    bbox,
    extent,
  });
  const terrainData = survey.grid && (await land.terrain());
  land.writePlaces();

  advance('Raising buildings');
  const ground = terrainData ? new Terrain(...terrainData) : { heightM: () => 0 };
  const { buildings, volumes } = buildBuildings(features, context, ground);
  const files: FileMap = new Map();
  const tiles = new BuildingTiles(volumes, context, files);

  advance('Indexing streets and places');
  const leaves = land.planTiles(volumes.map(footprintOf), tiles.volumeCounts);
  land.useFootprints();
  // Now, so that a land on another thread has time for its answer.
  const streets = encodeStreets(buildStreets(features, context));

  advance('Writing the city');
  tiles.write(await leaves, (tile, fractionDone) => {
    land.addTile(tile);
    advance('Writing the city', fractionDone);
  });
  advance('Writing the city', 1);
  const rest = await land.finish({
    streets: addEncodedJson(files, 'streets', streets),
    attribution,
    corrected: context.corrected?.applied,
  });
  return {
    files: new Map([...files, ...rest.files]),
    counts: withBuildings(rest.counts, buildings),
    skipped: [...rest.skipped, ...context.skipped],
    warnings: [...rest.warnings, ...context.warnings],
  };
}
