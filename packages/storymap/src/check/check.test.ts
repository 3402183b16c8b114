import { beforeAll, expect, it } from 'vitest';
import { townAt, townFile } from '../../../../tests/support/town.ts';
import { memoryFolder } from '../base/files.ts';
import { makeStory } from '../make/make-story.ts';
import { newStory } from '../story/create.ts';
import { checkStory } from './check.ts';

const waypoints = [
  { id: 'a', at: townAt(0, 0) },
  { id: 'b', at: townAt(100, 0) },
];
const chapter = { id: 'one', title: 'One' };
const image = { type: 'image', src: 'media/a.jpg', alt: 'A tower' };
let made;

beforeAll(async () => {
  made = await makeStory({ map: [townFile()], title: 'Town' });
  made.files.set('media/a.jpg', Uint8Array.of(1)).set('media/empty.jpg', new Uint8Array());
});

async function problemsOf(fields, files = made.files) {
  const story = newStory({ ...made.story, path: { waypoints }, ...fields });
  const problems = await checkStory(story, memoryFolder(files));
  return problems.map(({ severity, field, message }) => `${severity} ${field}: ${message}`);
}

const inChapter = (fields) => ({ chapters: [{ ...chapter, ...fields }] });
const toSecond = (fields) => ({ path: { waypoints: [waypoints[0], { ...waypoints[1], ...fields }] } });

it('finds nothing in a sound story', async () => {
  const media = [
    image,
    { ...image, src: './media/a.jpg' },
    { ...image, src: 'https://photos.example/a.jpg' },
  ];
  expect(await problemsOf({ ...inChapter({ media, text: '![A](media/a.jpg)' }), desk: 'Travel' })).toEqual(
    [],
  );
});

it.each([
  [{ title: ' ' }, /^warning title: .*no title/],
  [{ lang: 'English' }, /^warning lang: /],
  [inChapter({ title: '' }), /^warning chapters\[0].text: Chapter 1 is empty/],
  [inChapter({ media: [{ ...image, alt: '' }] }), /^warning chapters\[0].media\[0].alt: .*no alt text/],
  [
    inChapter({ media: [{ ...image, src: 'media/b.jpg' }] }),
    /^error .*src: Chapter "One": media\/b.jpg is missing/,
  ],
  [inChapter({ media: [{ ...image, src: 'media/empty.jpg' }] }), /^error .*is empty/],
  [inChapter({ media: [{ ...image, src: '../a.jpg' }] }), /^error .*neither a file in the story’s folder/],
  [inChapter({ text: '![B](media/b.jpg)' }), /^error chapters\[0].text: .*media\/b.jpg is missing/],
  [inChapter({ camera: { ptich: 30 } }), /^warning chapters\[0].camera.ptich: .*Did you mean "pitch"/],
  [inChapter({ highlights: [] }), /^warning .*Did you mean "highlight"/],
  [inChapter({ camera: { target: [11, 50] } }), /^warning .*looks at a place outside the city/],
  [inChapter({ layers: ['heat'] }), /^error chapters\[0].layers\[0]: .*"heat" that is not there/],
  [
    {
      chapters: [
        { ...chapter, waypoint: 'b' },
        { id: 'two', text: '2', waypoint: 'a' },
      ],
    },
    /^warning chapters\[1].waypoint/,
  ],
  [toSecond({ at: [11, 50] }), /^warning path.waypoints\[1].at: The path runs outside the city/],
  [toSecond({ leg: [townAt(0, 0), townAt(0, 100)] }), /^warning .*does not start and end at those waypoints/],
  [toSecond({ unrouted: true }), /^warning .*goes straight/],
  [{ ...inChapter({}), path: { waypoints: [{ id: 'a', at: [50, 10] }] } }, /^error .*look swapped/],
  [{ layers: [{ id: 'o', type: 'overlay', src: 'media/o.geojson' }] }, /^error layers\[0]: .*is missing/],
  [
    { layers: [{ id: 'p', type: 'pins', pins: [{ at: [10, 50], chapter: 'x' }] }] },
    /^error .*pins\[0].chapter/,
  ],
  [{ layers: [{ id: 'p', type: 'arcs', arcs: [], colour: '#fff' }] }, /^warning .*Did you mean "color"/],
  [{ layers: [{ id: 'o', type: 'overlay', src: 'media/a.jpg' }] }, /^error layers\[0]: .*a.jpg/],
  [inChapter({ highlight: ['way/1', 'way/999'] }), /^warning .*not in the city: way\/999\.$/],
  [{ city: 'elsewhere/tileset.json' }, /^error city: The city cannot be opened/],
  [{ map: { sources: ['source/gone.pbf'] } }, /^warning map.sources\[0]: .*is missing/],
])('finds one problem in %j', async (fields, expected) => {
  expect(await problemsOf(fields)).toEqual([expect.stringMatching(expected)]);
});

it('finds a tile that is cut short', async () => {
  const [path, bytes] = [...made.files].find(([name]) => name.endsWith('.glb'));
  const files = new Map(made.files).set(path, bytes.subarray(0, -8));
  expect(await problemsOf({}, files)).toEqual([
    `error city: The city is damaged: ${path.slice(5)} is missing or cut short.`,
  ]);
});
