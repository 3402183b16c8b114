import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { StorySchema, TRAVEL_MODES, type Story } from '../story/schema.ts';
import * as edit from './edit.ts';
import { StreetGraph } from './graph.ts';
import { createHistory, record, redo, undo } from './history.ts';
import { joinLegs } from './legs.ts';
import { measurePath } from './measure.ts';
import { placesNearPath, searchPlacesByName } from './places.ts';
import { at, blankStory, grid, xy, type Xy } from './testing/town.ts';

const graph = new StreetGraph(grid(4, (row, runsEast) => (row === 1 && runsEast ? { oneway: 'yes' } : {})));
const drawn = (points: Xy[], by: 'foot' | 'car' = 'foot') =>
  points.reduce((story, point) => edit.appendWaypoint(story, at(...point), { graph, by }), blankStory());
const withChapters = (story: Story, waypoints: (string | undefined)[]): Story => ({
  ...story,
  chapters: waypoints.map((waypoint, i) => ({
    id: `c${i}`,
    title: '',
    text: '',
    ...(waypoint && { waypoint }),
  })),
});
const lineOf = (story: Story) => joinLegs(story.path.waypoints).line.map(xy);
const attachments = (story: Story) => story.chapters.map(({ id, waypoint }) => `${id}@${waypoint ?? ''}`);

test('appending snaps and routes; where no street is near, the leg goes straight and says so', () => {
  const story = drawn([
    [50, 8],
    [104, 60],
    [900, 60],
  ]);
  expect(lineOf(story)).toEqual([
    [50, 0],
    [100, 0],
    [100, 60],
    [900, 60],
  ]);
  expect(story.path.waypoints.map(({ unrouted }) => unrouted)).toEqual([undefined, undefined, true]);
  const larger = new StreetGraph(grid(10));
  expect(edit.reroutePath(story, { graph })).toBe(story);
  expect(edit.reroutePath(story, { graph: larger }).path.waypoints[2].unrouted).toBeUndefined();
});

test('a stop keeps its own position while its waypoint moves nearby, and follows it further off', () => {
  const path = drawn([
    [0, 0],
    [50, 0],
  ]);
  const { id } = path.path.waypoints[1];
  const story = { ...path, chapters: [{ id: 'c', title: '', text: '', waypoint: id, at: at(50, 30) }] };
  const movedTo = (...point: Xy) => edit.moveWaypoint(story, id, at(...point), { graph }).chapters[0].at;
  expect([movedTo(100, 50), movedTo(200, 200)]).toEqual([at(50, 30), undefined]);
});

test('a second click on the last waypoint changes nothing', () => {
  const story = drawn([
    [50, 0],
    [150, 0],
  ]);
  expect(edit.appendWaypoint(story, at(150, 0), { graph })).toBe(story);
});

test('straight and arc legs are not snapped', () => {
  const story = edit.appendWaypoint(drawn([[0, 0]]), at(150, 140), { graph, by: 'arc' });
  expect(story.path.waypoints[1]).toEqual({
    id: 'w2',
    at: at(150, 140),
    by: 'arc',
    leg: [at(0, 0), at(150, 140)],
  });
});

test('inserting leads the leg through the new waypoint', () => {
  const story = edit.insertWaypoint(
    drawn([
      [0, 0],
      [100, 0],
    ]),
    'w2',
    at(50, 195),
    { graph },
  );
  expect(story.path.waypoints.map(({ id }) => id)).toEqual(['w1', 'w3', 'w2']);
  expect(measurePath(story).lengthM).toBeCloseTo(500, 0);
});

test('a deleted waypoint hands its chapters to the nearer neighbour', () => {
  const story = withChapters(
    drawn([
      [0, 0],
      [300, 0],
      [400, 0],
    ]),
    ['w1', 'w2'],
  );
  expect(attachments(edit.deleteWaypoint(story, 'w2', { graph }))).toEqual(['c0@w1', 'c1@w3']);
  expect(attachments(edit.deleteWaypoint(story, 'w1', { graph }))).toEqual(['c0@w2', 'c1@w2']);
  expect(attachments(edit.clearPath(story))).toEqual(['c0@', 'c1@']);
});

test('reversing obeys one-way streets, and puts the chapters in the new order', () => {
  const story = withChapters(
    drawn(
      [
        [100, 100],
        [200, 100],
      ],
      'car',
    ),
    [undefined, 'w1', 'w2', 'w2'],
  );
  const reversed = edit.reversePath(story, { graph });
  expect(measurePath(reversed).lengthM).toBeCloseTo(300, 0);
  expect(attachments(reversed)).toEqual(['c0@', 'c2@w2', 'c3@w2', 'c1@w1']);
});

test('the ends of a closed loop move together', () => {
  const loop = edit.closeLoop(
    drawn([
      [0, 0],
      [200, 200],
    ]),
    { graph },
  );
  expect(edit.closeLoop(loop, { graph })).toBe(loop);
  const moved = edit.moveWaypoint(loop, 'w3', at(50, 0), { graph });
  expect(moved.path.waypoints.map((each) => xy(each.at))).toEqual([
    [50, 0],
    [200, 200],
    [50, 0],
  ]);
});

test('a stop leaves the line as it is, and its chapter goes in the order of the path', () => {
  const before = withChapters(
    drawn([
      [0, 0],
      [200, 0],
    ]),
    ['w1', 'w2'],
  );
  const { story, waypoint } = edit.addStop(before, at(140, 30));
  expect(lineOf(story)).toEqual([
    [0, 0],
    [100, 0],
    [140, 0],
    [200, 0],
  ]);
  expect(edit.addStop(story, at(142, -20))).toEqual({ story, waypoint });
  const told = edit.insertChapter(story, { id: 'new', waypoint, title: '', text: '' });
  expect(told.chapters.map(({ id }) => id)).toEqual(['c0', 'new', 'c1']);
});

