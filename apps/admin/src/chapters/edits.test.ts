import { newStory } from 'storymap/publish';
import { expect, test } from 'vitest';
import { differences } from '../saving/differences.ts';
import { replacePath } from '../start/replace-path.ts';
import { deleteChapter, newChapter, sortAlongPath, updateChapter } from './edits.ts';

const chapter = (id, waypoint?) => ({ id, title: id, text: '', ...(waypoint && { waypoint }) });
const story = newStory({
  path: { waypoints: ['a', 'b', 'c'].map((id, index) => ({ id, at: [10 + index / 100, 50] })) },
  chapters: [chapter('end', 'c'), chapter('overview'), chapter('start', 'a'), chapter('middle', 'b')],
  layers: [{ id: 'pins', type: 'pins', pins: [{ at: [10, 50], chapter: 'end' }] }],
});
const ids = ({ chapters }) => chapters.map(({ id }) => id);

test('sorting along the path leaves overviews in place, and a sorted story alone', () => {
  const sorted = sortAlongPath(story);
  expect(ids(sorted)).toEqual(['start', 'overview', 'middle', 'end']);
  expect(sortAlongPath(sorted)).toBe(sorted);
});

test('no pin leads to a deleted chapter', () => {
  expect(deleteChapter(story, 'end').layers[0].pins).toStrictEqual([{ at: [10, 50] }]);
});

test('a new chapter’s id is readable and its own', () => {
  expect(newChapter(story, { title: 'Café Ақорда!' }).id).toBe('cafe-ақорда');
  expect(newChapter(story, { title: 'End' }).id).toMatch(/^end-\w+$/);
});

test('an edit keeps unknown fields and drops cleared ones', () => {
  const marked = updateChapter(story, 'end', () => ({ custom: 1 }));
  expect(updateChapter(marked, 'end', () => ({ waypoint: undefined })).chapters[0]).toStrictEqual({
    ...chapter('end'),
    custom: 1,
  });
});

test('on an imported path every chapter stays, where that path passes its old stop', () => {
  const waypoints = [
    { id: 'a', at: [9.99, 50.001] },
    { id: 'b', at: [10.03, 50.001] },
  ];
  const next = replacePath(story, { waypoints, chapters: [chapter('start', 'b')] });
  const lonOf = ({ waypoint }) => next.path.waypoints.find(({ id }) => id === waypoint)?.at[0].toFixed(3);
  expect(next.chapters.map(lonOf)).toEqual(['10.020', undefined, '10.000', '10.010', '10.030']);
  expect(new Set(ids(next)).size).toBe(5);
});

test('a conflict is described by what differs, whatever the order of the fields', () => {
  const theirs = {
    ...updateChapter(deleteChapter(story, 'start'), 'middle', () => ({ text: 'New' })),
    title: 'Other',
  };
  expect(differences(story, theirs)).toBe('the title, “middle” and “start”');
  expect(differences(story, sortAlongPath(story))).toBe('the order of the chapters');
  expect(differences(story, Object.fromEntries(Object.entries(story).toReversed()))).toBe('');
});

test('an import that would pass the limit of chapters is refused', () => {
  const chapters = Array.from({ length: 1997 }, (_, index) => chapter(`new-${index}`));
  expect(() => replacePath(story, { waypoints: story.path.waypoints, chapters })).toThrow(
    'at most 2,000 chapters',
  );
});
