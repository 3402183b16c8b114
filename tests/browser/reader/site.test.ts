import { gzipSync } from 'node:zlib';
import { buildSite, memoryFolder } from 'storymap/publish';
import { beforeAll, expect, test } from 'vitest';
import { built } from '../../support/built.ts';
import {
  PHONE,
  accessibilityFaults,
  around,
  filesIn,
  goTo,
  pathPixels,
  scrollTo,
  settled,
  useBrowser,
} from './harness.ts';
import { HOSTILE, at, townFiles, townStory } from './town.ts';

const SCRIPT_BUDGET_BYTES = 225_000;
const HOME = 'some/sub path/';
const host = useBrowser({
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
});
let template, files;

async function publish(changes = {}, quality = 'low') {
  const site = await buildSite({ story: townStory(changes), folder: memoryFolder(files), template });
  host.files.clear();
  host.serve(HOME, site);
  // The low quality starts several times sooner in software rendering.
  const page = new TextDecoder().decode(site.get('index.html'));
  host.files.set(`${HOME}index.html`, page.replace('<story-map ', `<story-map quality="${quality}" `));
  return site;
}

function watchPolicy(page) {
  return page.addInitScript(() => {
    window.refused = [];
    addEventListener('securitypolicyviolation', (event) => refused.push(event.violatedDirective), true);
  });
}

beforeAll(async () => {
  template = filesIn(built().client);
  files = await townFiles();
});

test('a site plays from a sub-path under a strict policy, within the script budget', async () => {
  const site = await publish({}, 'auto');
  const page = await host.open(HOME, { before: watchPolicy });
  const hall = await goTo(page, 'hall');
  expect(hall.frame.distanceM).toBeCloseTo(300, 1);
  expect(await pathPixels(page, around(hall.head))).toBeGreaterThan(20);
  await page.waitForFunction(() => document.querySelector('img').naturalWidth === 300);
  expect(await page.locator('h1').count()).toBe(1);

  const paths = page.requested.map(
    (url) => decodeURIComponent(url).replace(host.url(HOME), '') || 'index.html',
  );
  expect(paths.filter((path) => !site.has(path))).toEqual([]);
  expect(paths).toEqual([...new Set(paths)]);
  const scripts = paths.filter((path) => path.endsWith('.js'));
  const page0 = new TextDecoder().decode(site.get('index.html'));
  expect(
    scripts.filter((path) => !page0.includes(path)),
    'scripts found late',
  ).toEqual([]);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(site.get(path)).length, 0);
  expect([...site.keys()].filter((path) => /proj4|gltf|layer/.test(path))).toEqual([]);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET_BYTES);

  await page.getByRole('button', { name: 'Explore' }).click();
  await page.getByRole('button', { name: 'Zoom in' }).waitFor();
  expect(await page.evaluate(() => refused)).toEqual([]);
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('the element stays within the script budget when it writes the text itself', async () => {
  const site = await publish();
  host.files.set(`${HOME}index.html`, template.get('index.html'));
  const page = await host.open(HOME, { bypassCSP: true });
  expect((await goTo(page, 'hall')).stats.frames).toBeGreaterThan(0);
  const scripts = page.requested.flatMap((url) => url.match(/assets\/.*\.js$/) ?? []);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(site.get(path)).length, 0);
  expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET_BYTES);
});

test('an anchor and a reload land on the same frame', async () => {
  await publish();
  const page = await host.open(`${HOME}#north`, { viewport: PHONE });
  expect(await settled(page)).toMatchObject({
    chapter: 'north',
    frame: { distanceM: expect.closeTo(600, 1) },
  });
  await goTo(page, 'pond');
  const between = await scrollTo(page, (await page.evaluate(() => scrollY)) + 350);
  await page.reload();
  expect((await settled(page)).frame.distanceM).toBeCloseTo(between.frame.distanceM, 0);
});

test('without JavaScript every chapter has its text and map, just where the script puts them', async () => {
  await publish();
  const plain = await host.open(`${HOME}#north`, { javaScriptEnabled: false });
  expect(await plain.locator('[data-chapter] svg[role=img]:visible').count()).toBe(3);
  expect(await pathPixels(plain)).toBeGreaterThan(400);
  expect(await plain.locator('#hall svg').getAttribute('aria-label')).toContain('Town Hall');

  const live = await host.open(HOME);
  await settled(live);
  await plain.goto(host.url(HOME));
  for (const selector of ['h1', '#pond h2']) {
    expect(await live.locator(selector).boundingBox()).toEqual(await plain.locator(selector).boundingBox());
  }
});

