import { expect, test } from 'vitest';
import { at, townStory } from '../../../../../tests/browser/reader/town.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { createTimeline } from '../../timeline/timeline.ts';
import { createLookahead, sampleProgress } from './lookahead.ts';

test('poses come in story order from the reader on, and say where buildings are painted', () => {
  const waypoints = Array.from({ length: 20 }, (_, i) => ({ id: `w${i}`, at: at(i * 500, 0) }));
  const chapters = waypoints.map(({ id }, i) => ({ id, waypoint: id, highlight: i === 7 ? ['way/1'] : [] }));
  const story = townStory({ path: { waypoints }, chapters });
  const timeline = createTimeline(story, { frame: new LocalFrame(at(0, 0)) });
  const lookahead = createLookahead(story, sampleProgress(timeline), (progress) => {
    const { camera, blend } = timeline.frameAt(progress);
    return { pose: camera, blend };
  });

  const poses = lookahead.posesFrom(timeline.stops[5].arrive);
  const easts = poses.slice(0, 40).map(({ target }) => Math.round(target.east));
  expect(easts[0]).toBe(2500);
  expect(easts).toEqual(easts.toSorted((a, b) => a - b));
  expect(easts.at(-1)).toBeGreaterThan(4000);
  const painted = poses.filter((pose) => pose.painted).map(({ target }) => Math.round(target.east));
  expect(painted).toContain(3500);
  expect(painted.every((east) => east >= 3000 && east <= 4000)).toBe(true);

  expect(lookahead.isDue(timeline.stops[5].leave)).toBe(false);
  expect(lookahead.isDue(timeline.stops[15].arrive)).toBe(true);
  expect(lookahead.posesFrom(timeline.stops[15].arrive)[0].target.east).toBeCloseTo(7500, 0);
});
