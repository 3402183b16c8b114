import { PNG } from 'pngjs';
import { beforeAll, describe, expect, it } from 'vitest';
import { memoryFolder } from '../../../packages/storymap/src/base/files.ts';
import { buildSite } from '../../../packages/storymap/src/site/site.ts';
import { validateStory } from '../../../packages/storymap/src/story/validate.ts';
import { built } from '../../support/built.ts';
import { BRIDGE_ID, HALL_ID, PARK_ID, TOWER_ID, bakeTown, townAt } from '../../support/town.ts';
import { filesIn, goTo, settled, useBrowser } from '../reader/harness.ts';
import { b3dm, cubesGlb, tileset } from './made-up.ts';

const host = useBrowser({ 'content-security-policy': "default-src 'self'" });
const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'];
const [TOWER, HALL, PARK] = [
  [50, 50, 80],
  [50, -50, 35],
  [-50, 50, 0],
];

/** Beside the arc's core, which the light turns white. */
const ARC_RIM = [0, 0, 41.9];

const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const square = (east, north, half) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].map(([x, y]) => townAt(east + x * half, north + y * half));
const CUBES = [
  [-30, 0, 20],
  [0, 0, 20],
  [30, 0, 20],
];
const FILES = {
  'media/visits.csv': 'osm id;visits\nway/1;0\nway/2;900',
  'media/plan.geojson': JSON.stringify({
    type: 'FeatureCollection',
    features: [
      feature('Polygon', [square(-50, 50, 12)], { fill: BLUE, 'fill-opacity': 1, name: 'Pond' }),
      feature('Polygon', [square(0, 0, 9)], { storeys: 25, name: 'Kiosk' }),
      feature('LineString', [townAt(0, -45), townAt(0, -15)], {
        stroke: RED,
        'stroke-width': 9,
        name: 'Parade',
      }),
      feature('Point', townAt(0, 60), { 'marker-color': BLUE, 'marker-size': 'large', name: 'Stall' }),
      feature('Point', townAt(0, -60), { name: 'Other stall' }),
    ],
  }),
  // Off its origin, so that a heading moves it.
  'media/block.glb': cubesGlb([[0, 12, 16]], { color: [1, 0, 0, 1], copyright: 'The sculptor' }),
  'old/tileset.json': tileset('1.0', 'a.b3dm', townAt(-50, 0)),
  'old/a.b3dm': b3dm(cubesGlb(CUBES, { color: [0, 1, 0, 1] }), [1, 5, 9]),
  'new/tileset.json': tileset('1.1', 'a.glb', townAt(-50, 0)),
  'new/a.glb': cubesGlb(CUBES, { color: [0, 1, 0, 1], idName: '_FEATURE_ID_0', floors: [1, 5, 9] }),
};
const floorRules = [
  { where: [{ property: 'floors', equals: 5 }], color: BLUE },
  { where: [{ property: 'floors', min: 9 }], hide: true },
];
const LAYERS = [
  {
    id: 'visits',
    type: 'buildings',
    title: 'Visits',
    join: { src: 'media/visits.csv', by: 'id' },
    rules: [{ ramp: { property: 'visits', min: 0, max: 900, palette: [BLUE, RED] } }],
  },
  {
    id: 'overlay',
    type: 'overlay',
    src: 'media/plan.geojson',
    extrude: 'storeys',
    rules: [{ where: [{ property: 'storeys' }], color: GREEN }],
  },
  {
    id: 'pins',
    type: 'pins',
    pins: [
      { at: townAt(50, 50), label: '<b>Tower</b>', chapter: 'plain' },
      { at: townAt(50, 68), height: 0, label: 'Behind' },
    ],
  },
  { id: 'arcs', type: 'arcs', color: BLUE, arcs: [{ from: townAt(-100, 0), to: townAt(100, 0) }] },
  {
    id: 'model',
    type: 'model',
    src: 'media/block.glb',
    at: townAt(-50, 50),
    heading: 90,
    scale: 2,
    replaces: [HALL_ID],
  },
  { id: 'stalls', type: 'model', src: 'media/block.glb', on: 'overlay' },
  { id: 'old', type: 'tileset', src: 'old/tileset.json', rules: floorRules },
  { id: 'new', type: 'tileset', src: 'new/tileset.json', rules: floorRules },
];
const tilesetColors = [
  [[-80, 0, 20], 'green'],
  [[-50, 0, 20], 'blue'],
  [[-20, 0, 20], 'plain'],
];
/** By chapter: points, and the colour that each must have there and nowhere else. */
const EXPECTED = {
  plain: [TOWER, HALL, PARK, ARC_RIM, [-50, 0, 20], [0, 60, 0]].map((point) => [point, 'plain']),
  highlight: [
    [TOWER, 'green'],
    [HALL, 'plain'],
  ],
  areas: [
    [PARK, 'green'],
    [[2, 160, 5], 'green'],
    [TOWER, 'plain'],
  ],
  visits: [
    [TOWER, 'blue'],
    [HALL, 'red'],
  ],
  overlay: [
    [PARK, 'blue'],
    [[0, 0, 25], 'green'],
    [[0, -30, 0], 'red'],
    [[0, 60, 0], 'blue'],
    [TOWER, 'plain'],
  ],
  pins: [[PARK, 'plain']],
  arcs: [
    [ARC_RIM, 'blue'],
    [[-50, 0, 32], 'blue'],
  ],
  model: [
    [[-26, 50, 32], 'red'],
    [[-50, 74, 32], 'plain'],
  ],
  stalls: [
    [[0, 72, 16], 'red'],
    [[0, -48, 16], 'red'],
    [[-26, 50, 32], 'plain'],
  ],
  old: tilesetColors,
  new: tilesetColors,
};

