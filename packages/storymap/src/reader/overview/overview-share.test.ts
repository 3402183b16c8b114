import { expect, test } from 'vitest';
import { at, blankStory, frame } from '../../path/testing/town.ts';
import { createTimeline } from '../../timeline/timeline.ts';
import { overviewShareOf } from './overview-share.ts';

function play(chapters) {
  const waypoints = [0, 900].map((east, i) => ({ id: `w${i}`, at: at(east, 0) }));
  const story = {
    ...blankStory(),
    path: { waypoints },
    chapters,
    layers: [{ id: 'sights', type: 'pins', pins: [] }],
  };
  const timeline = createTimeline(story, { frame });
  return { stops: timeline.stops, shareAt: overviewShareOf(story, timeline) };
}

test('an overview lasts from the cover through its chapters, leaves at stops, and yields to pins', () => {
  const { stops, shareAt } = play([
    { id: 'a' },
    { id: 'b', waypoint: 'w1' },
    { id: 'c', layers: ['sights'] },
  ]);
  const rests = [0, stops[0].arrive / 2, ...stops.map(({ arrive }) => arrive), 1];
  expect(rests.map((progress) => shareAt(progress, false).route)).toEqual([1, 1, 1, 0, 1, 1]);
  expect(rests.map((progress) => shareAt(progress, false).stops)).toEqual([1, 1, 1, 0, 0, 1]);
  const leaving = stops[0].leave + 0.2 * (stops[1].arrive - stops[0].leave);
  expect([shareAt(leaving, false).route, shareAt(leaving, true).route]).toEqual([expect.closeTo(0.5), 1]);
});

test('a path with no chapters is no overview while it is travelled', () => {
  expect([0, 0.5, 1].map((progress) => play([]).shareAt(progress, false).route)).toEqual([1, 0, 1]);
});
