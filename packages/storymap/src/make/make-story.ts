import type { BakeReport } from '../bake/city/bake.ts';
import { StorymapError } from '../base/errors.ts';
import { memoryFolder, type FileMap } from '../base/files.ts';
import { checkRouteOnMap } from '../sources/routes/bounds.ts';
import type { ImportAccount, ImportedRoute } from '../sources/routes/types.ts';
import { STORY_FILE, newStory, serializeStory } from '../story/create.ts';
import type { Chapter, ChapterCamera, Story } from '../story/schema.ts';
import type { FailedCity } from './journey/make-city.ts';
import type { Materials, StoryPlan } from './journey/plan.ts';
import { makeMapIn } from './make-map.ts';
import { MapSupply, plainCityWarning } from './map-supply.ts';
import type { MakeStoryOptions } from './options.ts';
import { SourceStore } from './source-store.ts';

export interface MadeStory {
  story: Story;
  /** The whole story folder, `story.json` included. */
  files: FileMap;
  /** For a journey, the sums over its cities. */
  report: BakeReport;
  /** What could not be taken over from the route as it was, and what had to be done without. */
  warnings: string[];
  /** The cities of a journey that could not be made. The story is whole without them. */
  failed?: FailedCity[];
  /** What was taken from `from`, and what was not. */
  account?: ImportAccount;
}

/**
 * Turns what people have into a story folder. Both `storymap new` and the editor start here.
 *
 * ```ts
 * const { story, files, warnings } = await makeStory({ map: [extract], from: { name: 'stops.csv', bytes } });
 * ```
 */
export async function makeStory(given: MakeStoryOptions): Promise<MadeStory> {
  const options = given.offline ? { ...given, demUrl: undefined, router: undefined } : given;
  const { planFrom, readMaterials } = await import('./journey/plan.ts');
  const materials = await readMaterials(options);
  const { plan: chosen = (proposed: StoryPlan) => proposed } = options;
  const plan = typeof chosen === 'function' ? chosen(await planFrom(materials, options)) : chosen;
  const sources = new SourceStore();
  const made = plan.isJourney
    ? await (await import('./journey/make-journey.ts')).makeJourney(plan, materials, sources, options)
    : await makeOneCity(plan, materials, sources, options);

  if (materials.route) await addFromRoute(made, materials.route);
  if (options.title) made.story.title = options.title;
  if (options.router) await askRouter(made, options);
  if (isWorthRegion(made.story, options)) await addRegion(made, sources, options);
  made.files.set(STORY_FILE, new TextEncoder().encode(serializeStory(made.story)));
  return made;
}

async function makeOneCity(
  plan: StoryPlan,
  { route, files: given, extracts }: Materials,
  sources: SourceStore,
  options: MakeStoryOptions,
): Promise<MadeStory> {
  const warnings: string[] = [];
  let { map = [], bbox } = options;
  if (route && bbox) checkRouteOnMap(route, bbox);
  const data = map.length > 0 && !bbox ? extracts[0].data : undefined;
  if (map.length === 0) {
    bbox ??= plan.cities[0]?.bbox;
    if (!bbox) throw new StorymapError('There is no map data: give a map file, an area or a route.');
    const { file, outage } = given[0] ? { file: given[0] } : await new MapSupply(options).fetch(bbox);
    if (outage) warnings.push(plainCityWarning('This', outage));
    map = [file];
  }
  const setting = { folder: 'city/', sources, warnings, data };
  const { baked, fields, media } = route
    ? await (await import('./along-route.ts')).alongRoute(route, setting, { ...options, map, bbox })
    : { baked: await makeMapIn(setting, { ...options, map, bbox }), fields: {}, media: [] };
  const story = newStory({ ...fields, map: baked.map });
  if (baked.camera) story.chapters.unshift(openingChapter(story, baked.camera));
  return { story, files: new Map([...baked.files, ...media]), report: baked.report, warnings };
}

async function addFromRoute(
  made: MadeStory,
  { subtitle, byline, account, unnamed }: ImportedRoute,
): Promise<void> {
  made.account = account;
  made.story = { ...made.story, ...(subtitle && { subtitle }), ...(byline && { byline }) };
  if (!unnamed) return;
  const { withStopsNamed } = await import('./name-stops.ts');
  made.story = await withStopsNamed(made.story, memoryFolder(made.files));
}

async function askRouter(made: MadeStory, { router, signal, onProgress }: MakeStoryOptions): Promise<void> {
  const { routeOnServer } = await import('../path/route-on-server.ts');
  const { story, warnings } = await routeOnServer(made.story, { server: router, signal, onProgress });
  // The router's own warnings name the legs that still go straight.
  made.warnings = [...made.warnings.filter((text) => !text.includes('offer no route')), ...warnings];
  made.story = story;
}

/** A lone city whose files reach no further than itself would gain nothing for the globe's weight. */
function isWorthRegion({ cities }: Story, { region, map, bbox, dem, demUrl }: MakeStoryOptions): boolean {
  return region !== false && !!(region || dem?.length || demUrl || cities?.length || (map?.length && bbox));
}

async function addRegion(made: MadeStory, sources: SourceStore, options: MakeStoryOptions): Promise<void> {
  const { updateRegionIn } = await import('./region/update-region.ts');
  const { region, files, warnings } = (await updateRegionIn(
    made.story,
    memoryFolder(made.files),
    sources,
    options,
  ))!;
  made.story = newStory({ ...made.story, region });
  for (const [path, bytes] of files) made.files.set(path, bytes);
  made.warnings.push(...warnings);
}

function openingChapter({ chapters }: Story, camera: ChapterCamera): Chapter {
  let id = 'overview';
  for (let n = 2; chapters.some((chapter) => chapter.id === id); n++) id = `overview-${n}`;
  return { id, title: 'Overview', text: '', camera };
}
