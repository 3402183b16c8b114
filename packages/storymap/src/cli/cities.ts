import { StorymapError } from '../base/errors.ts';
import { withFiles, type FileMap } from '../base/files.ts';
import { bboxContains } from '../geo/bbox.ts';
import { changeCities } from '../make/journey/change-cities.ts';
import { planCities, stopsOf } from '../make/journey/clusters.ts';
import { namedAfterTowns } from '../make/journey/town-names.ts';
import { bakeIfStale } from '../make/stale-city.ts';
import { asJourney } from '../story/edit-cities.ts';
import type { Story } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { UsageError, columns, type Args } from './args.ts';
import { countCities, describeFailure, describePlace, describePlan, warnOfFailures } from './plan-summary.ts';
import { openStoryFolder, saveStory, type StoryFolder } from './story-folder.ts';
import { refuseServersOffline, routerArg, supplyArgs } from './supply.ts';
import { typed, type Terminal } from './terminal.ts';
import { folderArg } from './values.ts';

export async function run(args: Args, terminal: Terminal): Promise<void> {
  refuseServersOffline(args);
  const router = routerArg(args);
  const forCities = ['plain', 'overpass'].find(args.has);
  if (forCities && !args.has('add')) throw new UsageError(`--${forCities} needs a city from --add.`);
  const opened = await openStoryFolder(folderArg(args));
  const { journey, baked } = await openAsJourney(opened, terminal);
  if (!['add', 'drop', 'map', 'region', 'router', 'dem'].some(args.has))
    return list(journey, opened.dir, terminal);

  const changed = await changeCities(
    { ...opened, story: journey, folder: withFiles(opened.folder, baked) },
    {
      ...(await supplyArgs(args)),
      add: args.all('add'),
      drop: args.all('drop'),
      plain: args.has('plain'),
      router,
      onPlan: (cities) => terminal.print(describePlan(cities)),
      onProgress: terminal.onProgress,
    },
  );
  const { failed, warnings } = changed;
  if (failed.length > 0 && changed.added === 0)
    throw new StorymapError(failed.map(describeFailure).join('\n'));
  const story = opened.story.cities ? changed.story : asItWas(changed.story, journey);
  await saveStory(opened, story, [baked, changed.files]);
  for (const warning of warnings) terminal.warn(`Warning: ${warning}`);
  warnOfFailures(failed, opened.dir, args, terminal);
  const cities = changed.story.cities!.length;
  terminal.print(
    `${opened.dir} has ${cities ? countCities(cities) : 'no city'}${story.region ? ' and a region' : ''}.`,
  );
}

/** A one-city story does not say what its city covers, so that is opened, and baked first if need be. */
async function openAsJourney(
  opened: StoryFolder,
  terminal: Terminal,
): Promise<{ journey: Story; baked?: FileMap }> {
  const { story, folder } = opened;
  if (story.cities) return { journey: story };
  const baked = await bakeIfStale(opened, terminal);
  const { index } = await openCity(withFiles(folder, baked), story.city);
  return { journey: asJourney(story, { bbox: index.bbox }), baked };
}

/** A one-city story stays one for as long as it has just that city. */
function asItWas(changed: Story, before: Story): Story {
  const { cities = [], ...rest } = changed;
  if (cities.length !== 1 || cities[0].id !== before.cities![0].id) return changed;
  return { ...rest, city: cities[0].city, map: cities[0].map };
}

async function list(journey: Story, dir: string, terminal: Terminal): Promise<void> {
  const stops = stopsOf(journey);
  const rows = journey.cities!.map(({ id, bbox }): [string, string] => [
    id,
    describePlace({ bbox, stops: stops.filter(({ at }) => bboxContains(bbox, at)).length }),
  ]);
  terminal.print(rows.length ? `In 3D:\n${columns(rows)}` : `${dir} has no city in 3D.`);
  const others = await namedAfterTowns(planCities(journey), journey);
  if (others.length === 0) return;
  terminal.print(`Not in 3D:\n${columns(others.map((city) => [city.id, describePlace(city)]))}`);
  terminal.print(`To add one: storymap cities ${typed(dir)} --add ${others[0].id}`);
}
