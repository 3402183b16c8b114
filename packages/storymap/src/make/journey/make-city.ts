import type { BakeReport } from '../../bake/city/bake.ts';
import { ServerDown, messageOf } from '../../base/errors.ts';
import type { FileMap, Folder, InputFile } from '../../base/files.ts';
import type { Progress } from '../../base/task.ts';
import { bboxCentre } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import { bakeSettingsOf } from '../../story/bake-settings.ts';
import { bakedFolderOf } from '../../story/baked-folders.ts';
import { refuseMoreCities, withCity } from '../../story/edit-cities.ts';
import type { Story, StoryCity } from '../../story/schema.ts';
import { makeMapIn } from '../make-map.ts';
import { MapSupply, plainCityWarning } from '../map-supply.ts';
import type { SupplyOptions } from '../options.ts';
import { SourceStore } from '../source-store.ts';
import type { PlannedCity } from './clusters.ts';

export interface MakeCityOptions extends SupplyOptions {
  story: Story;
  /** The paths in the story's `source/`. */
  takenPaths: Iterable<string>;
  /** The story's files, so that the city stands on its region's terrain unless it is given another. */
  folder?: Folder;
  /** An archive to cut a plainer city from, in the place of Overpass's. */
  plainFrom?: string | Blob;
}

export interface MadeCity {
  city: StoryCity;
  /** Its baked folder, and its files in `source/`. */
  files: FileMap;
  report: BakeReport;
  warnings: string[];
}

export interface FailedCity {
  city: PlannedCity;
  message: string;
  /** The server is down or blocks us, so another try or a plainer city may help. */
  isServerFault: boolean;
}

/** What the cities that are made in one go have in common. */
interface Batch {
  options: SupplyOptions;
  sources: SourceStore;
  supply: MapSupply;
}

/** Makes one city for a journey, or makes the city with that id afresh. It changes nothing else. */
export async function makeCity(planned: PlannedCity, options: MakeCityOptions): Promise<MadeCity> {
  const { story, takenPaths, plainFrom, map = [] } = options;
  const supply = new MapSupply(options, plainFrom);
  const sources = new SourceStore(takenPaths);
  const terrain = options.folder && (await terrainFor(story, options.folder, sources, options));
  return makeOne(planned, map, story, { options: { ...options, ...terrain }, sources, supply });
}

/** The terrain that was asked for, or else the region's: a level city among hills would lie in a pit. */
export async function terrainFor(
  { region }: Story,
  folder: Folder,
  sources: SourceStore,
  { dem, demUrl, offline }: SupplyOptions,
): Promise<Pick<SupplyOptions, 'dem' | 'demUrl' | 'optionalDem'>> {
  if (dem?.length || demUrl) return {};
  const own = await sources.readElevation(folder, region?.dem);
  return { dem: own, demUrl: offline ? undefined : region?.demUrl, optionalDem: true };
}

/** Adds cities to a journey one after another. One that fails is told of, and costs no other. */
export async function addCities(
  journey: Story,
  planned: PlannedCity[],
  inputs: { files: InputFile[]; sources: SourceStore; plainFrom?: string | Blob },
  options: SupplyOptions,
): Promise<{ story: Story; made: MadeCity[]; failed: FailedCity[] }> {
  const batch: Batch = { options, sources: inputs.sources, supply: new MapSupply(options, inputs.plainFrom) };
  const [made, failed]: [MadeCity[], FailedCity[]] = [[], []];
  let story = journey;
  for (const [index, city] of planned.entries()) {
    const which = planned.length > 1 ? `${city.name} (${index + 1} of ${planned.length})` : city.name;
    const onProgress = ({ step, fraction }: Progress): void =>
      options.onProgress?.({ step: `${which}: ${step}`, fraction });
    const map = city.files?.map((position) => inputs.files[position]) ?? [];
    try {
      made.push(await makeOne(city, map, story, { ...batch, options: { ...options, onProgress } }));
      story = withCity(story, made.at(-1)!.city);
    } catch (error) {
      options.signal?.throwIfAborted();
      failed.push({ city, message: messageOf(error), isServerFault: error instanceof ServerDown });
    }
  }
  return { story, made, failed };
}

async function makeOne(
  planned: PlannedCity,
  given: InputFile[],
  story: Story,
  batch: Batch,
): Promise<MadeCity> {
  const { id, name, bbox } = planned;
  const { options, sources, supply } = batch;
  refuseMoreCities(story, id);
  const warnings: string[] = [];
  let map = given;
  if (map.length === 0) {
    const { file, outage } = await supply.fetch(bbox, options.onProgress);
    map = [{ ...file, name: `${id}-${file.name}` }];
    if (outage) warnings.push(plainCityWarning(name, outage));
  }
  const dem = (await covers(options.dem, bbox)) ? options.dem : undefined;
  if (options.dem?.length && !dem && !options.demUrl) {
    warnings.push(`${name} is level, as the elevation files do not cover it.`);
  }
  const old = story.cities?.find((city) => city.id === id);
  const folder = (old && bakedFolderOf(old.city)) ?? `cities/${id}/`;
  const baked = await makeMapIn(
    { folder, sources, warnings },
    { ...options, map, dem, bbox, settings: bakeSettingsOf(story, bbox) },
  );
  const city = { id, name, city: `${folder}tileset.json`, bbox, map: baked.map };
  return { city, files: baked.files, report: baked.report, warnings };
}

async function covers(dem: InputFile[] | undefined, bbox: Bbox): Promise<boolean> {
  if (!dem?.length) return false;
  const { readElevation } = await import('../../sources/elevation/read.ts');
  const { heightM } = await readElevation(dem);
  const corners = [0, 2].flatMap((x) => [1, 3].map((y) => [bbox[x], bbox[y]]));
  return [bboxCentre(bbox), ...corners].some(([lon, lat]) => !Number.isNaN(heightM(lon, lat)));
}
