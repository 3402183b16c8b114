import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bboxOf, padBbox } from '../../geo/bbox.ts';
import { destination, earthCameraOf, fromEcef, toEcef } from '../../geo/earth.ts';
import { LocalFrame, wrapDeg } from '../../geo/frame.ts';
import { alongGreatCircle, greatCircleM, toUnit } from '../../geo/great-circle.ts';
import { along, dot } from '../../geo/lens.ts';
import { newStory } from '../../story/create.ts';
import { createTimeline } from '../timeline.ts';
import { planItinerary } from './itinerary.ts';
import { createJourney, playItinerary } from './journey.ts';
import { earthPointAt } from './route.ts';
import { sampleJourney } from './samples.ts';

const MONACO = [7.4246, 43.7384];
const HELSINKI = [24.9525, 60.1704];
const NEW_YORK = [-73.9857, 40.7484];
const FIJI = [178.44, -18.14];
const REGION = { tiles: 'region/index.json' };

/** Stops are `{ at, by, leg, city, camera, silent }`: a silent one has no chapter. */
function journeyOf(stops, more = {}) {
  return newStory({
    cities: stops.flatMap(({ at, city }, i) =>
      city ? { id: `city-${i}`, city: `cities/${i}/tileset.json`, bbox: padBbox(bboxOf([at]), 1500) } : [],
    ),
    path: { waypoints: stops.map(({ at, by, leg }, i) => ({ id: `w${i}`, at, by, leg })) },
    chapters: stops.flatMap(({ camera, silent }, i) =>
      silent ? [] : { id: `c${i}`, waypoint: `w${i}`, camera },
    ),
    ...more,
  });
}

const between = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const flightOf = ({ stops, frameAt }, index = 0, count = 400) =>
  between(stops[index].leave, stops[index + 1].arrive, count).map((progress) => frameAt(progress));

/** How far from the middle of the view a place is drawn: 1 at its edge, Infinity behind the globe. */
function offCentre(pose, at, heightM = 0) {
  const { eye, right, up, forward } = earthCameraOf(pose);
  const ray = along(toEcef(at, heightM), eye, -1);
  if (heightM === 0 && dot(ray, toUnit(at)) > 0) return Infinity;
  return (
    Math.max(Math.abs(dot(ray, right)), Math.abs(dot(ray, up))) / dot(ray, forward) / Math.tan(Math.PI / 9)
  );
}

/** The eye's move against its distance, plus its turn in radians. */
function change(a, b) {
  const [from, to] = [a, b].map(earthCameraOf);
  const gap = (key) => Math.hypot(...along(from[key], to[key], -1));
  return gap('eye') / Math.min(a.distanceM, b.distanceM) + gap('up') + gap('forward');
}

