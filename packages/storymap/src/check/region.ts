import { messageOf } from '../base/errors.ts';
import { isWebAddress, type Folder } from '../base/files.ts';
import { stopsOf } from '../make/journey/clusters.ts';
import { cityAt } from '../story/cities.ts';
import type { Story } from '../story/schema.ts';
import { earthFileName } from '../tiles/earth/format.ts';
import { openTileSet } from '../tiles/earth/open-earth.ts';
import { chapterName } from './chapters.ts';
import type { Problem } from './problem.ts';

/** Nearer than these, a view needs a city, and a region. */
const MAX_CITY_VIEW_M = 2000;
const MAX_REGION_VIEW_M = 100_000;

/** Whether the region is whole, and each chapter has a map as fine as its camera is close. */
export async function checkRegion(story: Story, folder: Folder): Promise<Problem[]> {
  const fault = story.region && (await faultOf(folder, story.region.tiles));
  const message = `${fault} Readers will see the world in its place.`;
  const damage: Problem[] = fault ? [{ severity: 'warning', field: 'region.tiles', message }] : [];
  return [...damage, ...checkScales(story)];
}

async function faultOf(folder: Folder, path: string): Promise<string | undefined> {
  if (isWebAddress(path)) return undefined;
  try {
    const region = await openTileSet(folder, path);
    for (const [key, hash] of Object.entries(region.index.packs))
      await region.folder.read(earthFileName(key, hash));
    return undefined;
  } catch (error) {
    return `The region cannot be opened. ${messageOf(error)}`;
  }
}

function* checkScales(story: Story): Generator<Problem> {
  for (const { at, chapter } of stopsOf(story)) {
    const distanceM = chapter?.camera?.distance;
    if (!chapter || distanceM === undefined || cityAt(story, at)) continue;
    if (distanceM > (story.region ? MAX_CITY_VIEW_M : MAX_REGION_VIEW_M)) continue;
    const index = story.chapters.indexOf(chapter);
    const lack = story.region
      ? 'no 3D city, so the region shows'
      : 'neither a city nor a region, so the world shows';
    yield {
      severity: 'warning',
      field: `chapters[${index}].camera.distance`,
      chapter: chapter.id,
      message: `${chapterName(chapter, index)} looks from close at a place that has ${lack}.`,
    };
  }
}
