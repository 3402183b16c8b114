import { describe, expect, it } from 'vitest';
import { eyeOf } from '../geo/camera.ts';
import { LocalFrame, wrapDeg } from '../geo/frame.ts';
import { framePoints } from './framing.ts';
import { buildRoute, gapM, pointAt } from './route.ts';
import { obstruction } from './sight.ts';
import { createTimeline, frameAt } from './timeline.ts';

const frame = new LocalFrame([10, 50]);
const at = (east, north) => frame.toLonLat({ east, north });
const steps = (count) => Array.from({ length: count + 1 }, (_, step) => step / count);

function storyThrough(corners, more = {}) {
  const waypoints = corners.map(([east, north], index) => ({ id: `w${index}`, at: at(east, north) }));
  return { version: 1, title: '', path: { waypoints }, chapters: [], ...more };
}

function onScreen(pose, point) {
  const eye = eyeOf(pose);
  const [h, p] = [pose.headingDeg, pose.pitchDeg].map((deg) => (deg * Math.PI) / 180);
  const [east, north, up] = [point.east - eye.east, point.north - eye.north, point.up - eye.up];
  const ahead = east * Math.sin(h) + north * Math.cos(h);
  const half = (ahead * Math.sin(p) - up * Math.cos(p)) * Math.tan(Math.PI / 9);
  return {
    x: (east * Math.cos(h) - north * Math.sin(h)) / half,
    y: (ahead * Math.cos(p) + up * Math.sin(p)) / half,
  };
}

const ZIGZAG = [
  [0, 0],
  [600, 0],
  [600, 400],
  [1200, 400],
  [1200, 0],
];
const CHAPTERS = [
  { id: 'intro' },
  { id: 'one', waypoint: 'w1', layers: ['both', 'first'] },
  {
    id: 'two',
    waypoint: 'w3',
    layers: ['both', 'second'],
    camera: { heading: 350, pitch: 60, distance: 300, orbit: 90 },
  },
  { id: 'outro' },
];

/** Blocks of 200 m towers between 30 m streets, which run along every multiple of 200 m. */
const inStreet = (metres) => Math.abs(metres - 200 * Math.round(metres / 200)) < 15;
const towers = (heightM) => ({
  groundM: () => 0,
  pathM: () => 0,
  topM: (east, north) => (inStreet(east) || inStreet(north) ? 0 : heightM),
});

describe('the head', () => {
  it('maps progress to distance in a story without chapters', () => {
    const { head, distanceM } = frameAt(storyThrough(ZIGZAG), 0.4);
    expect(distanceM).toBeCloseTo(800, 2);
    expect(gapM(frame.toLocal(head.at), { east: 600, north: 200 })).toBeLessThan(0.01);
  });

  it('can give every leg the same share', () => {
    const corners = Array.from({ length: 11 }, (_, index) => [index * index * 10, 0]);
    const { head } = frameAt(storyThrough(corners, { pacing: 'waypoint' }), 0.2653);
    expect(head.east).toBeCloseTo(40 + 0.653 * 50, 3);
  });

  it('rests at each stop, and moves evenly between them', () => {
    const { stops, frameAt } = createTimeline(storyThrough(ZIGZAG, { chapters: CHAPTERS }), { frame });
    expect(stops.map((stop) => Math.round(stop.distanceM))).toEqual([0, 600, 1600, 2000]);
    for (const { chapter, arrive, leave, distanceM } of stops) {
      expect(frameAt(arrive)).toMatchObject({ chapter, distanceM });
      expect(frameAt(leave)).toMatchObject({ chapter, distanceM });
    }
    expect(frameAt(0.75 * stops[1].leave + 0.25 * stops[2].arrive).distanceM).toBeCloseTo(850, 2);
    expect([frameAt(0).chapter, frameAt(1).chapter]).toEqual([undefined, undefined]);
  });

  it.each([
    [[]],
    [[[5, 5]]],
    [
      [
        [5, 5],
        [5, 5],
      ],
    ],
  ])('gives finite frames on the path %j', (corners) => {
    const chapters = [
      { id: 'a', waypoint: 'w0' },
      { id: 'b', waypoint: 'gone' },
    ];
    const timeline = createTimeline(storyThrough(corners, { chapters }), { frame, relief: towers(50) });
    for (const progress of [...steps(20), NaN, -1, 2]) {
      expect(Object.values(eyeOf(timeline.frameAt(progress).camera)).every(Number.isFinite)).toBe(true);
    }
  });
});

