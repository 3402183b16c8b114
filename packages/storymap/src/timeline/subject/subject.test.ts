import { beforeAll, describe, expect, it } from 'vitest';
import { HALL_ID, TOWER_ID, bakeTown, townAt } from '../../../../../tests/support/town.ts';
import { memoryFolder } from '../../base/files.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { lensOf, toScene, toScreen } from '../../geo/lens.ts';
import { newStory } from '../../story/create.ts';
import { openCity } from '../../tiles/open-city.ts';
import { loadTimeline } from '../load.ts';
import { SubjectFinder } from './finder.ts';
import { likeness } from './likeness.ts';

let city;
beforeAll(async () => {
  const { files } = await bakeTown();
  city = await openCity(memoryFolder(files), 'tileset.json');
});

/** One chapter on Market Road, which runs between the tower and the hall. */
function storyOf(chapter, more = {}) {
  const waypoints = [
    { id: 'a', at: townAt(-200, 0) },
    { id: 'b', at: townAt(50, 0) },
  ];
  return newStory({
    path: { waypoints },
    chapters: [{ id: 'it', title: '', text: '', waypoint: 'b', ...chapter }],
    ...more,
  });
}

async function shotOf(chapter, more = {}, inCity = city) {
  const timeline = await loadTimeline(storyOf(chapter, more), inCity);
  const { arrive, leave } = timeline.stops[0];
  const subject = timeline.subjects.get('it');
  return {
    ...timeline.frameAt(arrive),
    timeline,
    leave,
    subject,
    names: subject?.labels.map(({ text }) => text),
  };
}

/** How far from the middle of a square view the points reach: 1 is its edge. */
function reach(pose, points) {
  const lens = lensOf(pose, { width: 2, height: 2 });
  return Math.max(
    ...points.flatMap((point) => toScreen(lens, ...toScene(point)).slice(0, 2)).map((px) => Math.abs(px - 1)),
  );
}

const local = (east, north, up = 0) => ({ ...city.frame.toLocal(townAt(east, north)), up });
const tower = () => [local(38, 38), local(62, 38), local(38, 62), local(62, 62), local(50, 50, 80)];

describe('a chapter is about', () => {
  it.each([
    ['the building at its own position', { at: townAt(50, 50), title: 'Town Hall' }, ['Clock Tower']],
    ['its highlight before that', { at: townAt(50, 50), highlight: [HALL_ID] }, ['Town Hall']],
    ['all of its highlights', { highlight: [HALL_ID, TOWER_ID] }, ['Town Hall', 'Clock Tower']],
    ['what the editor chose before all', { highlight: [HALL_ID], subject: TOWER_ID }, ['Clock Tower']],
    ['the next best, if that is gone', { at: townAt(50, 50), subject: 'way/404' }, ['Clock Tower']],
    ['a park', { at: townAt(-50, 50), title: 'A picnic' }, ['Mill Park']],
    ['a bridge, and not the river', { at: townAt(0, 160) }, ['Old Bridge']],
    ['a like-named building close by', { title: 'Lunch at the clock tower' }, ['Clock Tower']],
    ['that too when seen from a park', { at: townAt(-50, 50), title: 'The town hall' }, ['Town Hall']],
    ['the spot itself', { title: 'Where we met' }, ['Where we met']],
    ['what an earlier import aimed its camera at', { camera: { target: townAt(50, -50) } }, ['Town Hall']],
    ['nothing once that is cleared', { at: townAt(50, 50), subject: false }, undefined],
    ['nothing in an overview', { waypoint: undefined, title: 'Clock Tower' }, undefined],
  ])('%s', async (_, chapter, names) => {
    expect((await shotOf(chapter)).names).toEqual(names);
  });

  it('a building or a named spot in a city that was baked without areas', async () => {
    const earlier = { ...city, index: { ...city.index, areas: undefined } };
    expect((await shotOf({ at: townAt(50, 50) }, {}, earlier)).subject.form).toBe('solid');
    expect(await shotOf({ at: townAt(-50, 50), title: 'Mill Park' }, {}, earlier)).toMatchObject({
      names: ['Mill Park'],
      subject: { form: 'spot' },
    });
  });

  it('what the editor is told, with others to choose from', async () => {
    const story = storyOf({ at: townAt(50, 50) });
    const { reason, current, nearby } = await new SubjectFinder(city).report(story, story.chapters[0]);
    expect([reason, current]).toEqual([
      'position',
      [{ id: TOWER_ID, kind: 'building', name: 'Clock Tower' }],
    ]);
    expect(nearby.map(({ name }) => name)).toEqual(['River Wend', 'Town Hall', 'Mill Park']);
  });
});

it.each([
  ["St Paul's", 'Saint Paul’s Cathedral', true],
  ['Bayterek', 'Baiterek', true],
  ['Musee oceanographique', 'Musée Océanographique de Monaco', true],
  ['Heiliggeistkirche', 'Heilig-Geist-Kirche', true],
  ['東京駅', 'JR東京駅', true],
  ['Old Town Hall', 'Old Brewery', false],
  ['Pier 17', 'Pier 15', false],
  ['The mill', 'The Hill', false],
  ['', 'The', false],
])('%s is like %s: %s', (title, name, alike) => {
  expect(likeness(title, [name]) > 0).toBe(alike);
});

describe('the camera', () => {
  const at = townAt(50, 50);

  it('shows the subject whole and large, across a corner, with the head', async () => {
    const { camera, head } = await shotOf({ at });
    expect(reach(camera, [...tower(), head])).toBeLessThan(0.9);
    expect(reach(camera, tower())).toBeGreaterThan(0.5);
    expect(Math.abs((camera.headingDeg % 90) - 45)).toBeLessThan(25);
    expect(camera.pitchDeg).toBeGreaterThan(55);
  });

  it.each([40, 130, 220])('keeps a sun in %i° behind it', async (azimuthDeg) => {
    const { camera } = await shotOf({ at }, { theme: { light: { azimuthDeg } } });
    expect(Math.abs(wrapDeg(camera.headingDeg - azimuthDeg))).toBeGreaterThan(80);
  });

  it('keeps what the chapter sets, and chooses the rest', async () => {
    const { camera } = await shotOf({ at, camera: { heading: 200, pitch: 30 } });
    expect(camera).toMatchObject({ headingDeg: 200, pitchDeg: 30 });
    expect(reach(camera, tower())).toBeLessThan(0.9);
  });

  it('stays as an editor captured it', async () => {
    const captured = { heading: 10, pitch: 80, distance: 60, target: townAt(40, 0), targetHeight: 5 };
    const { camera, names } = await shotOf({ at, camera: captured });
    expect(camera).toEqual({ headingDeg: 10, pitchDeg: 80, distanceM: 60, target: local(40, 0, 5) });
    expect(names).toEqual(['Clock Tower']);
  });

  it('holds the subject all through an orbit', async () => {
    const { timeline, progress, leave } = await shotOf({ at, camera: { orbit: 360 } });
    for (let t = 0; t <= 1; t += 1 / 32) {
      const { camera, focus } = timeline.frameAt(progress + (leave - progress) * t);
      expect(reach(camera, tower())).toBeLessThan(0.9);
      expect(focus.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1);
    }
  });

  it('keeps a spire in the overviews', async () => {
    const { timeline } = await shotOf({ at });
    for (const progress of [0, 1])
      expect(reach(timeline.frameAt(progress).camera, tower())).toBeLessThan(0.8);
  });
});