describe('a recorded leg', () => {
  const course: Xy[] = [
    [0, 0],
    [0, 400],
    [400, 400],
    [400, 0],
  ];
  const leg = course.map((point) => at(...point));
  const waypoints = [
    { id: 'a', at: leg[0] },
    { id: 'b', at: leg[3], by: 'car' as const, leg, recorded: true },
  ];
  const story = { ...blankStory(), path: { waypoints } };

  test('changes only near what is moved', () => {
    const shortened = edit.moveWaypoint(story, 'b', at(400, 50), { graph });
    expect(lineOf(shortened)).toEqual(expect.arrayContaining(course.slice(0, 3)));
    expect(measurePath(shortened).lengthM).toBeCloseTo(1150, 0);
    const pulled = edit.insertWaypoint(story, 'b', at(200, 300), { graph });
    expect(lineOf(pulled)).toEqual(expect.arrayContaining([...course, [200, 300]]));
  });

  test('keeps its line when the whole path changes mode', () => {
    const walked = edit.setPathMode(edit.appendWaypoint(story, at(300, 0), { graph }), 'foot', { graph });
    expect(lineOf(walked)).toEqual([...course, [300, 0]]);
    expect(measurePath(walked).durationS).toBeCloseTo(975, 0);
  });

  test('survives reversing, and the deletion of a waypoint on it', () => {
    expect(lineOf(edit.reversePath(story, { graph }))).toEqual(course.toReversed());
    const stop = edit.addStop(story, leg[1]);
    expect(lineOf(edit.deleteWaypoint(stop.story, stop.waypoint, { graph }))).toEqual(course);
  });
});

test('any run of edits keeps the story valid, its legs joined, and every chapter and unknown field', () => {
  const step = fc.tuple(
    fc.nat(9),
    fc.nat(),
    fc.integer({ min: -300, max: 700 }),
    fc.nat(400),
    fc.constantFrom(...TRAVEL_MODES),
  );
  const property = fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
    let story = withChapters(
      drawn([
        [0, 0],
        [200, 100],
        [400, 400],
      ]),
      ['w1', undefined, 'w2', 'w3'],
    );
    story.path.waypoints[1].note = 'kept';
    let noted = true;
    for (const [kind, pick, east, north, by] of steps) {
      const { waypoints } = story.path;
      const id = waypoints[pick % waypoints.length]?.id;
      const [to, before, frozen] = [at(east, north), story, JSON.stringify(story)];
      story = [
        () => edit.appendWaypoint(story, to, { graph, by }),
        () => edit.moveWaypoint(story, id, to, { graph }),
        () => (id === waypoints[0].id ? story : edit.insertWaypoint(story, id, to, { graph })),
        () => edit.deleteWaypoint(story, id, { graph }),
        () => edit.reversePath(story, { graph }),
        () => edit.closeLoop(story, { graph }),
        () => edit.setLegMode(story, id, by, { graph }),
        () => edit.addStop(story, to, { graph }).story,
      ][id ? kind % 8 : 0]();
      expect(JSON.stringify(before)).toBe(frozen);
      noted &&= story.path.waypoints.some((each) => each.id === 'w2');
    }
    const { waypoints } = v.parse(StorySchema, story).path;
    const ids = waypoints.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(story.chapters.map(({ id }) => id).sort()).toEqual(['c0', 'c1', 'c2', 'c3']);
    for (const { waypoint } of story.chapters) if (waypoint) expect(ids).toContain(waypoint);
    if (noted) expect(waypoints.find(({ id }) => id === 'w2')!.note).toBe('kept');
    waypoints.forEach(({ at: end, by, leg }, i) => {
      const hasLine = i > 0 && !['air', 'sea', 'rail'].includes(by!);
      expect(leg && [leg[0], leg.at(-1)]).toEqual(hasLine ? [waypoints[i - 1].at, end] : undefined);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('travel time follows each leg’s mode', () => {
  const story = edit.appendWaypoint(
    drawn([
      [0, 0],
      [400, 0],
    ]),
    at(400, 400),
    { graph, by: 'bike' },
  );
  expect(measurePath(story).legs.map(({ durationS }) => Math.round(durationS))).toEqual([300, 96]);
});

test('places near the path come in its order, the most important first to be chosen', () => {
  const place = (name: string, point: Xy, importance: number, kind = 'poi') =>
    ({ id: name, name, kind, importance, at: at(...point) }) as Parameters<typeof placesNearPath>[1][number];
  const places = [
    place('Café Müller', [300, 20], 0.5),
    place('Kiosk', [200, 5], 0.1),
    place('St Mary’s Church', [100, -60], 0.9),
    place('Castle', [200, 300], 1),
    place('Main Street', [50, 0], 1, 'street'),
  ];
  const near = placesNearPath(
    drawn([
      [0, 0],
      [400, 0],
    ]),
    places,
    { most: 2 },
  );
  expect(near.map((each) => [each.place.name, Math.round(each.alongM)])).toEqual([
    ['St Mary’s Church', 100],
    ['Café Müller', 300],
  ]);
  expect(searchPlacesByName(places, 'muller CAFE')).toEqual([places[0]]);
  expect(searchPlacesByName(places, 'marys')).toEqual([places[2]]);
});

test('history steps back and forth, and a new value ends the redo', () => {
  const history = record(record(createHistory('a'), 'b'), 'c');
  expect(undo(undo(undo(history))).present).toBe('a');
  expect(redo(undo(history))).toEqual(history);
  expect(record(undo(history), 'd')).toEqual({ past: ['a', 'b'], present: 'd', future: [] });
  expect(record(history, 'c')).toBe(history);
});
