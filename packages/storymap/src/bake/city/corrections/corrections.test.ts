import { expect, test } from 'vitest';
import { HALL_ID, TOWER_ID, TOWN_BBOX, townAt, townOsm } from '../../../../../../tests/support/town.ts';
import { memoryFolder } from '../../../base/files.ts';
import { checkStory } from '../../../check/check.ts';
import { makeStory } from '../../../make/make-story.ts';
import { bakeIfStale } from '../../../make/stale-city.ts';
import { loadPlaces } from '../../../path/places.ts';
import { bakeSettingsOf } from '../../../story/bake-settings.ts';
import { readBuildings } from '../../../tiles/find-buildings.ts';
import { openCity } from '../../../tiles/open-city.ts';
import { loadRelief } from '../../../tiles/relief.ts';
import { readTile } from '../../../tiles/tile-read.ts';

const TOWER = { id: TOWER_ID, at: townAt(50, 50) };

/** The town as `storymap build` finds it after story.json was edited by hand. */
async function townWith(corrections, osm = townOsm()) {
  const map = [{ name: 'town.json', bytes: new TextEncoder().encode(JSON.stringify(osm)) }];
  const made = await makeStory({ map, bbox: TOWN_BBOX, title: 'Town' });
  const story = { ...made.story, corrections };
  const baked = await bakeIfStale({ story, folder: memoryFolder(made.files), sourcePaths: [] }, {});
  const folder = memoryFolder(new Map([...made.files, ...(baked ?? [])]));
  const city = await openCity(folder, story.city);
  const tile = readTile(await city.folder.read(city.root.content.uri));
  return {
    tile,
    facts: new Map((await readBuildings(city)).map(({ id, properties }) => [id, properties])),
    relief: await loadRelief(city, [city.index.extent]),
    labels: tile.labels.map(({ text }) => text),
    places: (await loadPlaces(city)).map(({ name }) => name),
    problems: (await checkStory(story, folder)).filter(({ field }) => field?.startsWith('corrections')),
  };
}

test('a building’s height, roof and colour reach its tile, its facts and the skyline', async () => {
  const corrected = { ...TOWER, height: 30, roof: 'dome', color: '#c33' };
  const { facts, relief, tile, problems } = await townWith({ buildings: [corrected] });
  expect(facts.get(TOWER_ID)).toMatchObject({ height: 30, 'roof:shape': 'dome', 'building:colour': '#c33' });
  expect(relief.topM(50, 50)).toBeGreaterThanOrEqual(30);
  expect(relief.topM(50, 50)).toBeLessThan(36);
  expect([...tile.buildings.columns.wallColor]).toContain(0x2cc3333);
  expect(problems).toEqual([]);
});

test('a hidden building leaves no facts, skyline or label', async () => {
  const { facts, relief, labels, problems } = await townWith({ buildings: [{ id: HALL_ID, hide: true }] });
  expect(facts.has(HALL_ID)).toBe(false);
  expect(relief.topM(50, -50)).toBe(0);
  expect(labels).toContain('Clock Tower');
  expect(labels).not.toContain('Town Hall');
  expect(problems).toEqual([]);
});

test('correcting a building leaves the estimates of its neighbours alone', async () => {
  const osm = townOsm();
  for (const { id, tags } of osm.elements) if (tags?.building === 'apartments' && id % 3) delete tags.height;
  const before = await townWith(undefined, osm);
  const [id] = [...before.facts].find(([, { heightEstimated }]) => heightEstimated);
  const after = await townWith({ buildings: [{ id, height: 200 }] }, osm);
  expect(after.facts.get(id)).toMatchObject({ height: 200 });
  expect(after.facts.get(id).heightEstimated).toBeUndefined();
  for (const { facts } of [before, after]) facts.delete(id);
  expect(after.facts).toEqual(before.facts);
});

test('labels are renamed, hidden and added, on the map and among the places', async () => {
  const { labels, places, facts, problems } = await townWith({
    labels: [
      { name: 'Clock Tower', at: TOWER.at, text: 'The Belfry' },
      { name: 'Mill Park', hide: true },
      { name: 'High Street', at: townAt(0, -150), text: 'Corso' },
      { text: 'Grandma’s house', at: townAt(-150, -150) },
    ],
  });
  for (const names of [labels, places]) {
    expect(names).toEqual(expect.arrayContaining(['The Belfry', 'Corso', 'Grandma’s house']));
    expect(names.filter((name) => /Clock|Mill Park|High Street/.test(name))).toEqual([]);
  }
  expect(facts.get(TOWER_ID).name).toBe('The Belfry');
  expect(problems).toEqual([]);
});

test('a correction finds a building that was redrawn, and `check` names one that is gone', async () => {
  const osm = townOsm();
  osm.elements = osm.elements.filter(({ tags }) => tags?.name !== 'Town Hall');
  osm.elements.find(({ tags }) => tags?.name === 'Clock Tower').id = 9999;
  const { facts, problems } = await townWith(
    {
      buildings: [
        { ...TOWER, height: 120 },
        { id: HALL_ID, at: townAt(50, -50), note: 'Town Hall', hide: true },
      ],
      labels: [{ name: 'Clock Tower', at: townAt(-200, -200), hide: true }, { text: 'Nowhere' }],
    },
    osm,
  );
  expect(facts.get('way/9999')).toMatchObject({ height: 120, name: 'Clock Tower' });
  expect(problems.map(({ field, message }) => `${field}: ${message}`)).toEqual([
    expect.stringMatching(/buildings\[1\].*Town Hall.*not in the map data/),
    expect.stringMatching(/labels\[0\].*Clock Tower/),
    expect.stringMatching(/labels\[1\].*needs a text and a position/),
  ]);
});

test('a correction is no business of another city', () => {
  const story = { corrections: { buildings: [{ ...TOWER, hide: true }] } };
  expect(bakeSettingsOf(story, TOWN_BBOX)).toBeDefined();
  expect(bakeSettingsOf(story, [24.9, 60.1, 25, 60.2])).toBeUndefined();
});
