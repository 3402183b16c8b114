// `npm run bench`: Storymap beside MapLibre and textbook three.js. docs/performance.md explains the method.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, relative } from 'node:path';
import { launchBrowser } from '../tests/support/browser.ts';
import { REPO } from '../tests/support/paths.ts';
import { WORK, type BenchCity } from './cities.ts';
import { hasOsmium, run, storymap } from './commands.ts';
import { measureJourneys, prepareJourneys } from './journeys.ts';
import { Measurer, type ContenderName, type FirstView, type Quality, type TimedFrame } from './measure.ts';
import { readOptions } from './options.ts';
import { buildPages, folderOf, prepareOthers, prepareStorymap } from './prepare.ts';
import { median, Table } from './table.ts';
import { tenfold } from './tenfold.ts';

const { cities, parts, contenders, stretches, runs, prepare, reuse, record } = readOptions();
const RESULTS = join(WORK, 'results.md');
const table = new Table();
const startMs = performance.now();

if (!reuse) {
  await buildPages();
  if (parts.includes('journeys')) {
    say('Journeys: baking and building');
    prepareJourneys();
  }
  for (const city of parts.every((part) => part === 'journeys') ? [] : cities) {
    say(`${city.name}: baking and building`);
    await prepareStorymap(city);
    if (contenders.some((name) => name !== 'storymap')) prepareOthers(city);
  }
}
if (!prepare) {
  for (const city of cities) await measureReading(city);
  await measureBaking(cities.at(-1)!);
  const machine = await describeMachine();
  const forDocs = `${table}\n\n${machine}\n`;
  if (parts.includes('journeys')) await measureJourneys(table, say);
  const report = `${table}\n\n${machine}\n`;
  say(`Screenshots are in ${relative('.', WORK)}/CITY/shots`);
  writeFileSync(RESULTS, report);
  console.log(`\n${report}`);
  // The page gives the journeys a table of their own.
  if (record && parts.some((part) => part !== 'journeys')) recordInDocs(forDocs);
}

async function measureReading(city: BenchCity): Promise<void> {
  if (parts.every((part) => ['bake', 'tenfold', 'journeys'].includes(part))) return;
  const measurer = new Measurer(city);
  const hazy = await measurer.findViews(stretches);
  if (hazy > 0) say(`${city.name}: in ${hazy} views MapLibre draws ground beyond the others' view distance`);
  if (parts.includes('first')) await measureFirstViews(city, measurer, 'auto');
  if (parts.includes('first-low')) await measureFirstViews(city, measurer, 'low');
  for (const quality of ['low', 'high'] as const) {
    if (!parts.includes(quality)) continue;
    say(`${city.name}: frames, ${quality}`);
    const samples = await measurer.frames(contenders, quality);
    contenders.forEach((contender, i) => addFrames(city, contender, quality, samples[i]));
  }
  if (parts.includes('idle')) {
    say(`${city.name}: at rest`);
    table.add('idle', city.name, { storymap: await measurer.idleFrames() });
  }
  if (parts.includes('read')) {
    say(`${city.name}: reading through`);
    const counts = await measurer.readThrough();
    table.add('missing', city.name, { storymap: counts.incomplete, note: `of ${counts.frames}` });
  }
}

async function measureFirstViews({ name }: BenchCity, measurer: Measurer, quality: Quality): Promise<void> {
  // The textbook way is there for scale, and takes longest: once is enough.
  const entrants = contenders.filter((contender) => contender !== 'textbook' || quality === 'auto');
  const samples = new Map<ContenderName, FirstView[]>(entrants.map((contender) => [contender, []]));
  for (let round = 0; round < runs; round++) {
    say(`${name}: first view, ${quality}, run ${round + 1}`);
    for (const [contender, list] of samples) {
      if (contender !== 'textbook' || round === 0) list.push(await measurer.firstView(contender, quality));
    }
  }
  for (const [contender, list] of samples) {
    const figure = (key: keyof FirstView): object => ({ [contender]: medianOf(list, key) / 1000 });
    const row = quality === 'low' ? 'firstViewLow' : 'firstViewAuto';
    table.add(row, name, figure('timeMs'));
    table.add(`${row}Cpu`, name, figure('cpuMs'));
    if (quality === 'low') continue;
    table.add('script', name, figure('scriptBytes'));
    table.add('bytes', name, figure('bytes'));
    if (contender === 'storymap') table.add('bytesUncompressed', name, figure('bytesUncompressed'));
  }
}

