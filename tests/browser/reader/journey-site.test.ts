import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSite, memoryFolder, parseStory } from 'storymap/publish';
import { beforeAll, expect, test } from 'vitest';
import { built } from '../../support/built.ts';
import { REPO } from '../../support/paths.ts';
import { filesIn, goTo, settled, useBrowser } from './harness.ts';
import { townFiles, townStory } from './town.ts';

const CITY_SCRIPT_BYTES = 200_000;
const WORLD_SCRIPT_BYTES = 45_000;
const GLOBE_COVER_BYTES = 500_000;
const host = useBrowser({
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
});
const pageOf = (site) => new TextDecoder().decode(site.get('index.html'));
const gzippedBytes = (site, paths) => paths.reduce((sum, path) => sum + gzipSync(site.get(path)).length, 0);
const scriptsOf = (site) =>
  [...site.keys()].filter((path) => path.endsWith('.js') && pageOf(site).includes(path));
let template;

beforeAll(() => {
  template = filesIn(built().client);
});

test('the world adds at most 45 kB of script, and a story without it is published with none of it', async () => {
  const folder = memoryFolder(await townFiles());
  const [city, world] = await Promise.all(
    [{}, { world: {} }].map((more) => buildSite({ story: townStory(more), folder, template })),
  );
  const [cityBytes, worldBytes] = [city, world].map((site) => gzippedBytes(site, scriptsOf(site)));
  expect(cityBytes).toBeGreaterThan(100_000);
  expect(cityBytes).toBeLessThanOrEqual(CITY_SCRIPT_BYTES);
  expect(worldBytes - cityBytes).toBeGreaterThan(10_000);
  expect(worldBytes - cityBytes).toBeLessThanOrEqual(WORLD_SCRIPT_BYTES);
  expect([...city.keys()].filter((path) => /world|scenery|flat-maps/.test(path))).toEqual([]);
});

test('the sample journey’s cover takes at most 500 kB, all of it preloaded, and its site lacks nothing', async () => {
  const files = filesIn(join(REPO, 'examples/journey'));
  const site = await buildSite({
    story: parseStory(files.get('story.json')),
    folder: memoryFolder(files),
    template,
  });
  expect(new TextDecoder().decode(site.get('story.json'))).not.toContain('source/');
  host.serve('a/', site);
  host.files.set('a/index.html', pageOf(site).replace('<story-map ', '<story-map quality="low" '));
  let showCover;
  const coverShown = new Promise((resolve) => (showCover = resolve));
  // Whatever the page does not name is held back, so a cover that needed it would never come.
  const pathOf = (url) => url.replace(host.url('a/'), '') || 'index.html';
  const isNamed = (path) => path === 'index.html' || pageOf(site).includes(path);
  const before = (page) =>
    page.route(
      (url) => !isNamed(pathOf(url.href)),
      (route) => coverShown.then(() => route.continue()),
    );
  const page = await host.open('a/', { viewport: { width: 1024, height: 640 }, before });
  expect((await settled(page)).frame.pose.distanceM).toBeGreaterThan(10e6);
  expect(gzippedBytes(site, page.requested.map(pathOf).filter(isNamed))).toBeLessThanOrEqual(
    GLOBE_COVER_BYTES,
  );
  showCover();

  expect((await goTo(page, 'salvo')).frame.city).toBe('montevideo');
  await goTo(page, 'aral');
  await page.getByText('Kokaral Dam').waitFor();
  expect(page.requested.map(pathOf).filter((path) => !site.has(path))).toEqual([]);
});