const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((each) => each / 1000);
const anywhere = fc.oneof(
  fc.tuple(number(-180, 180), number(-90, 90)),
  fc.tuple(fc.constantFrom(-180, 179.999, 180, 0), fc.constantFrom(-90, -89.999, 0, 45, 89.9, 90)),
);
const randomStop = fc.record({
  place: anywhere,
  relation: fc.constantFrom('anywhere', 'anywhere', 'antipode', 'same', 300, 20_000, 400_000),
  by: fc.constantFrom(undefined, 'air', 'air', 'sea', 'rail', 'car'),
  city: fc.boolean(),
  silent: fc.constantFrom(false, false, false, true),
  camera: fc.option(
    fc.record(
      {
        heading: number(-360, 360),
        pitch: number(0, 80),
        distance: fc.constantFrom(150, 3000, 80_000, 2e6, 4e7),
        target: anywhere,
      },
      { requiredKeys: [] },
    ),
    { nil: undefined, freq: 2 },
  ),
});
const randomStory = fc
  .tuple(fc.array(randomStop, { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([stops, hasRegion]) => {
    let at = stops[0].place;
    const placed = stops.map(({ place, relation, city, ...stop }) => {
      if (relation === 'anywhere') at = place;
      else if (relation === 'antipode') at = [wrapDeg(at[0] + 180), -at[1]];
      else if (relation !== 'same') at = destination(at, place[0], relation);
      return { ...stop, at, city: city && Math.abs(at[1]) < 89 };
    });
    return journeyOf(placed, { region: hasRegion ? REGION : undefined });
  });
const forRandomStories = (check, numRuns = 40) =>
  fc.assert(fc.property(randomStory, check), { seed: 14, numRuns, endOnFailure: true });

describe('for random stops on the whole globe, the camera', () => {
  it('is continuous, and never whirls', () => {
    forRandomStories((story) => {
      const { itinerary, frameAt } = createJourney(story);
      for (const [index, to] of itinerary.halts.slice(1).entries()) {
        const from = itinerary.halts[index];
        const count = Math.ceil(to.screens * 60);
        // From just inside one halt to just inside the next.
        const poses = between(from.leave - 1e-12, to.arrive + 1e-12, count).map((each) => frameAt(each).pose);
        const most = Math.max(...poses.slice(1).map((pose, i) => change(poses[i], pose)));
        expect(most).toBeLessThan(0.45);
        expect(change(poses[0], poses[1]) + change(poses.at(-2), poses.at(-1))).toBeLessThan(0.08);
      }
    });
  });

  it('stays above hills', () => {
    const hills = ([lon, lat]) => {
      const [x, y, z] = toUnit([lon, lat]).map((axis) => Math.sin(axis * 5000));
      return 1500 + 450 * (x + y + z);
    };
    forRandomStories((story) => {
      const itinerary = planItinerary({ ...story, cities: [] });
      const grounds = new Map(
        itinerary.halts.flatMap((halt) => [halt, halt.plain]).map((key) => [key, hills]),
      );
      const { frameAt } = playItinerary(itinerary, { cities: new Map(), grounds });
      const clearancesM = between(0, 1, 300).map((progress) => {
        const { at, heightM } = fromEcef(earthCameraOf(frameAt(progress).pose).eye);
        return heightM - hills(at);
      });
      expect(Math.min(...clearancesM)).toBeGreaterThan(0);
    }, 20);
  });

  it('is exactly the same on the way back', () => {
    forRandomStories((story) => {
      const all = between(0, 1, 40);
      const [forth, back] = [createJourney(story), createJourney(story)];
      const frames = all.map((progress) => JSON.stringify(forth.frameAt(progress)));
      expect(all.toReversed().map((progress) => JSON.stringify(back.frameAt(progress)))).toEqual(
        frames.toReversed(),
      );
      expect(frames.join()).not.toContain('null');
    }, 20);
  });

  it('keeps the head in view between stops that it looks at', () => {
    forRandomStories((story) => {
      const chapters = story.chapters.map((chapter) => ({ ...chapter, camera: undefined }));
      const journey = createJourney({ ...story, chapters });
      for (let index = 0; index < chapters.length - 1; index++) {
        const offs = flightOf(journey, index, 80).map(({ pose, head }) => offCentre(pose, head.at, head.up));
        expect(Math.max(...offs)).toBeLessThan(0.8);
      }
    });
  });
});

describe('a flight', () => {
  it('rises once, has north up when high, and lands in the city', () => {
    const frames = flightOf(
      createJourney(
        journeyOf([
          { at: MONACO, city: true, camera: { heading: 200 } },
          { at: NEW_YORK, by: 'air', city: true, camera: { heading: 100 } },
        ]),
      ),
    );
    const rises = frames.slice(1).map(({ pose }, i) => pose.distanceM > frames[i].pose.distanceM);
    expect(rises.lastIndexOf(true)).toBe(rises.indexOf(false) - 1);
    const high = frames.filter(({ pose }) => pose.distanceM > 600_000);
    expect(high.length).toBeGreaterThan(100);
    for (const { pose, by } of high)
      expect([Math.abs(wrapDeg(pose.headingDeg)) < 0.5, by]).toEqual([true, 'air']);
    expect(frames.at(-1)).toMatchObject({ city: 'city-1', head: { at: NEW_YORK }, by: undefined });
    expect(frames.at(-1).pose.headingDeg).toBeCloseTo(100, 1);
  });

  it('crosses the date line the short way', () => {
    const frames = flightOf(createJourney(journeyOf([{ at: FIJI }, { at: [-171.76, -13.83], by: 'air' }])));
    for (const { pose, head } of frames)
      expect(Math.min(Math.abs(pose.at[0]), Math.abs(head.at[0]))).toBeGreaterThan(171);
  });

  it('turns slowly over the pole', () => {
    const frames = flightOf(createJourney(journeyOf([{ at: [25, 60] }, { at: [-155, 60], by: 'air' }])));
    expect(Math.max(...frames.map(({ head }) => head.at[1]))).toBeGreaterThan(89.5);
    expect(Math.max(...frames.slice(1).map(({ pose }, i) => change(frames[i].pose, pose)))).toBeLessThan(
      0.05,
    );
  });

  it('does not swallow a walk, with a chapter between them or without', () => {
    const stops = (silent) => [
      { at: MONACO, city: true },
      { at: destination(MONACO, 0, 300), by: 'foot', silent },
      { at: FIJI, by: 'air' },
    ];
    for (const silent of [false, true]) {
      const { frameAt } = createJourney(journeyOf(stops(silent)));
      const modes = between(0, 1, 1000).map((progress) => frameAt(progress).by);
      const [flown, walked] = ['air', 'foot'].map((mode) => modes.filter((by) => by === mode).length);
      expect(flown / walked).toBeGreaterThan(2);
      expect(flown / walked).toBeLessThan(7);
    }
  });

  it('does not dip where it meets a ship between two chapters that are seen from high up', () => {
    const camera = { distance: 1_400_000 };
    const stops = [
      { at: [29, 41], camera },
      { at: [49.9, 40.4], by: 'air', silent: true },
      { at: [51.2, 43.6], by: 'sea', camera },
    ];
    const frames = flightOf(createJourney(journeyOf(stops)));
    expect(Math.min(...frames.map(({ pose }) => pose.distanceM))).toBeGreaterThan(1_399_000);
  });

  it('is cut under reduced motion', () => {
    const { stops, frameAt } = createJourney(
      journeyOf([
        { at: MONACO, city: true },
        { at: FIJI, by: 'air' },
      ]),
    );
    const views = between(0, 1, 200).map((progress) =>
      JSON.stringify(frameAt(progress, { cuts: true }).pose),
    );
    expect(views.filter((view, i) => view !== views[i - 1])).toHaveLength(stops.length + 2);
  });
});

describe('a winding drive', () => {
  const start = [1.5218, 42.5075];
  const frame = new LocalFrame(start);
  const leg = between(0, 18_000, 900).map((east) =>
    frame.toLonLat({ east, north: 150 * Math.sin(east / 100) }),
  );
  const story = journeyOf([{ at: start }, { at: leg.at(-1), by: 'car', leg }], { cities: undefined });
  const journey = createJourney(story);

  it('is seen from a height that shows its valley, without the hairpins', () => {
    const middle = flightOf(journey).filter(
      ({ distanceM }) => Math.abs(distanceM / journey.route.lengthM - 0.5) < 0.4,
    );
    for (const { pose } of middle) {
      expect(pose.distanceM).toBeGreaterThan(4000);
      expect(pose.distanceM).toBeLessThan(10_000);
      expect(Math.abs(frame.toLocal(pose.at).north)).toBeLessThan(40);
    }
  });

  it('keeps the stops and the local metres of a one-city story', () => {
    const city = createTimeline(story, { frame });
    for (const [index, { arrive }] of city.stops.entries()) {
      expect(journey.stops[index].arrive).toBeCloseTo(arrive, 9);
      expect(journey.frameAt(arrive + 1e-6).camera.target.east).toBeCloseTo(
        city.frameAt(arrive).camera.target.east,
        3,
      );
    }
    expect(new Set(flightOf(journey).map(({ origin }) => origin.join()))).toEqual(new Set([start.join()]));
  });
});

describe('with no camera set', () => {
  it.each([
    ['three cities', [MONACO, HELSINKI, NEW_YORK]],
    [
      'Montevideo and Astana',
      [
        [-56.19, -34.91],
        [71.43, 51.13],
      ],
    ],
    ['both sides of the date line', [FIJI, [-171.76, -13.83], [174.78, -41.29]]],
    [
      'the Arctic',
      [
        [15.6, 78.2],
        [-68.8, 76.5],
        [-156.8, 71.3],
      ],
    ],
    [
      'a valley',
      [
        [1.52, 42.5],
        [1.73, 42.54],
      ],
    ],
  ])('the cover and the ending frame %s', (_, places) => {
    const { frameAt } = createJourney(journeyOf(places.map((at) => ({ at, by: 'air' }))));
    for (const progress of [0, 1]) {
      const most = Math.max(...places.map((at) => offCentre(frameAt(progress).pose, at)));
      expect(most).toBeLessThan(0.9);
      expect(most).toBeGreaterThan(0.55);
    }
  });

  it('the globe turns towards where most stops are, as far as two outliers allow', () => {
    const places = [
      [-91.8, 39.5],
      [-74, 40.7],
      [-119.6, 39.3],
      [-157.9, 21.3],
      [-72.7, 41.8],
      [35.2, 31.8],
      [-76.8, 42.1],
    ];
    const { pose } = createJourney(journeyOf(places.map((at) => ({ at, by: 'air' })))).frameAt(0);
    const betweenOutliers = alongGreatCircle(places[3], places[5], 0.5);
    expect(greatCircleM(pose.at, NEW_YORK)).toBeLessThan(0.6 * greatCircleM(betweenOutliers, NEW_YORK));
    for (const at of places) expect(offCentre(pose, at)).toBeLessThan(0.9);
  });

  it('a journey round the world opens on its first stop and ends on its last', () => {
    const places = [MONACO, NEW_YORK, [-157.86, 21.31], FIJI, [103.82, 1.35]];
    const { frameAt } = createJourney(journeyOf(places.map((at) => ({ at, by: 'air' }))));
    expect(offCentre(frameAt(0).pose, places[0])).toBeLessThan(0.9);
    expect(offCentre(frameAt(1).pose, places.at(-1))).toBeLessThan(0.9);
  });

  it('a stop with no city shows its country, or its region where it has neighbours and data', () => {
    const stops = [{ at: FIJI }, { at: MONACO }, { at: destination(MONACO, 270, 15_000) }];
    const distancesKm = (more) => {
      const journey = createJourney(journeyOf(stops, more));
      return journey.stops.map(({ arrive }) => Math.round(journey.frameAt(arrive).pose.distanceM / 1000));
    };
    expect(distancesKm({})).toEqual([1500, 450, 450]);
    expect(distancesKm({ region: REGION })).toEqual([1500, 27, 27]);
  });

  it('a path with no chapters is followed, and a story with nothing shows the globe', () => {
    const { frameAt, route } = createJourney(
      journeyOf([
        { at: MONACO, city: true, silent: true },
        { at: FIJI, silent: true },
      ]),
    );
    expect(Math.min(...between(0, 1, 400).map((progress) => frameAt(progress).pose.distanceM))).toBeLessThan(
      1000,
    );
    expect(earthPointAt(route, frameAt(1).distanceM).at).toEqual(FIJI);
    expect(createJourney(journeyOf([])).frameAt(0.5).pose.distanceM).toBeGreaterThan(14e6);
  });
});

it('samples a journey so closely that no zoom level or screenful is passed over', () => {
  const journey = createJourney(
    journeyOf([
      { at: MONACO, city: true },
      { at: HELSINKI, by: 'rail', city: true },
      { at: FIJI, by: 'air' },
    ]),
  );
  const poses = sampleJourney(journey).map((progress) => journey.frameAt(progress).pose);
  for (const [i, { at, distanceM }] of poses.slice(1).entries()) {
    expect(Math.abs(Math.log2(distanceM / poses[i].distanceM))).toBeLessThan(1);
    expect(greatCircleM(at, poses[i].at) / distanceM).toBeLessThan(0.3);
  }
});
