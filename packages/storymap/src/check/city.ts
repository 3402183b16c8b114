import { messageOf } from '../base/errors.ts';
import { isWebAddress, type Folder } from '../base/files.ts';
import { bboxContains, padBbox } from '../geo/bbox.ts';
import type { LonLat } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import { missingCityFiles } from '../tiles/missing-files.ts';
import { openCity, type City } from '../tiles/open-city.ts';
import { chapterName } from './chapters.ts';
import { checkCorrections } from './corrections.ts';
import type { Problem } from './problem.ts';

/** How far a leg may end from its waypoint: about 10 m. */
const LEG_SLACK_DEG = 1e-4;
const EDGE_SLACK_M = 10;

/** Whether the city is whole, and the story and its layers fit it. */
export async function checkCity(story: Story, folder: Folder): Promise<Problem[]> {
  const legs = [...checkLegs(story)];
  if (isWebAddress(story.city)) return legs;
  const damaged = (message: string): Problem[] => [{ severity: 'error', field: 'city', message }, ...legs];
  let city: City;
  try {
    city = await openCity(folder, story.city);
  } catch (error) {
    return damaged(`The city cannot be opened. ${messageOf(error)}`);
  }
  const [missing, ...more] = await missingCityFiles(folder, story.city);
  if (missing) {
    const others = more.length ? `, as are ${more.length} more files` : '';
    return damaged(`The city is damaged: ${missing} is missing or cut short${others}.`);
  }
  const problems = [...checkPlace(story, city), ...checkCorrections(story, [city.index]), ...legs];
  if (!story.layers?.length && !story.chapters.some(({ highlight }) => highlight?.length)) return problems;
  const { checkLayers } = await import('../layers/data/check.ts');
  return [...problems, ...(await checkLayers(story, folder, city))];
}

function* checkPlace({ path: { waypoints }, chapters }: Story, city: City): Generator<Problem> {
  const area = padBbox(city.index.bbox, EDGE_SLACK_M);
  const isInside = (at: LonLat): boolean => bboxContains(area, at);
  const first = waypoints.findIndex(({ at, leg = [] }) => !isInside(at) || !leg.every(isInside));
  const field = `path.waypoints[${first}].at`;
  if (first >= 0 && !waypoints.some(({ at, leg = [] }) => isInside(at) || leg.some(isInside))) {
    const swapped = waypoints.some(({ at }) => isInside([at[1], at[0]]));
    const cause = swapped
      ? 'Latitude and longitude look swapped: a position is [longitude, latitude].'
      : `The city spans ${city.index.bbox.map((degrees) => degrees.toFixed(4)).join(',')}.`;
    yield { severity: 'error', field, message: `The path lies outside the city. ${cause}` };
  } else if (first >= 0) {
    const message = `The path runs outside the city at waypoint ${first + 1}. Enlarge the area, or move the path.`;
    yield { severity: 'warning', field, message };
  }
  for (const [i, chapter] of chapters.entries()) {
    if (!chapter.camera?.target || isInside(chapter.camera.target)) continue;
    const message = `${chapterName(chapter, i)} looks at a place outside the city.`;
    yield { severity: 'warning', field: `chapters[${i}].camera.target`, chapter: chapter.id, message };
  }
}

function* checkLegs({ path: { waypoints } }: Story): Generator<Problem> {
  const isApart = (a: LonLat, b: LonLat): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) > LEG_SLACK_DEG;
  for (const [i, { at, leg, unrouted }] of waypoints.entries()) {
    if (i === 0) continue;
    const field = `path.waypoints[${i}].leg`;
    const name = `The leg from waypoint ${i} to ${i + 1}`;
    if (unrouted) {
      yield { severity: 'warning', field, message: `${name} goes straight, as no streets join the two.` };
    } else if (leg?.length && (isApart(leg[0], waypoints[i - 1].at) || isApart(leg.at(-1)!, at))) {
      yield { severity: 'warning', field, message: `${name} does not start and end at those waypoints.` };
    }
  }
}
