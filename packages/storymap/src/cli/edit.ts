import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { bakeIfStale } from '../make/stale-city.ts';
import { STORY_FILE } from '../story/create.ts';
import { appFolder } from './apps.ts';
import { UsageError, type Args } from './args.ts';
import { exists } from './disk.ts';
import { explain } from './explain.ts';
import { writeStoryFiles } from './output.ts';
import { startServer } from './server/server.ts';
import { openStoryFolder, storyDirOf } from './story-folder.ts';
import { regionArg, routerArg } from './supply.ts';
import type { Terminal } from './terminal.ts';
import { folderArg, portArg, urlArg } from './values.ts';

export async function run(args: Args, terminal: Terminal): Promise<void> {
  const port = portArg(args);
  const region = await regionArg(args.one('region'));
  if (region === false || (typeof region === 'object' && !(region instanceof Blob))) {
    throw new UsageError('The editor’s --region is a PMTiles archive. For any other, use "storymap cities".');
  }
  const settings = {
    overpass: urlArg(args, 'overpass'),
    nominatim: urlArg(args, 'nominatim'),
    router: routerArg(args),
    region: typeof region === 'string' ? region : undefined,
  };
  const archive = region instanceof Blob ? args.one('region') : undefined;
  const dir = await storyDirOf(folderArg(args));
  const app = await appFolder('admin');
  const hasStory = await exists(join(dir, STORY_FILE));
  if (hasStory) {
    // The editor can do without a city, and offers to fetch one.
    const city = await bakeIfStale(await openStoryFolder(dir), terminal).catch((error) =>
      terminal.warn(`Warning: ${explain(error)}`),
    );
    if (city) await writeStoryFiles(dir, city);
  }
  const { url } = await startServer({ dir, app, port, settings, archive });
  terminal.print(`The editor is at ${url}`);
  terminal.print(
    hasStory
      ? `It saves into ${resolve(dir)}. Press Ctrl-C to stop.`
      : `There is no story in ${resolve(dir)} yet: the editor will start one. Press Ctrl-C to stop.`,
  );
  if (!args.has('no-open')) openInBrowser(url);
}

function openInBrowser(url: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Where there is no desktop, the printed address will do.
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
