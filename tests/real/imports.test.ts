// Real stories from other tools import, publish and play.
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { filesIn, goTo, useBrowser } from '../browser/reader/harness.ts';
import { scratchFolder, storymap, storymapOk } from '../support/built.ts';
import { dataPath } from '../support/paths.ts';

const CHAPTERS = {
  'leaflet-new-london.csv': 25,
  'leaflet-schmidel.csv': 63,
  'storymapjs-katrina.json': 8,
  'storymapjs-marktwain.json': 15,
  'storymapjs-sochi.json': 11,
};
const PAINTING = 'storymapjs-seurat.json';
const scratch = scratchFolder();
const host = useBrowser();
afterAll(scratch.remove);
const make = (name) => [
  'new',
  join(scratch.path, name),
  '--offline',
  '--from',
  dataPath(`data/stories/${name}`),
];

test.each(Object.entries(CHAPTERS))('%s plays its %i chapters', async (name, count) => {
  const site = join(scratch.path, `${name}-site`);
  await storymapOk(make(name));
  await storymapOk(['build', join(scratch.path, name), '-o', site, '--offline']);
  const files = filesIn(site);
  const { chapters } = JSON.parse(String(files.get('story.json')));
  expect(chapters).toHaveLength(count);
  files.set(
    'index.html',
    String(files.get('index.html')).replace('<story-map ', '<story-map quality="low" '),
  );
  host.serve(`${name}/`, files);
  const page = await host.open(`${name}/`, { viewport: { width: 480, height: 400 } });
  const last = chapters.findLast(({ waypoint, camera }) => waypoint && camera);
  const { chapter, frame, stats } = await goTo(page, last.id);
  expect([chapter, stats.tilesPending]).toEqual([last.id, 0]);
  expect(frame.pose.distanceM).toBeCloseTo(last.camera.distance, -1);
  expect(stats.triangles).toBeGreaterThan(0);
});

test('the story on a painting is refused for that reason', async () => {
  expect(await storymap(make(PAINTING))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('painting'),
  });
});
