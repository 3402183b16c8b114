import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPO, inputFile } from '../../../../../tests/support/paths.ts';
import { readRoute } from '../routes/read-route.ts';
import { file } from '../routes/testing/samples.ts';

test('a Mapbox config keeps its words and views, lists the rest, and keeps no token', async () => {
  const route = await readRoute(inputFile(join(REPO, 'tests/fixtures/imports/storytelling-config.js')));
  expect(route).toMatchObject({ title: 'North to the Baltic', byline: 'Made up for testing' });
  expect(route.stops).toMatchObject([
    {
      title: 'The harbour',
      text: 'We left at **dawn**.\n\nIt rained.',
      at: [7.4246, 43.7347],
      camera: { heading: -30, pitch: 60, distance: 830, orbit: 60 },
    },
    { title: 'Still in port' },
    { title: '', at: [9.5, 46.5] },
    { title: 'An aside' },
    { title: 'Helsinki', at: [24.9521, 60.1704] },
    { text: 'Source: [an archive](https://example.org/)' },
  ]);
  expect(route.account.leftOut.join()).toMatch(/style, accessToken.*callback/);
  expect(route.warnings.join()).toMatch(/layers .*: ports.*hidden.*harbour\.jpg/);
  expect(JSON.stringify(route)).not.toContain('pk.not');
});

test('a config is never run, and cannot blow up', async () => {
  const config = (title) =>
    `export default { chapters: [{ title: ${title}, location: { center: [10, 50] } }] };`;
  expect(
    (await readRoute(file(`globalThis.ran = true; ${config('"A" + (globalThis.ran = true)')}`))).stops[0]
      .title,
  ).toBe('A');
  expect(globalThis.ran).toBeUndefined();
  await expect(readRoute(file(`var a = "ha"; ${'a = a + a;'.repeat(40)} ${config('a')}`))).rejects.toThrow(
    /too large/,
  );
  await expect(readRoute(file(config('"A')))).rejects.toThrow(/not valid JavaScript/);
});

const storyMapJs = (settings = {}) =>
  file(
    JSON.stringify({
      storymap: {
        ...settings,
        slides: [
          {
            type: 'overview',
            text: { headline: 'A <br><small>walk</small>', text: 'Hello' },
            location: { lat: 1, lon: 2 },
          },
          {
            date: '1850',
            text: { headline: 'Mill', text: 'Old.' },
            location: { lat: '50', lon: '10', zoom: 16 },
            media: { url: '//example.org/a.jpg', credit: '<a href="#">Archive</a>' },
          },
          {
            text: { headline: 'Film' },
            location: { lat: 0, lon: 0 },
            media: { url: 'https://youtu.be/abc', caption: 'The wheel' },
            background: { color: '#000' },
          },
        ],
      },
    }),
  );

test('a StoryMapJS story keeps its words, media and zoom', async () => {
  const { title, stops, account } = await readRoute(storyMapJs());
  expect([title, account.leftOut]).toEqual(['A walk', ['parts of slides: background']]);
  expect(stops).toEqual([
    { title: 'A walk', text: 'Hello', media: [] },
    {
      at: [10, 50],
      title: 'Mill',
      text: '**1850**\n\nOld.',
      media: [{ type: 'image', src: 'https://example.org/a.jpg', credit: 'Archive' }],
      camera: { distance: 1480 },
    },
    { title: 'Film', text: '[The wheel](https://youtu.be/abc)', media: [] },
  ]);
});

test('a story on a painting is refused for that reason', async () => {
  await expect(readRoute(storyMapJs({ map_type: 'zoomify' }))).rejects.toThrow(/painting, and not on a map/);
});