function addFrames(
  { name }: BenchCity,
  contender: ContenderName,
  quality: Quality,
  samples: TimedFrame[],
): void {
  const row = quality === 'low' ? 'frameLow' : 'frameHigh';
  table.add(row, name, { [contender]: medianOf(samples, 'frameMs') });
  table.add(`${row}Cpu`, name, { [contender]: medianOf(samples, 'cpuMs') });
  if (quality !== 'low') return;
  table.add('drawCalls', name, { [contender]: Math.max(...samples.map(({ drawCalls }) => drawCalls)) });
  table.add('triangles', name, { [contender]: medianOf(samples, 'triangles') / 1000 });
  table.add('scriptTime', name, { [contender]: medianOf(samples, 'scriptCpuMs') });
  table.add('scriptWallTime', name, { [contender]: medianOf(samples, 'scriptMs') });
}

async function measureBaking(city: BenchCity): Promise<void> {
  if (!parts.includes('bake') && !parts.includes('tenfold')) return;
  if (!hasOsmium()) return say('The bake rows need osmium-tool, which is not installed');
  say(`${city.name}: timing the bake`);
  const bakes = Array.from({ length: runs }, () => ({
    ...storymap('city', city.source, '-o', folderOf(city, 'timed-bake')),
    osmiumS: run('osmium', ['export', city.source, '-O', '-o', folderOf(city, 'osmium.geojson')]).timeS,
  }));
  const bakeS = medianOf(bakes, 'timeS');
  table.add('bake', city.name, { storymap: bakeS, reference: medianOf(bakes, 'osmiumS') });
  table.add('bakeMemory', city.name, { storymap: medianOf(bakes, 'peakMB') });
  if (!parts.includes('tenfold')) return;

  say(`${city.name}: ten times over`);
  const large = tenfold(city);
  table.add('tenfoldBake', city.name, { storymap: (await prepareStorymap(large)).timeS, reference: bakeS });
  const sides = [large, city].map((each) => ({ measurer: new Measurer(each), samples: [] as FirstView[] }));
  for (let round = 0; round < runs; round++) {
    for (const { measurer, samples } of sides) samples.push(await measurer.firstView('storymap', 'auto'));
  }
  const rows = [
    ['tenfoldBytes', 'bytes', 1e3],
    ['tenfoldTime', 'timeMs', 1e3],
    ['tenfoldMemory', 'memoryBytes', 1e6],
  ] as const;
  for (const [row, key, unit] of rows) {
    const [figure, reference] = sides.map(({ samples }) => medianOf(samples, key) / unit);
    table.add(row, city.name, { storymap: figure, reference });
  }
}

function medianOf<Key extends string>(samples: Record<Key, unknown>[], key: Key): number {
  return median(samples.map((sample) => sample[key] as number));
}

async function describeMachine(): Promise<string> {
  const machine = `${cpus().length} cores (${cpus()[0].model.trim()}), Node ${process.versions.node}`;
  if (parts.every((part) => part === 'bake')) return `${machine}.`;
  const browser = await launchBrowser();
  const version = browser.version().split('.')[0];
  await browser.close();
  const { default: maplibre } = await import('maplibre-gl/package.json', { with: { type: 'json' } });
  return `${machine}, Chromium ${version} with software rendering, MapLibre GL JS ${maplibre.version}.`;
}

function recordInDocs(report: string): void {
  const path = join(REPO, 'docs/performance.md');
  const between = /(?<=<!-- figures -->).*(?=<!-- end of figures -->)/s;
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(between, () => `\n\n${report}\n`),
  );
}

/** Also saves the figures so far, for a run that is cut short. */
function say(text: string): void {
  if (!prepare) writeFileSync(RESULTS, `${table}\n`);
  console.error(`${((performance.now() - startMs) / 1000).toFixed(0).padStart(4)} s  ${text}`);
}
