import { cutRegion } from '../../bake/region/cut.ts';
import { StorymapError } from '../../base/errors.ts';
import { withFiles, type FileMap, type Folder, type InputFile } from '../../base/files.ts';
import type { Story, StoryRegion } from '../../story/schema.ts';
import { archiveOf, regionExtractOf, type SupplyOptions } from '../options.ts';
import { SourceStore, namesOf } from '../source-store.ts';
import { fingerprint } from '../stamp.ts';
import {
  REGION_FILE,
  bakeInputs,
  holdsViews,
  isFresh,
  isHandMade,
  readInputs,
  readStamp,
  type RegionInputs,
} from './bake-region.ts';

export interface RegionFiles {
  story: Story;
  folder: Folder;
  /** The paths in the story's `source/`. */
  takenPaths: Iterable<string>;
}

export interface UpdatedRegion {
  region: StoryRegion;
  /** All of `region/`, and new files for `source/`. */
  files: FileMap;
  warnings: string[];
}

/**
 * Gives a story a region, or brings its region up to what the cameras see, fetching only what is missing.
 * Nothing, if there is nothing to do. A server that fails costs detail and is a warning.
 */
export function updateRegion(
  { story, folder, takenPaths }: RegionFiles,
  options: SupplyOptions,
): Promise<UpdatedRegion | undefined> {
  return updateRegionIn(story, folder, new SourceStore(takenPaths), options);
}

/** `updateRegion` for a caller that has stored some of the files already. */
export async function updateRegionIn(
  story: Story,
  folder: Folder,
  sources: SourceStore,
  options: SupplyOptions,
): Promise<UpdatedRegion | undefined> {
  const old = story.region;
  if (options.region === false || (old && old.tiles !== REGION_FILE)) return undefined;
  const region = await withSupply(old ?? { tiles: REGION_FILE }, sources, options);
  const inputs = await readInputs({ ...story, region }, withFiles(folder, sources.files));
  const stamp = await readStamp(folder);
  if (old && !options.region && (await isHandMade(folder, stamp))) return undefined;
  const archive = archiveOf({ ...options, region: options.region ?? region.archive });
  const elevationUrl = options.offline ? undefined : region.demUrl;
  const isNewSupply =
    archive instanceof Blob || region.archive !== old?.archive || region.demUrl !== old?.demUrl;

  const warnings: string[] = [];
  let isShort = !stamp || !!stamp.isShort || !holdsViews(stamp, inputs.views);
  if ((archive || elevationUrl) && (isShort || isNewSupply)) {
    const cut = await cutMore(inputs, { archive, elevationUrl }, options);
    const stored: InputFile[] = [];
    for (const file of cut.files) {
      stored.push(
        inputs.cuts.find((each) => fingerprint(each) === fingerprint(file)) ?? (await sources.add(file)),
      );
    }
    inputs.cuts = stored;
    if (stored.length > 0) region.cuts = namesOf(stored);
    isShort = !cut.isComplete;
    warnings.push(...cut.warnings);
  } else if (!stamp || (inputs.cuts.length === 0 && !region.archive)) isShort = false;
  if (isShort && warnings.length === 0) {
    warnings.push(
      'The cameras see more than has been cut for the region, so the map is coarse there. Name its archive to cut the rest.',
    );
  }

  const isSame = JSON.stringify(region) === JSON.stringify(old) && isShort === !!stamp?.isShort;
  if (isSame && (await isFresh(stamp, inputs, folder))) {
    return warnings.length > 0 ? { region, files: new Map(), warnings } : undefined;
  }
  const baked = await bakeInputs(inputs, isShort, folder, options);
  const used = [...(region.cuts ?? []), ...(region.sources ?? []), ...(region.dem ?? [])];
  return {
    region,
    files: new Map([...[...sources.files].filter(([path]) => used.includes(path)), ...baked.files]),
    warnings: warnings.length > 0 ? warnings : baked.warnings,
  };
}

/** The region with the addresses and files that the options bring. */
async function withSupply(
  old: StoryRegion,
  sources: SourceStore,
  options: SupplyOptions,
): Promise<StoryRegion> {
  const region = { ...old };
  const joined = (paths: string[] = [], files: InputFile[]): string[] => [
    ...new Set([...paths, ...namesOf(files)]),
  ];
  const extract = regionExtractOf(options);
  if (extract) region.sources = joined(old.sources, [await sources.add(extract)]);
  if (options.dem?.length) region.dem = joined(old.dem, sources.addElevation(options.dem));
  if (typeof options.region === 'string') region.archive = options.region;
  if (options.demUrl) region.demUrl = options.demUrl;
  return region;
}

async function cutMore(
  { views, cuts }: RegionInputs,
  from: { archive?: string | Blob; elevationUrl?: string },
  { signal, onProgress }: SupplyOptions,
): ReturnType<typeof cutRegion> {
  try {
    return await cutRegion({ ...from, views, previous: cuts, signal, onProgress });
  } catch (error) {
    // A file that cannot be read is a mistake, where a server may be back tomorrow.
    if (!(error instanceof StorymapError) || from.archive instanceof Blob) throw error;
    return {
      files: cuts,
      isComplete: false,
      warnings: [`The region could not be fetched, so the world shows in its place. ${error.message}`],
    };
  }
}
