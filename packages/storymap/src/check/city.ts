import { messageOf } from '../base/errors.ts';
import { isWebAddress, type Folder } from '../base/files.ts';
import { bboxContains, padBbox } from '../geo/bbox.ts';
import type { LonLat } from '../geo/types.ts';
import { citiesOf, usesEarth } from '../story/cities.ts';
import { quote } from '../story/mistakes.ts';
import type { Story } from '../story/schema.ts';
import { usesLayers } from '../story/uses-layers.ts';
import { missingCityFiles } from '../tiles/missing-files.ts';
import { openCity, type City } from '../tiles/open-city.ts';
import { chapterName } from './chapters.ts';
import { checkCorrections } from './corrections.ts';
import type { Problem } from './problem.ts';

/** How far a leg may end from its waypoint: about 10 m. */
const LEG_SLACK_DEG = 1e-4;
const EDGE_SLACK_M = 10;
const BOX_SLACK_DEG = 1e-3;

/** Whether the cities are whole, and the story and its layers fit them. */
export async function checkCities(story: Story, folder: Folder): Promise<Problem[]> {
  const problems: Problem[] = [];
  const cities: City[] = [];
  const listed = citiesOf(story);
  for (const [i, { id, name, city: path, bbox }] of listed.entries()) {
    if (isWebAddress(path)) continue;
    const [field, subject] = story.cities
      ? [`cities[${i}]`, `The city ${quote(name ?? id)}`]
      : ['', 'The city'];
    const city = await openWhole(folder, path);
    if (typeof city === 'string') {
      problems.push({
        severity: 'error',
        field: field ? `${field}.city` : 'city',
        message: `${subject} ${city}`,
      });
      continue;
    }
    cities.push(city);
    if (!bbox) problems.push(...checkPlace(story, city));
    else if (bbox.some((degrees, side) => Math.abs(degrees - city.index.bbox[side]) > BOX_SLACK_DEG)) {
      const message = `${subject} covers ${city.index.bbox.join(',')}, and its bbox says otherwise.`;
      problems.push({ severity: 'warning', field: `${field}.bbox`, message });
    }
  }
  const isWhole = cities.length === listed.length;
  if (isWhole)
    problems.push(
      ...checkCorrections(
        story,
        cities.map(({ index }) => index),
      ),
    );
  problems.push(...checkLegs(story));
  if (!isWhole || !usesLayers(story)) return problems;
  const { checkLayers } = await import('../layers/data/check.ts');
  return [...problems, ...(await checkLayers(story, folder, ...cities))];
}

/** The city, or what is wrong with it. */
async function openWhole(folder: Folder, path: string): Promise<City | string> {
  try {
    const city = await openCity(folder, path);
    const [missing, ...more] = await missingCityFiles(folder, path);
    const others = more.length ? `, as are ${more.length} more files` : '';
    return missing ? `is damaged: ${missing} is missing or cut short${others}.` : city;
  } catch (error) {
    return `cannot be opened. ${messageOf(error)}`;
  }
}

function* checkPlace(story: Story, city: City): Generator<Problem> {
  const { waypoints } = story.path;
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
  if (usesEarth(story)) return;
  for (const [i, chapter] of story.chapters.entries()) {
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