test('markup in any field stays text in the built page', async () => {
  const media = [
    { type: 'image', src: 'media/hall #1.png', alt: HOSTILE, caption: HOSTILE, credit: HOSTILE },
  ];
  const text = `${HOSTILE} [link](javascript:window.hacked=1)`;
  const chapters = [{ id: HOSTILE, waypoint: 'c', title: HOSTILE, text, media }];
  const theme = { page: { text: 'red;}</style><script>window.hacked=1</script>' } };
  await publish({ title: HOSTILE, subtitle: HOSTILE, byline: HOSTILE, lang: HOSTILE, theme, chapters });
  const page = await host.open(HOME, { bypassCSP: true });
  expect((await goTo(page, HOSTILE)).chapter).toBe(HOSTILE);
  expect(await page.title()).toBe(HOSTILE);
  expect(await page.locator('[property="og:description"]').getAttribute('content')).toBe(HOSTILE);
  expect(await page.locator('script:not([src]), [onerror], [href^=javascript]').count()).toBe(0);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});

test('layers are published, explained and picked, and one that fails gives a message', async () => {
  const ring = [at(-90, 20), at(-30, 20), at(-30, 80), at(-90, 80), at(-90, 20)];
  const plot = {
    type: 'Feature',
    properties: { name: 'Plot 7', fill: '#00f' },
    geometry: { type: 'Polygon', coordinates: [ring] },
  };
  files.set('media/plots.geojson', Buffer.from(JSON.stringify(plot)));
  files.set('media/lost.geojson', files.get('media/plots.geojson'));
  files.set('media/seats.csv', Buffer.from('id,Seats\nway/1,240\n'));
  const rules = [{ label: 'Has seats', where: [{ property: 'Seats' }], color: '#0a0' }];
  const layers = [
    { id: 'seats', type: 'buildings', rules, join: { src: 'media/seats.csv', by: 'id', column: 'id' } },
    { id: 'plots', type: 'overlay', src: 'media/plots.geojson' },
    { id: 'lost', type: 'overlay', src: 'media/lost.geojson' },
  ];
  const camera = { heading: 0, pitch: 10, distance: 500 };
  await publish({
    layers,
    chapters: [{ id: 'a', waypoint: 'b', camera, layers: ['seats', 'plots', 'lost'] }],
  });
  host.files.delete(`${HOME}media/lost.geojson`);
  const page = await host.open(HOME, { before: watchPolicy });
  await page.locator('[part=notice]', { hasText: 'The layer "lost" cannot be shown' }).waitFor();
  await goTo(page, 'a');
  expect(await page.getByRole('group', { name: 'Legend' }).innerText()).toContain('Has seats');

  await page.locator('story-map').evaluate((each) => each.explore());
  for (const [point, facts] of [
    [{ east: 60, north: -60, up: 30 }, /Town Hall[^]*Seats\s*240/],
    [{ east: -60, north: 50, up: 0 }, /^\s*Plot 7\s*$/],
  ]) {
    const { x, y } = await page.locator('story-map').evaluate((each, at) => each.view.project(at), point);
    await page.mouse.click(x, y);
    await page.locator('[part=facts]', { hasText: facts }).waitFor();
  }
  expect(await page.evaluate(() => refused)).toEqual([]);
});

test('a thousand chapters get a menu in place of dots', async () => {
  const waypoints = Array.from({ length: 1000 }, (_, i) => ({ id: `w${i}`, at: at(i * 0.6 - 300, 0) }));
  const chapters = waypoints.map(({ id }) => ({ id: `c${id}`, waypoint: id, title: id }));
  await publish({ path: { waypoints }, chapters });
  const page = await host.open(HOME, { viewport: PHONE });
  await page.locator('nav select').selectOption({ label: '901. w900' });
  expect(await settled(page)).toMatchObject({
    chapter: 'cw900',
    frame: { distanceM: expect.closeTo(540, 1) },
  });
});
