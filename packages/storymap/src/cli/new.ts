import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { InputFile } from '../base/files.ts';
import { longestSideM, padBbox } from '../geo/bbox.ts';
import type { Bbox } from '../geo/types.ts';
import { readStoryZip } from '../make/archive.ts';
import { planStory, type StoryPlan } from '../make/journey/plan.ts';
import { makeStory, type MadeStory } from '../make/make-story.ts';
import type { MakeStoryOptions } from '../make/options.ts';
import { identify } from '../sources/files/identify.ts';
import { isZip } from '../sources/files/unpack.ts';
import { STORY_FILE, serializeStory } from '../story/create.ts';
import { TRAVEL_MODES } from '../story/schema.ts';
import { UsageError, type Args } from './args.ts';
import { describeCity, warnOfSkipped } from './city-summary.ts';
import { exists } from './disk.ts';
import { ifMissing } from './explain.ts';
import { describeImport, importArgs } from './import.ts';
import { writeNewFiles } from './output.ts';
import { chooseCities, countCities, describePlan, warnOfFailures } from './plan-summary.ts';
import { refuseServersOffline, routerArg, supplyArgs } from './supply.ts';
import { count, typed, type Terminal } from './terminal.ts';
import { bboxArg, choiceArg, folderArg, originArg, urlArg } from './values.ts';

/** A place's own box is a point for a fountain and a region for a city. Neither suits a story. */
const PLACE_SIZE_M = { least: 1500, most: 3000 };

export async function run(args: Args, terminal: Terminal): Promise<void> {
  const dir = folderArg(args);
  const options = {
    bbox: bboxArg(args),
    origin: originArg(args),
    by: choiceArg(args, 'by', TRAVEL_MODES),
    match: args.has('match'),
    router: routerArg(args),
    title: args.one('title'),
    onProgress: terminal.onProgress,
  };
  const nominatim = urlArg(args, 'nominatim');
  refuseOddFlags(args);
  await refuseTaken(dir);

  const imported = await importArgs(args, terminal);
  const { from } = imported;
  if (from && isZip(from.bytes) && identify(from) === 'story') {
    if (args.has('dry-run'))
      return terminal.print(`${from.name} is a whole story: there is nothing to fetch.`);
    return unpackStory(from, dir, terminal);
  }
  // Whoever brings their own data or server is taken to want no server but those that they name.
  const asksPublicServers = !['map', 'overpass', 'offline'].some(args.has);
  const supply = await supplyArgs(args, asksPublicServers ? 'default' : undefined);
  const query = args.one('place');
  const place = query ? await findPlace(query, nominatim, terminal) : undefined;
  const order: MakeStoryOptions = {
    ...options,
    ...supply,
    ...imported,
    bbox: options.bbox ?? place?.bbox,
  };
  const settle = (plan: StoryPlan): StoryPlan => {
    const cities = chooseCities(plan.cities, args.all('cities'));
    const settled = { ...plan, cities, isJourney: plan.isJourney || cities.some(({ wanted }) => !wanted) };
    const regionBytes = typeof supply.region === 'string' ? plan.regionBytes : 0;
    if (settled.isJourney || args.has('dry-run')) terminal.print(describePlan(cities, regionBytes));
    return settled;
  };
  if (args.has('dry-run')) return void settle(await planStory(order));

  const made = await makeStory({ ...order, plan: settle });
  const { story, files, report, warnings, failed = [] } = made;
  const title = story.title || place?.title || basename(resolve(dir));
  files.set(STORY_FILE, new TextEncoder().encode(serializeStory({ ...story, title })));
  await writeNewFiles(dir, files);

  if (made.account) terminal.print(describeImport(from!.name, made.account));
  warnOfSkipped(report, terminal, '"storymap city --json" lists them all.');
  for (const warning of warnings) terminal.warn(`Warning: ${warning}`);
  warnOfFailures(failed, dir, args, terminal);
  if (story.cities && !args.has('router') && story.path.waypoints.some(({ unrouted }) => unrouted)) {
    terminal.warn(`To ask FOSSGIS's server for those roads: storymap cities ${typed(dir)} --router default`);
  }
  const route = `${count(story.path.waypoints.length, 'waypoint')} and ${count(story.chapters.length, 'chapter')}`;
  terminal.print(`Made ${dir}: ${describeMap(made)}${from ? `, with ${route}` : ''}.`);
  terminal.print(`Next: storymap edit ${typed(dir)}`);
}

function describeMap({ story: { cities }, report }: MadeStory): string {
  if (!cities) return describeCity(report);
  if (cities.length === 0) return 'a journey that has no city';
  return `${count(report.counts.buildings, 'building')} in ${countCities(cities.length)}`;
}

function refuseOddFlags(args: Args): void {
  if (!['place', 'bbox', 'map', 'from'].some(args.has)) {
    throw new UsageError('Say where the story is set, with --place, --bbox, --map or --from.');
  }
  if (args.has('place') && args.has('bbox')) throw new UsageError('Give --place or --bbox, not both.');
  const forRoutes = ['match', 'by', 'origin', 'router', 'column', 'look-up'].find(args.has);
  if (forRoutes && !args.has('from')) throw new UsageError(`--${forRoutes} needs a route from --from.`);
  refuseServersOffline(args);
}

async function refuseTaken(dir: string): Promise<void> {
  if ((await stat(dir).catch(ifMissing))?.isFile())
    throw new StorymapError(`${dir} is a file, not a folder.`);
  if (await exists(resolve(dir, STORY_FILE))) {
    throw new StorymapError(
      `${dir} already holds a story. Choose another folder, or open it with: storymap edit ${typed(dir)}`,
    );
  }
}

async function unpackStory(zip: InputFile, dir: string, terminal: Terminal): Promise<void> {
  const files = readStoryZip(zip.bytes);
  await writeNewFiles(dir, files);
  terminal.print(`Unpacked the story into ${dir}.\nNext: storymap edit ${typed(dir)}`);
}

async function findPlace(
  query: string,
  endpoint: string | undefined,
  terminal: Terminal,
): Promise<{ title: string; bbox: Bbox }> {
  terminal.onProgress({ step: `Looking for ${query}` });
  const { searchPlaces } = await import('../sources/services/nominatim.ts');
  const [found] = await searchPlaces(query, { endpoint });
  if (!found) throw new StorymapError(`No place called "${query}" was found. Add its town, or use --bbox.`);
  const sizeM = longestSideM(found.bbox);
  const isVast = sizeM > PLACE_SIZE_M.most;
  const bbox = isVast
    ? padBbox([...found.at, ...found.at], PLACE_SIZE_M.most / 2)
    : padBbox(found.bbox, Math.max(0, PLACE_SIZE_M.least - sizeM) / 2);
  const note = isVast
    ? ` Taking the ${PLACE_SIZE_M.most / 1000} km around its centre; --bbox takes more.`
    : '';
  terminal.print(`Found ${found.name}.${note}`);
  return { title: found.name.split(',')[0], bbox: bbox.map((deg) => Number(deg.toFixed(5))) as Bbox };
}
