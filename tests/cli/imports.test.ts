import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { scratchFolder, storymap, storymapOk } from '../support/built.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { REPO, filesIn } from '../support/paths.ts';
import { photo } from '../support/photos.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);
const at = (path) => join(scratch.path, path);
const given = (name) => join(REPO, 'tests/fixtures', name);
const storyIn = (name) => JSON.parse(fs.readFileSync(at(`${name}/story.json`), 'utf8'));
const make = (name, from, ...more) => [
  'new',
  at(name),
  '--map',
  given('imports/town.osm'),
  '--from',
  from,
  ...more,
];

test('`new` prints its guesses and what it left, and takes corrections', async () => {
  const said = await storymapOk(
    make('table', given('imports/pic-url.csv'), '--column', 'description=title', 'name=text'),
  );
  expect(said).toMatch(
    /Taken from pic-url.csv: 3 stops.*"pic_url" as media.*Not taken: columns: "thumb_url"/s,
  );
  expect(storyIn('table').chapters[0]).toMatchObject({ title: 'About it.', text: 'Gate' });
  expect(
    await storymap(make('wrong', given('imports/pic-url.csv'), '--column', 'name=heading')),
  ).toMatchObject({ stderr: expect.stringContaining('title, text') });
});

test('addresses are looked up only on request, and shown', async () => {
  const services = await serveOsmServices();
  onTestFinished(services.close);
  fs.writeFileSync(at('addresses.csv'), 'name,street,city\nMill,1 High St,Gridton\n');
  const words = make('addresses', at('addresses.csv'), '--nominatim', services.nominatim);
  expect((await storymap(words)).stderr).toContain('--look-up');
  expect(services.requests).toEqual([]);
  expect(await storymapOk([...words, '--look-up'])).toContain(
    'Check that "1 High St, Gridton" is Gridton, Testland',
  );
  expect(storyIn('addresses').chapters[0]).toMatchObject({ title: 'Mill', waypoint: 'w1' });
});

test('a folder of photos becomes a story whose site tells no position, and has only plain data', async () => {
  const services = await serveOsmServices();
  onTestFinished(services.close);
  fs.mkdirSync(at('camera'));
  fs.writeFileSync(at('camera/IMG_1.JPG'), photo({ time: '2024:05:01 11:00:00', at: [10.0045, 50.0035] }));
  fs.copyFileSync(given('media/placed.heic'), at('camera/IMG_2.HEIC'));
  await storymapOk(['new', at('photos'), '--from', at('camera'), '--overpass', services.overpass]);
  const story = storyIn('photos');
  expect(story.chapters).toMatchObject([
    { title: expect.stringMatching(/^(House|Park) 1000[01]/), media: [{ src: 'media/img-2.jpg' }] },
    { title: 'Park 10004/50003', id: 'park-10004-50003' },
  ]);
  expect(story.path.waypoints[1].leg.length).toBeGreaterThan(2);

  for (const name of ['media/placed.mov', 'imports/walk.kml'])
    fs.copyFileSync(given(name), at(`photos/media/${name.split('/')[1]}`));
  story.chapters[0].media.push({ type: 'video', src: 'media/placed.mov' });
  fs.writeFileSync(
    at('photos/story.json'),
    JSON.stringify({ ...story, layers: [{ id: 'walk', type: 'overlay', src: 'media/walk.kml' }] }),
  );
  await storymapOk(['build', at('photos'), '-o', at('site')]);
  const site = filesIn(at('site'));
  expect(String(site.get('media/placed.mov'))).toMatch(/^(?!.*50\.001).*moov/s);
  expect(JSON.parse(String(site.get(storyIn('site').layers[0].src))).features).toHaveLength(3);
  expect([...site.keys()].filter((path) => /workbook|shapefile|heic/.test(path))).toEqual([]);
});
