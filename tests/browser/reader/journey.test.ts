import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { built } from '../../support/built.ts';
import {
  accessibilityFaults,
  around,
  filesIn,
  goTo,
  pageWith,
  pathPixels,
  scrollTo,
  settled,
  useBrowser,
  withoutWebGl,
} from './harness.ts';
import { at, townFiles, townStory } from './town.ts';

const FIJI = [178.44, -18.14];
/** The second town is the first one again, in Manitoba. */
const WEST_DEG = -108;
const farAt = (east, north) => [at(east, north)[0] + WEST_DEG, at(east, north)[1]];
const cityOf = (id, place) => ({
  id,
  name: `${id} town`,
  city: `cities/${id}/tileset.json`,
  bbox: [...place(-400, -400), ...place(400, 400)],
});

const JOURNEY = {
  version: 1,
  title: 'Far and wide',
  cities: [cityOf('near', at), cityOf('far', farAt)],
  path: {
    waypoints: [
      { id: 'a', at: at(-300, 0) },
      { id: 'b', at: at(0, 0), by: 'foot' },
      { id: 'c', at: FIJI, by: 'air' },
      { id: 'd', at: farAt(0, 0), by: 'air' },
    ],
  },
  chapters: [
    { id: 'pond', waypoint: 'a', title: 'The pond' },
    { id: 'hall', waypoint: 'b', title: 'The hall' },
    { id: 'fiji', waypoint: 'c', title: 'An island' },
    { id: 'twin', waypoint: 'd', title: 'The other hall', camera: { heading: 90, pitch: 30, distance: 400 } },
  ],
};

const host = useBrowser();
beforeAll(async () => {
  host.serve('', filesIn(built().standalone));
  host.serve('tour/', await townFiles());
  host.serve('tour/', await townFiles({ folder: 'cities/near' }));
  host.serve('tour/', await townFiles({ folder: 'cities/far', eastDeg: WEST_DEG }));
  host.files.set(
    'index.html',
    pageWith('<main><story-map src="tour/story.json" quality="low"></story-map></main>'),
  );
});

function open(story, options?) {
  host.files.set('tour/story.json', JSON.stringify(story));
  return host.open('', {
    ...options,
    async before(page) {
      await page.addInitScript(() => {
        window.reported = [];
        addEventListener('error', ({ detail }) => detail?.error && reported.push(detail.error.message), true);
      });
      await options?.before?.(page);
    },
  });
}

const withChapter = (id, changes) =>
  JOURNEY.chapters.map((chapter) => (chapter.id === id ? { ...chapter, ...changes } : chapter));
const projected = (page, place) =>
  page.locator('story-map').evaluate(({ view }, [lon, lat]) => {
    const [lon0, lat0] = view.frame.origin;
    return view.project({
      east: (lon - lon0) * 111_320 * Math.cos((lat * Math.PI) / 180),
      north: (lat - lat0) * 111_000,
      up: 0,
    });
  }, place);

async function colorAt(page, point) {
  const { data } = PNG.sync.read(await page.screenshot({ clip: around(point, 1) }));
  return [...data.subarray(0, 3)];
}

test('a journey opens on the globe with no city, lands in each, and plays the same backwards', async () => {
  let showCover;
  const coverShown = new Promise((resolve) => (showCover = resolve));
  // A cover that waited for a city would never come.
  const before = (page) => page.route('**/cities/**', (route) => coverShown.then(() => route.continue()));
  const page = await open(JOURNEY, { before });
  const cover = await settled(page);
  showCover();
  expect(cover.frame.pose.distanceM).toBeGreaterThan(10e6);
  await expect.poll(() => page.getByRole('button', { name: /^1–2.*near town$/ }).isVisible()).toBe(true);

  const hall = await goTo(page, 'hall');
  expect(hall.frame).toMatchObject({ city: 'near', head: { at: at(0, 0) } });
  expect(await pathPixels(page, around(hall.head))).toBeGreaterThan(20);

  const fiji = await goTo(page, 'fiji');
  expect(fiji.frame.head.at).toEqual(FIJI);
  expect(fiji.frame.pose.distanceM).toBe(1_500_000);
  expect(await pathPixels(page, around(fiji.head))).toBeGreaterThan(20);
  await expect
    .poll(() => page.locator('canvas').getAttribute('aria-label'))
    .toMatch(/about 1,000 km across.*Suva/);

  const top = await page.evaluate(() => scrollY + 3 * innerHeight);
  const flying = await scrollTo(page, top);
  expect(flying.frame.by).toBe('air');
  const twin = await goTo(page, 'twin');
  expect(twin.frame).toMatchObject({ city: 'far', camera: { distanceM: 400 } });
  expect(Math.hypot(twin.frame.head.east, twin.frame.head.north)).toBeLessThan(20);
  expect(await page.locator('[part=attribution]').textContent()).toMatch(/OpenStreetMap.*Natural Earth/);
  expect((await scrollTo(page, top)).frame).toEqual(flying.frame);
  expect(await page.evaluate(() => reported)).toEqual([]);
});

test('a flight gets more of the page than a walk, unless motion is reduced', async () => {
  const page = await open(JOURNEY);
  await settled(page);
  const gaps = () =>
    page
      .locator('[data-chapter]')
      .evaluateAll((cards) =>
        cards
          .slice(1)
          .map(
            (card, i) =>
              (card.getBoundingClientRect().top - cards[i].getBoundingClientRect().top) / innerHeight,
          ),
      );
  const [walk, flight] = await gaps();
  expect(flight / walk).toBeGreaterThan(3);
  expect(flight / walk).toBeLessThan(7);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await gaps()).toEqual([1, 1, 1].map((gap) => expect.closeTo(gap, 1)));
  const { pose } = (await goTo(page, 'fiji')).frame;
  const { frame } = await scrollTo(page, await page.evaluate(() => scrollY + 0.4 * innerHeight));
  expect([frame.by, frame.pose]).toEqual(['air', pose]);
});

