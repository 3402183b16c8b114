import { join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import { withFiles, type FileMap } from '../base/files.ts';
import type { UpdatedRegion } from '../make/region/update-region.ts';
import { bakeCitiesIfStale } from '../make/stale-city.ts';
import { buildSite } from '../site/site.ts';
import { appFolder } from './apps.ts';
import type { Args } from './args.ts';
import { reportProblems } from './check.ts';
import { contains, readFiles, realPathOf } from './disk.ts';
import { writeOutput, writeStoryFiles } from './output.ts';
import { openStoryFolder, saveStory, type StoryFolder } from './story-folder.ts';
import { refuseServersOffline, regionArg } from './supply.ts';
import { count, sizeOf, type Terminal } from './terminal.ts';
import { folderArg, outputArg, urlArg } from './values.ts';

export async function run(args: Args, terminal: Terminal): Promise<void> {
  const [path, output, url] = [folderArg(args), outputArg(args), urlArg(args, 'url')];
  refuseServersOffline(args);
  const opened = await openStoryFolder(path);
  await refuseOverlap(opened.dir, output);
  const template = await readFiles(await appFolder('client'));
  const cities = await bakeCitiesIfStale(opened, terminal);
  const updated = await regionFor({ ...opened, folder: withFiles(opened.folder, cities) }, args, terminal);
  const story = updated ? { ...opened.story, region: updated.region } : opened.story;
  const baked: FileMap = new Map([...(cities ?? []), ...(updated?.files ?? [])]);
  await reportProblems({ ...opened, story }, baked, terminal);
  terminal.onProgress({ step: 'Writing the site' });
  const site = await buildSite({ story, folder: withFiles(opened.folder, baked), template, url });
  await writeOutput(output, site);
  // Only to spare the next run a bake: a story on a read-only disk builds all the same.
  const isSameStory = JSON.stringify(story.region) === JSON.stringify(opened.story.region);
  if (!isSameStory) await saveStory(opened, story, [baked]).catch(() => {});
  else if (baked.size > 0) await writeStoryFiles(opened.dir, baked).catch(() => {});
  terminal.print(`Wrote the site to ${output}: ${count(site.size, 'file')}, ${sizeOf(site)}.`);
  terminal.print('Upload that folder to any web host. Opened straight from the disk, it shows no 3D.');
}

/** The region as the cameras now need it. One that cannot be made again is published as it is. */
async function regionFor(
  opened: StoryFolder,
  args: Args,
  terminal: Terminal,
): Promise<UpdatedRegion | undefined> {
  const { story, folder, sourcePaths: takenPaths } = opened;
  const region = await regionArg(args.one('region'));
  if (!story.region && !region) return undefined;
  const { updateRegion } = await import('../make/region/update-region.ts');
  const options = { region, offline: args.has('offline'), onProgress: terminal.onProgress };
  const updated = await updateRegion({ story, folder, takenPaths }, options).catch((error: unknown) => {
    if (region || !(error instanceof StorymapError)) throw error;
    return void terminal.warn(`Warning: The region could not be brought up to date. ${error.message}`);
  });
  for (const warning of updated?.warnings ?? []) terminal.warn(`Warning: ${warning}`);
  return updated;
}

async function refuseOverlap(dir: string, output: string): Promise<void> {
  const [story, site] = await Promise.all([realPathOf(dir), realPathOf(output)]);
  if (
    story === site ||
    ['city', 'cities', 'region', 'media', 'source'].some((part) => contains(join(story, part), site))
  ) {
    throw new StorymapError(`${output} holds the story’s own files. Write the site to another folder.`);
  }
}
