import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { freePath } from '../base/paths.ts';
import { readStoryZip, unzipFiles, zipFiles } from './archive.ts';

const story = strToU8('{ "version": 1 }');
const photo = Uint8Array.of(1, 2, 3);
const files = new Map([
  ['story.json', story],
  ['media/café.jpg', photo],
]);

it('carries a story folder there and back', () => {
  expect(readStoryZip(zipFiles(files))).toEqual(files);
});

it('finds the story in a folder that a Mac has zipped', () => {
  const zip = zipSync({
    'My tour/': new Uint8Array(),
    'My tour/story.json': story,
    'My tour/media/cafe\u0301.jpg': photo,
    'My tour/.DS_Store': photo,
    'My tour/.git/config': photo,
    '__MACOSX/My tour/._story.json': photo,
  });
  expect(readStoryZip(zip)).toEqual(files);
});

it.each(['../outside.txt', 'media/../../outside.txt', '/outside.txt', '..\\outside.txt', 'C:/outside.txt'])(
  'refuses the entry %s',
  (name) =>
    expect(() => readStoryZip(zipSync({ 'story.json': story, [name]: photo }))).toThrow('leads outside'),
);

it('says what is wrong with other files', () => {
  expect(() => readStoryZip(zipSync({ 'a.jpg': photo }))).toThrow('holds no story.json');
  expect(() => readStoryZip(zipSync({ 'story.json': strToU8('{ "version": 9 }') }))).toThrow(
    'newer Storymap',
  );
  const flipped = Buffer.from(zipFiles(files));
  flipped[flipped.indexOf(photo)] = 9;
  for (const bytes of [new Uint8Array(), story, flipped, zipFiles(files).slice(0, -30)]) {
    expect(() => readStoryZip(bytes)).toThrow('not a zip file, or it is damaged');
  }
});

it('refuses a zip that declares more than the limit', () => {
  const zip = Buffer.from(zipSync({ 'a.txt': photo }, { level: 0 }));
  zip.writeUInt32LE(2e9, zip.indexOf('PK\x01\x02') + 24);
  expect(() => unzipFiles(zip)).toThrow('limit is 1 GB');
});

it.each([
  ['Tour Éiffel (1).JPG', 'media/tour-eiffel-1.jpg'],
  ['../../city.osm.pbf', 'media/city.osm.pbf'],
  ['Бәйтерек.png', 'media/file.png'],
  ['nul.txt', 'media/nul-file.txt'],
  ['A.jpg', 'media/a-3.jpg'],
])('stores %s as %s', (name, path) => {
  expect(freePath('media', name, ['media/A.JPG', 'media/a-2.jpg'])).toBe(path);
});
