import { expect, it } from 'vitest';
import { deleteLayer, showLayerIn } from './edits.ts';

const story = {
  chapters: [
    { id: 'a', layers: ['dots'] },
    { id: 'b', layers: ['dots', 'lamps'] },
  ],
  layers: [
    { id: 'dots', type: 'overlay', src: 'a' },
    { id: 'lamps', type: 'model', src: 'b', on: 'dots' },
  ],
};

it('leaves no reference to a deleted layer', () => {
  expect(deleteLayer(story, 'dots')).toStrictEqual({
    chapters: [{ id: 'a' }, { id: 'b', layers: ['lamps'] }],
    layers: [{ id: 'lamps', type: 'model', src: 'b' }],
  });
});

it('lists a layer once in a chapter', () => {
  expect(showLayerIn(story, 'a', 'dots', true).chapters[0].layers).toEqual(['dots']);
});
