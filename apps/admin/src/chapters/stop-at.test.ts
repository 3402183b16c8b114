import { appendWaypoint, insertChapter } from 'storymap/path';
import { newStory } from 'storymap/publish';
import { expect, test } from 'vitest';
import { townAt } from '../../../../tests/support/town.ts';
import { stopAt } from './stop-at.ts';

const along = (by, ...positions) =>
  positions.reduce((story, at) => appendWaypoint(story, at, { by }), newStory());

test('a stop beside a drawn waypoint takes that one, unless it has a chapter', () => {
  const story = along('straight', townAt(0, 0), townAt(0, 300), townAt(0, 600));
  expect(stopAt(story, townAt(20, 330), undefined)).toEqual({ story, waypoint: 'w2' });
  const told = insertChapter(story, { id: 'a', title: '', text: '', waypoint: 'w2' });
  expect(stopAt(told, townAt(20, 330), undefined).story.path.waypoints).toHaveLength(4);
});

test('a stop in an earlier town joins the stops there, and one in a new town goes last', () => {
  const story = along(undefined, townAt(0, 0), [25, 60]);
  const legsOf = (at) => stopAt(story, at, undefined).story.path.waypoints.map(({ id, by }) => `${id} ${by}`);
  expect(legsOf(townAt(-900, 0))).toEqual(['w1 undefined', 'w3 foot', 'w2 air']);
  expect(legsOf([26, 61])).toEqual(['w1 undefined', 'w2 air', 'w3 air']);
});

test('a new last stop comes before the closing overview', () => {
  const chapters = [{ id: 'a', waypoint: 'w1' }, { id: 'end' }];
  const story = { ...along('straight', townAt(0, 0), townAt(0, 300)), chapters };
  expect(insertChapter(story, { id: 'b', waypoint: 'w2' }).chapters.map(({ id }) => id)).toEqual([
    'a',
    'b',
    'end',
  ]);
});
