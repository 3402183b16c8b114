// The rows for stories that travel. They need no real data: the sample journey, and copies of its Astana.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { REPO } from '../tests/support/paths.ts';
import { WORK } from './cities.ts';
import { storymap } from './commands.ts';
import { loadSite } from './host.ts';
import { memoryBytesOf, sentUpTo } from './measure.ts';
import { writeQualityPages } from './prepare.ts';
import type { Table } from './table.ts';
import { visit, type Visit } from './visit.ts';

const FOLDER = join(WORK, 'journeys');
const CITY_COUNTS = [2, 20];
/** Two stops, 600 m apart, and the box around them in the sample's Astana. */
const STOPS = [
  [71.4305, 51.12828],
  [71.42181, 51.12973],
];
const BOX = [71.415, 51.1235, 71.437, 51.1345];
const CITY_SPACING_DEG = 5;
/** A reader who scrolls without stopping to read. */
const READING_PX_PER_S = 360;
/** Software rendering stalls for seconds, after which a reader who kept to the clock would jump and not fly. */
const MAX_STEP_MS = 125;

export function prepareJourneys(): void {
  rmSync(FOLDER, { recursive: true, force: true });
  for (const sample of ['astana', 'journey']) {
    cpSync(join(REPO, 'examples', sample), join(FOLDER, `${sample}-story`), { recursive: true });
  }
  // The same walk with and without the world.
  const walk = JSON.parse(readFileSync(join(FOLDER, 'astana-story/story.json'), 'utf8'));
  const plain = {
    ...walk,
    layers: undefined,
    chapters: walk.chapters.map(({ id, waypoint, title }: Record<string, string>) => ({
      id,
      waypoint,
      title,
    })),
  };
  build('astana-story', 'city', plain);
  build('astana-story', 'world', { ...plain, world: {} });
  build(
    'journey-story',
    'sample',
    JSON.parse(readFileSync(join(FOLDER, 'journey-story/story.json'), 'utf8')),
  );
  prepareCities();
}

export async function measureJourneys(table: Table, say: (text: string) => void): Promise<void> {
  say('Journeys: script');
  const [city, world] = [await open('city', scriptBytes), await open('world', scriptBytes)];
  table.add('worldScript', 'Astana', {
    storymap: (world - city) / 1000,
    note: `more than ${Math.round(city / 1000)}`,
  });

  say('Journeys: the cover, and reading through');
  await open(
    'sample',
    async (opened) => {
      table.add('globeBytes', 'Journey', { storymap: sentUpTo(opened).bytes / 1000 });
      const counts = await opened.page.evaluate(
        ([pxPerS, maxStepMs]) =>
          probe.readThrough((1000 * document.documentElement.scrollHeight) / pxPerS, maxStepMs),
        [READING_PX_PER_S, MAX_STEP_MS],
      );
      table.add('flightMissing', 'Journey', { storymap: counts.incomplete, note: `of ${counts.frames}` });
    },
    true,
  );

  say('Journeys: memory');
  const peaks: number[] = [];
  for (const count of CITY_COUNTS) peaks.push(await open(`cities-${count}`, peakMemoryBytes));
  table.add('citiesMemory', 'Astana', { storymap: peaks[1] / 1e6, reference: peaks[0] / 1e6 });
}

function build(story: string, site: string, fields: object): void {
  // In the overlay layout the map fills the window, and so needs most tiles.
  writeFileSync(join(FOLDER, story, 'story.json'), JSON.stringify({ ...fields, layout: 'overlay' }));
  storymap('build', join(FOLDER, story), '-o', join(FOLDER, site));
  writeQualityPages(join(FOLDER, site));
}

/** The centre of Astana, moved west again and again. The shorter story is the start of the longer one. */
function prepareCities(): void {
  const folder = join(FOLDER, 'cities-story');
  mkdirSync(join(folder, 'source'), { recursive: true });
  const xml = gunzipSync(readFileSync(join(REPO, 'examples/astana/source/astana.osm.gz'))).toString();
  const places = Array.from({ length: CITY_COUNTS[1] }, (_, i) => {
    const moved = (lon: number): number => Number((lon - i * CITY_SPACING_DEG).toFixed(7));
    const [id, bbox] = [`c${i}`, BOX.map((deg, side) => (side % 2 ? deg : moved(deg)))];
    writeFileSync(
      join(folder, `source/${id}.osm`),
      xml.replace(/(?<=lon=")[\d.]+/g, (lon) => `${moved(+lon)}`),
    );
    return {
      city: { id, city: `cities/${id}/tileset.json`, bbox, map: { sources: [`source/${id}.osm`], bbox } },
      waypoints: STOPS.map(([lon, lat], stop) => ({
        id: `${id}-${stop}`,
        at: [moved(lon), lat],
        by: stop ? 'straight' : 'air',
      })),
    };
  });
  for (const count of CITY_COUNTS) {
    const waypoints = places.slice(0, count).flatMap((place) => place.waypoints);
    build('cities-story', `cities-${count}`, {
      version: 1,
      title: 'Cities',
      cities: places.slice(0, count).map(({ city }) => city),
      path: { waypoints },
      chapters: waypoints.map(({ id }) => ({ id, waypoint: id, title: id })),
    });
  }
}

function open<T>(name: string, measure: (opened: Visit) => Promise<T>, slow = false): Promise<T> {
  const site = loadSite(join(FOLDER, name));
  return visit({ site, page: 'low.html', setup: { antialias: false }, slow }, measure);
}

async function scriptBytes(opened: Visit): Promise<number> {
  return sentUpTo(opened).scriptBytes;
}

/** The most that is held at the second stop of any city. */
async function peakMemoryBytes({ page }: Visit): Promise<number> {
  let peak = 0;
  const stops = await page.evaluate(() => document.querySelector('story-map')!.view!.stops);
  for (const { arrive } of stops.filter((_, index) => index % 2 === 1)) {
    peak = Math.max(
      peak,
      await memoryBytesOf(page, await page.evaluate((progress) => probe.heldAt(progress), arrive)),
    );
  }
  return peak;
}
