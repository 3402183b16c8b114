import { isWebAddress, type Folder } from '../base/files.ts';
import { stopsOf } from '../make/journey/clusters.ts';
import { cityAt } from '../story/cities.ts';
import type { Story } from '../story/schema.ts';
import { missingRegionFiles } from '../tiles/missing-files.ts';
import { chapterName } from './chapters.ts';
import type { Problem } from './problem.ts';

/** Nearer than these, a view needs a city, and a region. */
const MAX_CITY_VIEW_M = 2000;
const MAX_REGION_VIEW_M = 100_000;

/** Whether the region is whole, and each chapter has a map as fine as its camera is close. */
export async function checkRegion(story: Story, folder: Folder): Promise<Problem[]> {
  const path = story.region?.tiles;
  const [missing] = path && !isWebAddress(path) ? await missingRegionFiles(folder, path) : [];
  const message = `The region is damaged: ${missing} is missing or unreadable. Readers will see the world in its place.`;
  const damage: Problem[] = missing ? [{ severity: 'warning', field: 'region.tiles', message }] : [];
  return [...damage, ...checkScales(story)];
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
