import { PNG } from 'pngjs';
import { beforeAll, expect, it } from 'vitest';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { padBbox } from '../../packages/storymap/src/geo/bbox.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { filesIn, pageWith, useBrowser } from '../browser/reader/harness.ts';
import { built } from '../support/built.ts';
import { dataPath } from '../support/paths.ts';

const host = useBrowser();
/** Where Cesium's sample tilesets stand. */
const ORIGIN = [-1.31968, 0.698874].map((radians) => (radians * 180) / Math.PI);
const frame = new LocalFrame(ORIGIN);

beforeAll(async () => {
  const line = [-400, 400].map((east) => frame.toLonLat({ east, north: -380 }));
  const road = {
    id: 'way/1',
    tags: { highway: 'primary' },
    geometry: { type: 'MultiLineString', coordinates: [line] },
  };
  const { files } = await bakeCity(
    { features: [road], skipped: [], attribution: [] },
    { bbox: padBbox([...ORIGIN, ...ORIGIN], 500) },
  );
  host.serve('city/', files);
  host.serve('', filesIn(built().standalone));
  host.serve('', filesIn(dataPath('data/3dtiles')));
});

// The first building of ll.b3dm, by its own batch table; the middle tree's trunk; the second square.
const building = frame.toLocal(
  [-1.3197004795898053, 0.6988582109].map((radians) => (radians * 180) / Math.PI),
);
it.each([
  ['1.0-city-b3dm', {}, { ...building, up: 11.7 }, 300, 'Height', 11.7215],
  ['1.0-trees-i3dm', {}, { east: 0, north: 0, up: 4 }, 15, 'Height', 20],
  ['1.1-property-table', { at: ORIGIN }, { east: 0.8, north: 0, up: 0.2 }, 6, 'example_VEC3_FLOAT32.x', 1],
])('places, styles and picks %s', async (name, more, point, distance, property, value) => {
  const rules = [{ where: [{ property, min: value - 0.001, max: value + 0.001 }], color: '#0000ff' }];
  const camera = { heading: 0, pitch: 60, distance, target: frame.toLonLat(point), targetHeight: point.up };
  const story = {
    version: 1,
    theme: { labels: { density: 0 } },
    chapters: [{ id: 'there', camera, layers: ['tiles'] }],
    layers: [{ id: 'tiles', type: 'tileset', src: `${name}/tileset.json`, rules, ...more }],
  };
  host.files.set('index.html', pageWith('<div style="height: 100vh"></div>'));
  const page = await host.open('', { viewport: { width: 400, height: 300 } });
  const errors = await page.evaluate(`(async () => {
    const { StoryView } = await import('/storymap.js');
    const errors = [];
    window.picked = new Promise((onPick) => {
      const options = { story: ${JSON.stringify(story)}, quality: 'low', onPick, onError: (error) => errors.push(error.message) };
      window.view = new StoryView(document.querySelector('div'), options);
    });
    await view.ready;
    view.setProgress(view.stops[0].arrive);
    await view.settled();
    return errors;
  })()`);
  expect(errors).toEqual([]);
  const [red, green, blue] = PNG.sync.read(
    await page.screenshot({ clip: { x: 200, y: 151, width: 1, height: 1 } }),
  ).data;
  expect(blue).toBeGreaterThan(2 * Math.max(red, green));
  await page.evaluate(() => view.explore());
  await page.mouse.click(200, 151);
  expect((await page.evaluate(() => picked)).feature.properties[property]).toBeCloseTo(value, 3);
});