async function publish(prefix, layers, chapters, files = FILES) {
  const town = [...(await bakeTown()).files].map(([path, bytes]) => [`city/${path}`, bytes]);
  const folder = memoryFolder(
    new Map([...town, ...Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])]),
  );
  const camera = { heading: 0, pitch: 35, distance: 400, target: townAt(0, 10) };
  const story = validateStory({
    version: 1,
    title: 'Layers',
    theme: { labels: { density: 0 } },
    path: {
      waypoints: [
        { id: 'a', at: townAt(-200, -200) },
        { id: 'b', at: townAt(-100, -200) },
      ],
    },
    chapters: chapters.map((chapter) => ({ title: chapter.id, waypoint: 'a', camera, ...chapter })),
    layers,
  });
  const site = await buildSite({ story, folder, template: filesIn(built().client) });
  const page = Buffer.from(site.get('index.html'))
    .toString()
    .replace('<story-map', '<story-map quality="low"');
  host.serve(prefix, site.set('index.html', page));
}

function onScreen(page, [east, north, up]) {
  return page
    .locator('story-map')
    .evaluate((element, point) => element.view.project(point), { east, north, up });
}

async function pixelsAt(page, points) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  const spots = await Promise.all(points.map((point) => onScreen(page, point)));
  return spots.map(({ x, y }) => [
    ...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3),
  ]);
}

function colorName(pixel) {
  const [most, next] = pixel.toSorted((a, b) => b - a);
  return most - next < 70 ? 'plain' : ['red', 'green', 'blue'][pixel.indexOf(most)];
}

async function explore(page, chapter) {
  await goTo(page, chapter);
  await page.getByRole('button', { name: 'Explore' }).click();
  await page.getByRole('button', { name: 'Continue' }).waitFor();
  await page.getByRole('checkbox').first().waitFor();
  await settled(page);
}

async function pickAt(page, point) {
  const { x, y } = await onScreen(page, point);
  await page.locator('story-map').evaluate((element) => {
    window.picked = new Promise((resolve) =>
      element.addEventListener('pick', ({ detail }) => resolve(detail), { once: true }),
    );
  });
  await page.mouse.click(x, y);
  return page.evaluate(() => window.picked);
}

const open = (path, options?) => host.open(path, { viewport: { width: 900, height: 520 }, ...options });

