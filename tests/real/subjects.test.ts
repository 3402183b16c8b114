// Stops as an editor types them, with no camera set, judged by what is drawn.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mapViewport } from '../../packages/storymap/src/article/screen.ts';
import { memoryFolder } from '../../packages/storymap/src/base/files.ts';
import { padBbox } from '../../packages/storymap/src/geo/bbox.ts';
import { eyeOf } from '../../packages/storymap/src/geo/camera.ts';
import { makeStory } from '../../packages/storymap/src/make/make-story.ts';
import { roomEndPx } from '../../packages/storymap/src/reader/scroll/room.ts';
import { restingTopPx } from '../../packages/storymap/src/reader/scroll/scroll-map.ts';
import { THEMES } from '../../packages/storymap/src/themes/themes.ts';
import { openCity } from '../../packages/storymap/src/tiles/open-city.ts';
import { loadTimeline } from '../../packages/storymap/src/timeline/load.ts';
import { dataPath, inputFile } from '../support/paths.ts';
import { apart, useViewPage } from '../support/view-stand.ts';

declare const kit: any;

/** Draws more frames, and prints what was measured. */
const IS_THOROUGH = !!process.env.STORYMAP_THOROUGH;
const CASES = JSON.parse(readFileSync(dataPath('cases/subjects.json'), 'utf8'));
/** Of a chapter with a title and no text, on a phone. */
const CARD = { top: 0, height: 113 };

const walks = [];
for (const [file, stops] of Object.entries<any[]>(CASES)) {
  const table = ['title,lon,lat', ...stops.map(({ title, at }) => `${title},${at}`)].join('\n');
  const [lons, lats] = [0, 1].map((axis) => stops.map(({ at }) => at[axis]));
  const { story, files } = await makeStory({
    from: { name: 'stops.csv', bytes: new TextEncoder().encode(table) },
    map: [inputFile(dataPath(`data/osm/${file}`))],
    dem: file.startsWith('monaco') ? [inputFile(dataPath('data/dem/N43E007.hgt.zip'))] : undefined,
    bbox: padBbox([Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)], 700),
    region: false,
  });
  const timeline = await loadTimeline(story, await openCity(memoryFolder(files), story.city));
  walks.push({ name: file.split('.')[0], stops, story, files, timeline });
}
const stand = useViewPage(Object.fromEntries(walks.map(({ name, files }) => [name, files])));

/** The map as the reader lays it out, and the part of it that neither the controls nor the card cover. */
function screenOf(story, width: number, height: number) {
  const map = mapViewport(story, width, height);
  if (map.width < width) return { ...map, freeTo: height };
  const endPx = roomEndPx({ spans: [CARD, CARD, CARD], viewport: height }, width, 1);
  return {
    ...map,
    insets: { ...map.insets, bottom: height - endPx },
    freeTo: restingTopPx(CARD, height, true),
  };
}

/** Draws each chapter as readers see it, and again with no other building and no head, and compares the two. */
async function judge([name, screens, shots]: any) {
  const container = document.body.appendChild(document.createElement('div'));
  const view = await kit.mount(`${name}/city`, { quality: 'low' }, container);
  view.setRoute(shots[0].route);
  const verdicts = [];
  for (const { width, height, insets, freeTo } of screens) {
    Object.assign(container.style, { width: `${width}px`, height: `${height}px` });
    while (view.canvas.clientWidth !== width) await new Promise(requestAnimationFrame);
    view.setInsets(insets);
    for (const { title, building, frame } of shots) {
      const draw = (others, distanceM) => {
        view.setPose(frame.camera);
        view.setHead(distanceM);
        view.setFocus(frame.focus);
        view.setPaint(({ id }) => (id === building ? '#ff00ff' : others), undefined, 0);
        return kit.pixelsOf(view);
      };
      const seen = await draw(undefined, frame.distanceM);
      const labelled = !!container.querySelector('[data-label=subject]');
      const alone = await draw('hide', undefined);
      const scale = seen.width / width;
      let [all, solid, outside] = [0, 0, 0];
      for (let at = 0; at < alone.data.length; at += 4) {
        const [red, green, blue] = alone.data.subarray(at, at + 3);
        if (green > 0.6 * Math.min(red, blue)) continue;
        const [x, y] = [((at / 4) % seen.width) / scale, Math.floor(at / 4 / seen.width) / scale];
        all++;
        if (x < 2 || x > width - 4 || y < insets.top || y > freeTo - 4) outside++;
        if ([0, 1, 2].every((i) => Math.abs(seen.data[at + i] - alone.data[at + i]) < 20)) solid++;
      }
      const cover = solid / scale ** 2 / (width * (freeTo - insets.top));
      verdicts.push({ title, width, labelled, outside, solidShare: solid / all, cover });
    }
  }
  view.dispose();
  container.remove();
  return verdicts;
}

