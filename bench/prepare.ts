// Makes the three sites of a city, each in its folder under .cache/bench/CITY.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { appendWaypoint, loadStreetGraph } from 'storymap/path';
import { newStory, serializeStory } from 'storymap/publish';
import { build } from 'vite';
import { openCity } from '../packages/storymap/src/tiles/open-city.ts';
import { WORK, type BenchCity } from './cities.ts';
import { storymap } from './commands.ts';
import type { Setup } from './pages/types.ts';
import { plainCity } from './plain-city.ts';
import { vectorTiles } from './vector-tiles.ts';

export type Place = Pick<Setup, 'origin' | 'bbox' | 'route'>;

const PAGES = join(WORK, 'pages');
export const PROBE = join(PAGES, 'probe.js');
const TEXT = 'A chapter of the usual length, so that the page scrolls as a real story does. '.repeat(4);

export function folderOf(city: BenchCity, part: string): string {
  return join(WORK, city.name.toLowerCase(), part);
}

export function placeOf(city: BenchCity): Place {
  return JSON.parse(readFileSync(folderOf(city, 'place.json'), 'utf8'));
}

export async function buildPages(): Promise<void> {
  for (const name of ['probe', 'maplibre', 'textbook']) {
    const isProbe = name === 'probe';
    await build({
      configFile: false,
      logLevel: 'error',
      build: {
        outDir: isProbe ? PAGES : join(PAGES, name),
        rolldownOptions: {
          input: join(import.meta.dirname, 'pages', `${name}.ts`),
          output: {
            format: isProbe ? 'iife' : 'es',
            entryFileNames: '[name].js',
            assetFileNames: 'worker.js',
          },
        },
      },
    });
  }
}

/** Bakes the city, routes a walk through it and builds the site. Returns what the bake cost. */
export async function prepareStorymap(city: BenchCity): Promise<ReturnType<typeof storymap>> {
  const [folder, site] = [folderOf(city, 'story'), folderOf(city, 'storymap')];
  for (const old of [folder, site]) rmSync(old, { recursive: true, force: true });
  const cost = storymap('city', city.source, '-o', join(folder, 'city'));
  const baked = await openCity({ read: (path) => readFile(join(folder, path)) }, 'city/tileset.json');
  const graph = await loadStreetGraph(baked);
  // In the overlay layout the map fills the window, as the other two do.
  const empty = newStory({ title: 'A walk', layout: 'overlay' });
  const story = city.stops.reduce((walk, at) => appendWaypoint(walk, at, { graph, by: 'foot' }), empty);
  const { waypoints } = story.path;
  story.chapters = waypoints.map(({ id }, i) => ({
    id: `stop-${i + 1}`,
    waypoint: id,
    title: `Stop ${i + 1}`,
    text: TEXT,
  }));
  write(join(folder, 'story.json'), serializeStory(story));
  storymap('build', folder, '-o', site);
  writeQualityPages(site);
  const { origin, bbox } = baked.index;
  const place: Place = { origin, bbox, route: waypoints.flatMap(({ leg = [] }) => leg) };
  write(folderOf(city, 'place.json'), JSON.stringify(place));
  return cost;
}

export function writeQualityPages(site: string): void {
  const page = readFileSync(join(site, 'index.html'), 'utf8');
  for (const quality of ['low', 'high']) {
    write(join(site, `${quality}.html`), page.replace('<story-map ', `<story-map quality="${quality}" `));
  }
}

export function prepareOthers(city: BenchCity): void {
  const understood = folderOf(city, 'city.geojson');
  storymap('city', city.source, '--format', 'geojson', '-o', understood);
  const features = plainCity(JSON.parse(readFileSync(understood, 'utf8')), placeOf(city).origin);
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? +value.toFixed(6) : value;
  const sites = {
    maplibre: { preload: '<link rel="prefetch" href="worker.js">', files: vectorTiles(features) },
    textbook: {
      preload: '<link rel="preload" as="fetch" crossorigin href="city.geojson">',
      files: new Map([['city.geojson', JSON.stringify({ type: 'FeatureCollection', features }, rounded)]]),
    },
  };
  for (const [name, { preload, files }] of Object.entries(sites)) {
    const site = folderOf(city, name);
    rmSync(site, { recursive: true, force: true });
    cpSync(join(PAGES, name), site, { recursive: true });
    for (const [path, content] of files) write(join(site, path), content);
    const style = '<style>body { margin: 0; height: 100vh; overflow: hidden }</style>';
    write(
      join(site, 'index.html'),
      `<!doctype html>${style}<script type="module" src="${name}.js"></script>${preload}<body>`,
    );
  }
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
