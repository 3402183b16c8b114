import { join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import { bakeIfStale } from '../make/stale-city.ts';
import { buildSite } from '../site/site.ts';
import { appFolder } from './apps.ts';
import type { Args } from './args.ts';
import { reportProblems } from './check.ts';
import { contains, readFiles, realPathOf } from './disk.ts';
import { writeOutput, writeStoryFiles } from './output.ts';
import { openStoryFolder, withFiles } from './story-folder.ts';
import { count, sizeOf, type Terminal } from './terminal.ts';
import { folderArg, outputArg, urlArg } from './values.ts';

export async function run(args: Args, terminal: Terminal): Promise<void> {
  const [path, output, url] = [folderArg(args), outputArg(args), urlArg(args, 'url')];
  const opened = await openStoryFolder(path);
  await refuseOverlap(opened.dir, output);
  const template = await readFiles(await appFolder('client'));
  const city = await bakeIfStale(opened, terminal);
  await reportProblems(opened, city, terminal);
  terminal.onProgress({ step: 'Writing the site' });
  const site = await buildSite({
    story: opened.story,
    folder: withFiles(opened.folder, city),
    template,
    url,
  });
  await writeOutput(output, site);
  // Only to spare the next run a bake: a story on a read-only disk builds all the same.
  if (city) await writeStoryFiles(opened.dir, city).catch(() => {});
  terminal.print(`Wrote the site to ${output}: ${count(site.size, 'file')}, ${sizeOf(site)}.`);
  terminal.print('Upload that folder to any web host. Opened straight from the disk, it shows no 3D.');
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
