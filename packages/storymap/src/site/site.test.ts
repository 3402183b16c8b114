import { beforeAll, expect, test } from 'vitest';
import { HOSTILE, at, townFiles, townStory } from '../../../../tests/browser/reader/town.ts';
import { mapViewport } from '../article/screen.ts';
import { bakeCity } from '../bake/city/bake.ts';
import { memoryFolder } from '../base/files.ts';
import { eyeOf } from '../geo/camera.ts';
import { parseStory } from '../story/parse.ts';
import { loadAreas } from '../tiles/areas.ts';
import { openCity } from '../tiles/open-city.ts';
import { tilesFor } from '../tiles/select.ts';
import { loadTimeline } from '../timeline/load.ts';
import { buildSite } from './site.ts';

const PAGE = '<html><head><title></title></head><body><story-map></story-map></body></html>';
const template = new Map([['index.html', new TextEncoder().encode(PAGE)]]);
const textOf = (site, path = 'index.html') => new TextDecoder().decode(site.get(path));
const withImage = (src) => ({ chapters: [{ id: 'a', media: [{ type: 'image', src }] }] });
let files;

function build(changes = {}, more = {}) {
  return buildSite({ story: townStory(changes), folder: memoryFolder(files), template, ...more });
}

beforeAll(async () => {
  files = await townFiles();
});

test('a site holds the chapters, the media in use and what readers need of the city', async () => {
  const site = await build();
  const paths = [...site.keys()];
  expect(paths.filter((path) => !path.startsWith('city/'))).toEqual([
    'index.html',
    expect.stringMatching(/^assets\/story-[\da-f]{8}\.css$/),
    'story.json',
    'route.gpx',
    'media/hall #1.png',
  ]);
  expect([...files.keys()].filter((path) => path.startsWith('city/') && !site.has(path))).toEqual([
    expect.stringContaining('streets'),
    expect.stringContaining('areas'),
  ]);
  expect(textOf(site)).toContain('It starts <em>here</em>.');
  expect(textOf(site)).not.toMatch(/<style|<script| style=/);
  expect(textOf(site, 'story.json')).not.toContain('source/');
  const preloaded = [...textOf(site).matchAll(/rel="preload"[^>]*href="([^"]*)"/g)].map(([, path]) => path);
  expect(paths).toEqual(expect.arrayContaining([...new Set(preloaded)]));
  expect(preloaded).toEqual(
    expect.arrayContaining(['story.json', 'city/tileset.json', expect.stringMatching(/glb$/)]),
  );
  expect(await build()).toEqual(site);
});

test('social tags name the title, the summary and the first picture', async () => {
  const page = textOf(await build({}, { url: 'https://example.org/tour' }));
  expect(page).toContain('<title>Around the corner</title>');
  expect(page).toContain('property="og:description" content="A short walk"');
  expect(page).toContain('property="og:image" content="https://example.org/tour/media/hall%20%231.png"');
  await expect(build({}, { url: 'example.org' })).rejects.toThrow('such as https://');
});

test('a site has the same views of its subjects, and needs no names, facts or tiles for them', async () => {
  const chapters = [
    { id: 'a', waypoint: 'b', highlight: ['way/1'], camera: { orbit: 40 } },
    { id: 'b', waypoint: 'b', title: 'Town Hall' },
    { id: 'c', highlight: ['way/404'] },
  ];
  const site = await build({ chapters });
  const story = parseStory(site.get('story.json'));
  const light = new Map([...site].filter(([path]) => /tileset|relief/.test(path)));
  const before = await loadTimeline(townStory({ chapters }), await openCity(memoryFolder(files), story.city));
  const after = await loadTimeline(story, await openCity(memoryFolder(light), story.city));
  expect([...after.subjects.values()].map(({ form }) => form)).toEqual(['solid', 'solid']);
  for (let progress = 0; progress <= 1; progress += 0.1) {
    const [was, is] = [before, after].map(({ frameAt }) => eyeOf(frameAt(progress).camera));
    expect(Math.hypot(was.east - is.east, was.north - is.north, was.up - is.up)).toBeLessThan(1e-6);
  }
});

test('a site holds the outlines of the areas that it highlights, and no others', async () => {
  const [first, second] = await loadAreas(await openCity(memoryFolder(files), 'city/tileset.json'));
  const site = await build({ chapters: [{ id: 'a', waypoint: 'b', highlight: [first.id] }] });
  expect(second).toBeDefined();
  expect(await loadAreas(await openCity(memoryFolder(site), 'city/tileset.json'))).toEqual([first]);
});