test('a missing city and a missing region are reported, and the story plays on', async () => {
  const cities = [JOURNEY.cities[0], { ...JOURNEY.cities[1], city: 'cities/gone/tileset.json' }];
  const page = await open({ ...JOURNEY, cities, region: { tiles: 'region/index.json' } });
  const twin = await goTo(page, 'twin');
  expect(twin.frame.pose.distanceM).toBeGreaterThan(9000);
  expect(await pathPixels(page, around(twin.head))).toBeGreaterThan(20);
  expect(await page.locator('[part=notice]').textContent()).toBe('Part of the map could not be loaded.');
  expect((await page.evaluate(() => reported)).join()).toMatch(/region.*gone|gone.*region/);
  expect((await goTo(page, 'hall')).frame.city).toBe('near');
});

test('layers show at every scale and in their own city, and can be explored', async () => {
  const box = [
    [172, -22],
    [-176, -22],
    [-176, -12],
    [172, -12],
    [172, -22],
  ];
  const sea = {
    type: 'Feature',
    properties: { name: 'Waters', 'fill-opacity': 1 },
    geometry: { type: 'Polygon', coordinates: [box] },
  };
  host.files.set('tour/media/sea.geojson', JSON.stringify(sea));
  const layers = [
    { id: 'sea', type: 'overlay', src: 'media/sea.geojson', color: '#0000ff' },
    {
      id: 'pins',
      type: 'pins',
      pins: [
        { at: [177.44, -17.76], label: 'Nadi' },
        { at: farAt(60, -60), label: 'Roof' },
      ],
    },
    { id: 'arcs', type: 'arcs', color: '#00ff00', arcs: [{ from: [178.44, -20], to: [178.44, -16] }] },
  ];
  const chapters = withChapter('fiji', { layers: ['sea', 'pins', 'arcs'], camera: { pitch: 0 } }).map(
    (chapter) =>
      chapter.id === 'twin'
        ? { ...chapter, layers: ['sea', 'pins'], highlight: ['way/1'], highlightColor: '#ff00ff' }
        : chapter,
  );
  const page = await open({ ...JOURNEY, layers, chapters });
  const pins = () => page.locator('[part=pin]:visible').allTextContents();

  await goTo(page, 'fiji');
  const beyondDateLine = await projected(page, [181, -20]);
  expect((await colorAt(page, beyondDateLine))[2]).toBeGreaterThan(180);
  expect((await colorAt(page, beyondDateLine))[1]).toBeLessThan(80);
  expect((await colorAt(page, await projected(page, [178.44, -19.5])))[1]).toBeGreaterThan(240);
  expect(await pins()).toEqual(['Nadi']);
  await page.getByRole('button', { name: 'Explore' }).click();
  await page.locator('canvas[role=application]').waitFor();
  await page.mouse.click(beyondDateLine.x, beyondDateLine.y);
  await page.locator('[part=facts]', { hasText: 'Waters' }).waitFor();

  await goTo(page, 'twin');
  expect(await pins()).toEqual(['Roof']);
  const roof = await projected(page, farAt(50, -75));
  const [red, green, blue] = await colorAt(page, roof);
  expect(Math.min(red, blue) - green).toBeGreaterThan(80);
  await page.getByRole('button', { name: 'Explore' }).click();
  await page.locator('canvas[role=application]').waitFor();
  await page.mouse.click(roof.x, roof.y);
  await page.locator('[part=facts]', { hasText: 'Town Hall' }).waitFor();
  expect(await page.evaluate(() => reported)).toEqual([]);
});

test('without WebGL each chapter has a flat map at its own scale', async () => {
  const page = await open(JOURNEY, { before: withoutWebGl });
  await settled(page);
  const drawings = await page.locator('.sm-flat svg').evaluateAll((maps) =>
    maps.map((map) => {
      const [plan, marks] = ['plan', 'marks'].map((name) =>
        map.getRootNode().querySelector(map.querySelector(`use[href*=${name}]`).getAttribute('href')),
      );
      return { id: plan.id, hasWater: !!plan.querySelector('.sm-water'), names: marks.textContent };
    }),
  );
  expect(drawings.map(({ id }) => id.at(-1)).join('')).toBe('011230');
  expect(drawings.every(({ hasWater }) => hasWater)).toBe(true);
  expect(drawings[1].names).toContain('Mill Pond');
  expect(drawings[3].names).toContain('Fiji');
  expect(await accessibilityFaults(page)).toEqual([]);
});

test('only a story that needs the Earth loads it, and one city keeps its local metres on it', async () => {
  const alone = await open(townStory());
  const before = await goTo(alone, 'hall');
  expect(alone.requested.filter((url) => /world|earth|itinerary/.test(url))).toEqual([]);
  const after = await goTo(await open(townStory({ world: {} })), 'hall');
  expect(after.progress).toBeCloseTo(before.progress, 6);
  for (const axis of ['east', 'north', 'up'])
    expect(after.frame.head[axis]).toBeCloseTo(before.frame.head[axis], 2);
  for (const axis of ['x', 'y']) expect(after.head[axis]).toBeCloseTo(before.head[axis], 0);
});