test('at least 18 of the 19 buildings are whole, solid, labelled and large, on a desktop and on a phone', async () => {
  await stand.page.setViewportSize({ width: 820, height: 844 });
  const verdicts = [];
  for (const { name, stops, story, timeline } of walks) {
    const shots = stops.map((stop, i) => ({
      ...stop,
      frame: timeline.frameAt(timeline.stops[i].arrive),
      route: timeline.route,
    }));
    const screens = [screenOf(story, 1280, 720), screenOf(story, 390, 844)];
    verdicts.push(...(await stand.page.evaluate(judge, [name, screens, shots])));
  }
  if (IS_THOROUGH) console.table(verdicts);
  const passes = ({ labelled, outside, solidShare, cover }) =>
    labelled && !outside && solidShare >= 0.9 && cover >= 0.02;
  const failed = verdicts.filter((each) => !passes(each));
  expect(verdicts).toHaveLength(38);
  expect(new Set(failed.map(({ title }) => title)).size, JSON.stringify(failed)).toBeLessThanOrEqual(1);
});

const legsOf = ({ stops }) => stops.slice(1).map(({ arrive }, i) => [stops[i].leave, arrive]);

test('between these stops the head is in sight in 99 of 100 frames', async () => {
  await stand.page.setViewportSize({ width: 360, height: 360 });
  const lost = [];
  const perLeg = IS_THOROUGH ? 40 : 9;
  let count = 0;
  for (const { name, timeline } of walks) {
    const frames = legsOf(timeline).flatMap(([from, to]) =>
      Array.from({ length: perLeg }, (_, i) => timeline.frameAt(from + ((to - from) * (i + 0.5)) / perLeg)),
    );
    // The marker is drawn over everything, so it is taken away: what counts is the line under it.
    const colors = await stand.page.evaluate(
      async ([city, route, shots]: any) => {
        const view = await kit.mount(`${city}/city`, { quality: 'low' });
        view.setRoute(route);
        view.three.scene.getObjectByName('head marker').layers.disableAll();
        const found = [];
        for (const { camera, head, distanceM, focus } of shots) {
          view.setPose(camera);
          view.setHead(distanceM);
          view.setFocus(focus);
          found.push(...(await kit.colorsAt(view, [[head.east, head.north, head.up]])));
        }
        view.dispose();
        return found;
      },
      [name, timeline.route, frames],
    );
    count += frames.length;
    lost.push(
      ...colors.flatMap((color, i) => (apart(color, THEMES.day.path.color) < 30 ? [] : `${name} ${i}`)),
    );
  }
  if (IS_THOROUGH) console.log(`The head is lost in ${lost.length} of ${count} frames: ${lost}`);
  expect(lost.length / count, lost.join()).toBeLessThanOrEqual(0.01);
});

test('the camera leaves each stop and reaches the next without a jerk', () => {
  for (const { name, timeline } of walks) {
    for (const [from, to] of legsOf(timeline)) {
      // A step is about two pixels of scrolling. The first and the last lie in the rests.
      const poses = Array.from(
        { length: 203 },
        (_, i) => timeline.frameAt(from + ((to - from) * (i - 1)) / 200).camera,
      );
      const eyes = poses.map(eyeOf);
      const swerves = poses
        .slice(1, -1)
        .map(
          ({ distanceM }, i) =>
            Math.hypot(
              ...['east', 'north', 'up'].map((k) => eyes[i][k] + eyes[i + 2][k] - 2 * eyes[i + 1][k]),
            ) / distanceM,
        );
      // Stopping dead from a leg's mean speed would be 0.01 or more.
      expect(Math.max(...swerves.slice(0, 10), ...swerves.slice(-10)), name).toBeLessThan(0.003);
      expect(Math.max(...swerves), name).toBeLessThan(0.008);
    }
  }
});