test('text that looks like the template is not filled in', async () => {
  expect(
    textOf(await build({ title: `${HOSTILE}${PAGE}` })).match(/<story-map|<title|<script/g),
  ).toHaveLength(2);
});

test.each(['../secret.png', '/etc/passwd', 'media/../../a', 'javascript:x', 'C:\\a.png', '.git/config'])(
  'refuses %s as media or as the city',
  async (src) => {
    await expect(build(withImage(src))).rejects.toThrow("inside the story's folder");
    await expect(build({ city: src })).rejects.toThrow("inside the story's folder");
  },
);

test('names a missing file, a clash, a damaged tile and a tile outside the city', async () => {
  await expect(build(withImage('media/gone.png'))).rejects.toThrow('media/gone.png');
  await expect(build(withImage('Index.html'))).rejects.toThrow('a name that the site needs');
  const changed = (path, bytes) => ({ folder: memoryFolder(new Map([...files, [path, bytes]])) });
  const tile = [...files.keys()].find((path) => path.endsWith('.glb'));
  await expect(build({}, changed(tile, files.get(tile).slice(0, -8)))).rejects.toThrow('is damaged');
  const climbing = Buffer.from(textOf(files, 'city/tileset.json').replaceAll('"uri":"', '"uri":"../../'));
  await expect(build({}, changed('city/tileset.json', climbing))).rejects.toThrow('outside its folder');
});

test('the page grows in step with the chapters, whatever the length of the path', async () => {
  const bytesFor = async (count) => {
    const line = Array.from({ length: 20_000 }, (_, i) => at(300 * Math.sin(i / 40), i / 40 - 250));
    const step = line.length / count;
    const waypoints = Array.from({ length: count }, (_, i) => ({
      id: `w${i}`,
      at: line[i * step],
      leg: line.slice(Math.max(0, (i - 1) * step), i * step + 1),
    }));
    const camera = { heading: 0, pitch: 40, distance: 400 };
    const chapters = waypoints.map(({ id }) => ({ id, waypoint: id, title: id, camera }));
    return (await build({ path: { waypoints }, chapters })).get('index.html').length;
  };
  const [hundred, thousand] = [await bytesFor(100), await bytesFor(1000)];
  expect(thousand).toBeLessThan(hundred * 10);
  expect(thousand / 1000).toBeLessThan(1000);
});

test('in a large city the cover is preloaded, far parts stay coarse, and no view misses their detail', async () => {
  const features = Array.from({ length: 6000 }, (_, i) => {
    const [east, north] = [(i % 300) * 40 - 400, Math.floor(i / 300) * 40 - 400];
    const ring = [
      [0, 0],
      [20, 0],
      [20, 20],
      [0, 20],
      [0, 0],
    ].map(([x, y]) => at(east + x, north + y));
    return {
      id: `way/${i}`,
      tags: { building: 'yes' },
      geometry: { type: 'MultiPolygon', coordinates: [[ring]] },
    };
  });
  const baked = (await bakeCity({ features, skipped: [], attribution: [] }, {})).files;
  const story = townStory({ city: 'tileset.json', chapters: [] });
  const site = await buildSite({ story, folder: memoryFolder(baked), template });
  const tiles = (all) => [...all.keys()].filter((path) => path.endsWith('.glb')).length;
  expect(tiles(site)).toBeLessThan(tiles(baked) * 0.7);

  const [whole, published] = await Promise.all(
    [baked, site].map((all) => openCity(memoryFolder(all), story.city)),
  );
  const timeline = await loadTimeline(story, published);
  const links = [...textOf(site).matchAll(/href="([^"]*glb)" media="([^"]*)"/g)];
  for (const screen of [
    { width: 1280, height: 720 },
    { width: 1440, height: 900 },
    { width: 390, height: 840 },
  ]) {
    const holds = (query) =>
      [...query.matchAll(/(min|max)-(\w+):(\d+)/g)].every(([, bound, side, px]) =>
        bound === 'min' ? screen[side] >= px : screen[side] <= px,
      );
    const preloaded = links.filter(([, , media]) => media.split(',').some(holds)).map(([, path]) => path);
    const cover = tilesFor(
      published.root,
      timeline.frameAt(0).camera,
      mapViewport(story, screen.width, screen.height),
    );
    expect(preloaded.sort()).toEqual(cover.map(({ content }) => content.uri).sort());
  }
  for (let step = 0; step <= 20; step++) {
    const shown = ({ root }) =>
      tilesFor(root, timeline.frameAt(step / 20).camera, { width: 2560, height: 1440 }).map(
        ({ content }) => content.uri,
      );
    expect(shown(published)).toEqual(shown(whole));
    expect(shown(published).every((path) => site.has(path))).toBe(true);
  }
});
