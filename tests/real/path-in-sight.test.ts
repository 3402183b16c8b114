import { expect, test } from 'vitest';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { memoryFolder } from '../../packages/storymap/src/base/files.ts';
import { appendWaypoint, loadStreetGraph } from '../../packages/storymap/src/entries/path.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { newStory } from '../../packages/storymap/src/story/create.ts';
import { THEMES } from '../../packages/storymap/src/themes/themes.ts';
import { openCity } from '../../packages/storymap/src/tiles/open-city.ts';
import { loadTimeline } from '../../packages/storymap/src/timeline/load.ts';
import { dataPath, inputFile } from '../support/paths.ts';
import { apart, useViewPage } from '../support/view-stand.ts';

declare const kit: any;

// From the Flatiron by Herald Square and the Empire State Building to Bryant Park.
const CORNERS = [
  [-73.9893, 40.7415],
  [-73.9872, 40.7445],
  [-73.9901, 40.7457],
  [-73.9878, 40.7498],
  [-73.9846, 40.7484],
  [-73.9822, 40.7516],
  [-73.9851, 40.7529],
];

const { files } = await bakeCity(
  await readMap([inputFile(dataPath('data/osm/manhattan-midtown.osm.pbf'))]),
  {},
);
const city = await openCity(memoryFolder(files), 'tileset.json');
const graph = await loadStreetGraph(city);
const story = CORNERS.reduce((walk, at) => appendWaypoint(walk, at, { graph, by: 'foot' }), newStory());
const timeline = await loadTimeline(story, city);
const stand = useViewPage({ midtown: files });

/**
 * In how many frames the pixel at the head has the path's full colour. The marker is drawn over
 * everything and would always pass, so it is taken away: what counts is the depth-tested line.
 */
async function framesInSight(frames: { camera: unknown; head?: unknown; distanceM?: number }[]) {
  const colors = await stand.page.evaluate(
    async ([walk, shots]: any) => {
      const view = await kit.mount('midtown', { quality: 'low' });
      view.setRoute((await kit.loadTimeline(walk, view.city)).route);
      view.three.scene.getObjectByName('head marker').layers.disableAll();
      const found = [];
      for (const { camera, head, distanceM } of shots) {
        view.setPose(camera);
        view.setHead(distanceM);
        found.push(...(await kit.colorsAt(view, [[head.east, head.north, head.up]])));
      }
      view.dispose();
      return found;
    },
    [story, frames],
  );
  return colors.filter((color) => apart(color, THEMES.day.path.color) < 30).length;
}

const evenly = (count: number) =>
  Array.from({ length: count }, (_, i) => timeline.frameAt((i + 0.5) / count));

test('on a 2 km walk through Midtown the head is in sight in 99 of 100 frames', async () => {
  expect(timeline.route.lengthM).toBeGreaterThan(2000);
  expect(await framesInSight(evenly(100))).toBeGreaterThanOrEqual(99);
});

test('from a low camera across the streets, only the cut-away keeps it in sight', async () => {
  const frames = evenly(12).map(({ head, distanceM }) => ({
    head,
    distanceM,
    camera: { target: head, headingDeg: 75, pitchDeg: 70, distanceM: 450 },
  }));
  expect(await framesInSight(frames)).toBe(12);
  expect(await framesInSight(frames.map((frame) => ({ ...frame, distanceM: undefined })))).toBeLessThan(6);
});