describe('the route', () => {
  it('rounds the corners of a leg within the street', () => {
    const route = buildRoute(
      [{ at: at(0, 0) }, { at: at(100, 100), leg: [at(0, 0), at(100, 0), at(100, 100)] }],
      frame,
    );
    const cornerM = gapM(pointAt(route, route.lengthM / 2), { east: 100, north: 0 });
    expect(cornerM).toBeGreaterThan(1);
    expect(cornerM).toBeLessThan(3);
  });

  it('follows the ground, and an arc leaves it', () => {
    const hill = (east) => Math.max(0, 30 - Math.abs(east - 100));
    const relief = { groundM: hill, pathM: hill, topM: hill };
    const route = buildRoute(
      [{ at: at(0, 0) }, { at: at(200, 0) }, { at: at(700, 0), by: 'arc' }],
      frame,
      relief,
    );
    expect(pointAt(route, 100).up).toBeGreaterThan(27);
    expect(pointAt(route, 50).up).toBe(0);
    expect(pointAt(route, 450).up).toBeCloseTo(100, 1);
  });
});

describe('the camera', () => {
  const story = storyThrough(ZIGZAG, { chapters: CHAPTERS });

  it('gives the same frames backwards as forwards', () => {
    const read = (order) => order.map(createTimeline(story, { frame, relief: towers(200) }).frameAt);
    expect(read(steps(200).toReversed()).toReversed()).toEqual(read(steps(200)));
  });

  it.each([story, storyThrough(ZIGZAG)])('never jerks, and keeps the head on screen', (each) => {
    const timeline = createTimeline(each, { frame, relief: towers(200) });
    const frames = steps(4000).map((progress) => timeline.frameAt(progress));
    const eyes = frames.map(({ camera }) => eyeOf(camera));
    for (let i = 1; i < frames.length - 1; i++) {
      const { camera, head } = frames[i];
      const swerveM = Math.hypot(
        ...['east', 'north', 'up'].map((k) => eyes[i - 1][k] + eyes[i + 1][k] - 2 * eyes[i][k]),
      );
      // Following the head round a square corner would swerve by 0.0016 of the distance.
      expect(swerveM / camera.distanceM).toBeLessThan(0.0004);
      const { x, y } = onScreen(camera, head);
      expect(Math.max(Math.abs(x), Math.abs(y))).toBeLessThan(1);
    }
  });

  it('looks down the streets between towers, and from above at corners', () => {
    const relief = towers(45);
    const timeline = createTimeline(storyThrough(ZIGZAG), { frame, relief });
    const frames = steps(100)
      .slice(10, 91)
      .map((progress) => timeline.frameAt(progress));
    const blocked = (poses) => poses.filter((pose) => obstruction(pose, relief) > 0).length;
    const fixed = blocked(
      frames.map(({ camera, head }) => ({ ...camera, target: head, headingDeg: 70, pitchDeg: 55 })),
    );
    expect(blocked(frames.map(({ camera, head }) => ({ ...camera, target: head })))).toBeLessThan(fixed / 4);
  });

  it('stays out of towers taller than it flies', () => {
    const relief = towers(520);
    const timeline = createTimeline(story, { frame, relief });
    for (const progress of steps(3000)) {
      const eye = eyeOf(timeline.frameAt(progress).camera);
      expect(eye.up).toBeGreaterThan(relief.topM(eye.east, eye.north));
    }
  });

  it("takes a chapter's own view, and orbits while it is read", () => {
    const { stops, frameAt } = createTimeline(story, { frame });
    expect(frameAt(stops[2].arrive).camera).toMatchObject({ headingDeg: 350, pitchDeg: 60, distanceM: 300 });
    expect(wrapDeg(frameAt(stops[2].leave).camera.headingDeg)).toBeCloseTo(80);
  });

  it('shows one view a rest when it cuts', () => {
    const timeline = createTimeline(story, { frame });
    const poses = steps(500).map((progress) =>
      JSON.stringify(timeline.frameAt(progress, { cuts: true }).camera),
    );
    expect(new Set(poses).size).toBeLessThanOrEqual(CHAPTERS.length + 2);
  });

  it('frames points tightly from any side', () => {
    const points = ZIGZAG.map(([east, north], index) => ({ east, north, up: index * 20 }));
    for (const headingDeg of [0, 77, 200]) {
      const pose = framePoints(points, headingDeg, 50, 1);
      const reach = points.flatMap((point) => Object.values(onScreen(pose, point)).map(Math.abs));
      expect(Math.max(...reach)).toBeCloseTo(0.76, 5);
    }
  });
});

it('blends layers between chapters', () => {
  const { stops, frameAt } = createTimeline(storyThrough(ZIGZAG, { chapters: CHAPTERS }), { frame });
  expect(frameAt(stops[1].leave).layers).toEqual({ both: 1, first: 1 });
  const { layers, blend } = frameAt(0.45 * stops[1].leave + 0.55 * stops[2].arrive);
  expect(layers).toEqual({ both: 1, first: expect.closeTo(0.5), second: expect.closeTo(0.5) });
  expect(blend).toEqual({ from: 'one', to: 'two', mix: expect.closeTo(0.5) });
});