describe('a story with every kind of layer', () => {
  beforeAll(() =>
    publish('all/', LAYERS, [
      { id: 'plain' },
      { id: 'areas', highlight: [PARK_ID, BRIDGE_ID], highlightColor: '#00ff00' },
      { id: 'highlight', highlight: [TOWER_ID], highlightColor: GREEN, dim: true },
      ...LAYERS.map(({ id }) => ({ id, layers: [id] })),
    ]),
  );

  it('shows each in its place, scrolling down and up', async () => {
    const page = await open('all/');
    const ids = Object.keys(EXPECTED);
    const drawCalls = {};
    for (const id of [...ids, ...ids.toReversed().slice(1)]) {
      drawCalls[id] = (await goTo(page, id)).stats.drawCalls;
      const pixels = await pixelsAt(
        page,
        EXPECTED[id].map(([point]) => point),
      );
      expect.soft(pixels.map(colorName), id).toEqual(EXPECTED[id].map(([, name]) => name));
      expect
        .soft(await page.locator('.sm-pin:visible').allTextContents(), id)
        .toEqual(id === 'pins' ? ['<b>Tower</b>'] : []);
      expect
        .soft(await page.locator('.sm-legend-ramp:visible').allTextContents(), id)
        .toEqual(id === 'visits' ? ['0900'] : []);
    }
    expect([drawCalls.highlight, drawCalls.visits]).toEqual([drawCalls.plain, drawCalls.plain]);
    expect(await page.locator('.sm-credit').textContent()).toMatch(
      /^(?=.*OpenStreetMap)(?=.*Survey 1\.0)(?=.*Survey 1\.1)(?=.*The sculptor)/,
    );

    const between = await page
      .locator('story-map')
      .evaluate(({ view: { stops } }) => 0.45 * stops[2].leave + 0.55 * stops[3].arrive);
    await page.locator('story-map').evaluate((element, progress) => (element.progress = progress), between);
    await settled(page);
    const [[red, green, blue]] = await pixelsAt(page, [TOWER]);
    expect(Math.min(green, blue) - red, 'halfway from green to blue').toBeGreaterThan(50);

    await goTo(page, 'arcs');
    const top = await onScreen(page, ARC_RIM);
    const clip = { x: top.x - 100, y: top.y - 10, width: 200, height: 60 };
    const before = await page.screenshot({ clip });
    const { frame } = await settled(page);
    await page.locator('story-map').evaluate((element) => (element.progress += 0.006));
    expect((await settled(page)).frame.camera).toEqual(frame.camera);
    expect((await page.screenshot({ clip })).equals(before), 'light flows along the arc').toBe(false);

    await goTo(page, 'pins');
    await page.getByRole('button', { name: '<b>Tower</b>' }).click();
    await page.waitForFunction(() => document.querySelector('story-map').chapter === 'plain');
  });

  it('lets an exploring reader pick things, and switch layers from the legend', async () => {
    const page = await open('all/', { reducedMotion: 'reduce' });
    await explore(page, 'visits');
    expect(await pickAt(page, HALL)).toMatchObject({ building: { id: HALL_ID }, joined: { visits: 900 } });
    await page.getByRole('definition').getByText('900').waitFor();

    async function only(name) {
      for (const box of await page.getByRole('checkbox').all())
        if (await box.isChecked()) await box.press('Space');
      await page.getByRole('checkbox', { name, exact: true }).press('Space');
      await settled(page);
    }
    await only('overlay');
    expect((await pixelsAt(page, [TOWER, PARK])).map(colorName)).toEqual(['plain', 'blue']);
    for (const [point, name] of [
      [PARK, 'Pond'],
      [[0, 0, 25], 'Kiosk'],
      [[0, -30, 0], 'Parade'],
      [[0, 60, 0], 'Stall'],
    ]) {
      expect((await pickAt(page, point)).feature.properties.name).toBe(name);
    }
    for (const layer of ['old', 'new']) {
      await only(layer);
      expect((await pickAt(page, [-50, 0, 20])).feature).toEqual({
        layer,
        id: '1',
        properties: { floors: 5 },
      });
    }
    await only('model');
    expect((await pickAt(page, [-26, 50, 32])).feature.layer).toBe('model');
    expect((await pickAt(page, [50, -60, 5])).building, 'the hall that it replaces').toBeUndefined();
  });
});

it('plays on past missing and broken layer files, with a message for each', async () => {
  const layers = LAYERS.filter(({ id }) => ['visits', 'overlay', 'model', 'old', 'arcs'].includes(id));
  await publish('broken/', layers, [{ id: 'all', layers: layers.map(({ id }) => id) }]);
  host.files.delete('broken/media/visits.csv');
  host.files.set('broken/media/plan.geojson', '{"type": "Feat');
  host.files.set('broken/media/block.glb', FILES['media/block.glb'].subarray(0, 300));
  host.files.delete('broken/old/a.b3dm');
  const listen = () =>
    addEventListener(
      'error',
      ({ detail }) => (window.told ??= []).push(detail?.message ?? detail?.error?.message),
      true,
    );
  const page = await open('broken/', { before: (opened) => opened.addInitScript(listen) });
  await goTo(page, 'all');
  expect((await pixelsAt(page, [ARC_RIM])).map(colorName)).toEqual(['blue']);
  expect((await page.evaluate(() => window.told)).toSorted()).toEqual([
    expect.stringMatching(/"Visits".*visits\.csv.*404/),
    expect.stringMatching(/"model".*block\.glb is cut short/),
    expect.stringMatching(/"old".*404/),
    expect.stringMatching(/"overlay".*plan\.geojson/),
  ]);
  expect(await page.locator('.sm-notice').textContent()).toMatch(/cannot be shown/);
  expect(page.requested.filter((url) => /\/pins-\w+/.test(url))).toEqual([]);
  expect(page.requested.filter((url) => /\/arcs-/.test(url))).toHaveLength(1);
});
