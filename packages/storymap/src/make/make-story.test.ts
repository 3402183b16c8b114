import { beforeAll, expect, it } from 'vitest';
import { townFile } from '../../../../tests/support/town.ts';
import { eyeOf } from '../geo/camera.ts';
import { zipFiles } from './archive.ts';
import { makeStory } from './make-story.ts';
import { openStoryZip } from './stale-city.ts';

let files;
const without = (pattern) => new Map([...files].filter(([path]) => !pattern.test(path)));

beforeAll(async () => {
  ({ files } = await makeStory({ map: [townFile()] }));
});

it.each([/^city\//, /\.glb$/])('bakes the same city again for a zip that lacks %s', async (pattern) => {
  expect(await openStoryZip(zipFiles(without(pattern)))).toEqual(files);
});

it.each([/^source\//, /baked-from|\.glb$/])(
  'leaves the city of a zip that lacks %s alone',
  async (pattern) => {
    expect(await openStoryZip(zipFiles(without(pattern)))).toEqual(without(pattern));
  },
);

it('bakes the city again when the story’s roofs change, and as it was when they change back', async () => {
  const withRoofs = (folder, roofs) => {
    const story = JSON.parse(new TextDecoder().decode(folder.get('story.json')));
    const changed = new TextEncoder().encode(JSON.stringify({ ...story, roofs }));
    return openStoryZip(zipFiles(new Map(folder).set('story.json', changed)));
  };
  const tilesOf = (folder) => [...folder.keys()].filter((path) => path.endsWith('.glb')).sort();
  const slate = await withRoofs(files, { cover: 'slate' });
  expect(tilesOf(slate)).not.toEqual(tilesOf(files));
  expect(tilesOf(await withRoofs(slate, undefined))).toEqual(tilesOf(files));
  await expect(withRoofs(files, { shape: 'thatched' })).rejects.toThrow('roofs.shape');
});

it('says what is missing when there is neither a city nor its source', async () => {
  await expect(openStoryZip(zipFiles(without(/\//)))).rejects.toThrow('source/town.json.gz is missing');
});

it('opens with the view of a qua-kit scenario', async () => {
  const block = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [20, 0],
        [20, 20],
        [0, 20],
        [0, 0],
      ],
    ],
  };
  const view = {
    type: 'MultiPoint',
    coordinates: [
      [-100, 200, 150],
      [10, 10, 5],
    ],
  };
  const features = [
    { type: 'Feature', geometry: block, properties: { height: 12 } },
    { type: 'Feature', geometry: view, properties: { special: 'camera' } },
  ];
  const scenario = { lon: 8.5, lat: 47.4, geometry: { type: 'FeatureCollection', features } };
  const { story } = await makeStory({
    map: [{ name: 'a.json', bytes: Buffer.from(JSON.stringify(scenario)) }],
  });
  const { heading, pitch, distance, targetHeight } = story.chapters[0].camera;
  const target = { east: 10, north: 10, up: targetHeight };
  const eye = eyeOf({ target, headingDeg: heading, pitchDeg: pitch, distanceM: distance });
  expect(Math.hypot(eye.east + 100, eye.north - 200, eye.up - 150)).toBeLessThan(1);
});
