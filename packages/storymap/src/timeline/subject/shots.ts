// Works out each chapter's subject and camera. A built site has the results, and never loads this.
import { padRect, rectHolds } from '../../geo/clip.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { Local, Local3 } from '../../geo/types.ts';
import type { Story } from '../../story/schema.ts';
import type { Label, PlaceKind, Relief } from '../../tiles/format.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadRelief } from '../../tiles/relief.ts';
import { buildRoute, courseDeg, onGround, pointAt } from '../route.ts';
import type { Route } from '../types.ts';
import { isCaptured, type Brief } from './brief.ts';
import { chooseSubject, gapToM, namesOf, ringsOf, spanM, type Choice } from './choose.ts';
import { composePose, type Setting } from './compose.ts';
import { hullOf, mean, partAround, samplesOf, samplesSeen, shapeOf, wallsDeg, type Shape } from './shape.ts';
import { Survey, isArea, type Thing } from './survey.ts';
import type { Shot, Subject } from './types.ts';

const MAX_LABELS = 5;
const MAX_BODIES = 60;
/** A longer title is a sentence, and no name. */
const MAX_TITLE_LETTERS = 48;
/** How much is shown around a stop that has no shape. */
const SPOT_RADIUS_M = { sight: 45, spot: 150, district: 320 };
const TOWERS = { withinM: 240, fromM: 70, mostShare: 0.18 };
/** The skyline's cells are 8 m wide, so this near to a subject they may hold its own height. */
const OWN_MARGIN_M = 8;

/** The shots for these briefs, by chapter id. A chapter whose highlight is gone from an overview has none. */
export async function findShots(
  story: Story,
  briefs: Map<string, Brief>,
  city: City,
  signal?: AbortSignal,
): Promise<Map<string, Shot>> {
  const survey = new Survey(city, signal);
  const choices = await Promise.all([...briefs.values()].map((brief) => chooseSubject(brief, survey)));
  const jobs = [...briefs].flatMap(([id, brief], index) => {
    const choice = choices[index];
    if (!choice) return [];
    const at = brief.at && city.frame.toLocal(brief.at);
    return {
      id,
      brief,
      at,
      choice: { ...choice, things: choice.things.map((each) => partAround(each, at)) },
    };
  });
  const relief = await loadRelief(
    city,
    jobs.map(({ at, choice: { things, place } }) => {
      const rings = [...things.flatMap(ringsOf), at ? [at.east, at.north] : []];
      const heightsM = things.map((thing) => (isArea(thing) ? 0 : Number(thing.properties.height)));
      return padRect(
        rectOf(rings),
        (place?.kind === 'district' ? 2000 : 800) + 2 * Math.max(spanM(rings), ...heightsM),
      );
    }),
    signal,
  );
  const { waypoints } = story.path;
  const route = buildRoute(waypoints, city.frame, relief);
  const stopsM = new Map(waypoints.map(({ at }, index) => [at, route.waypointsM[index]]));

  const shots = new Map<string, Shot>();
  for (const { id, brief, at, choice } of jobs) {
    signal?.throwIfAborted();
    const shapes: Shape[] = [];
    for (const thing of choice.things) shapes.push(await shapeOf(thing, survey, relief));
    const subject =
      shapes.length > 0 ? subjectOf(shapes, choice, brief) : spotOf(at!, choice, brief, city, relief);
    const isOpen = brief.camera.fit || !(isCaptured(brief.camera) || isOverview(brief, route));
    const stopM = brief.waypoint && stopsM.get(brief.waypoint);
    const setting = settingOf(choice.things, subject, brief, city, relief);
    const pose = isOpen ? composePose(subject, { ...setting, ...arrivalOf(route, stopM) }) : undefined;
    // What gives way is judged by the side that shows. A spot is left with no samples: nothing gives way to it.
    const samples = pose && !brief.camera.orbit ? samplesSeen(shapes, pose) : samplesOf(shapes);
    shots.set(id, { subject: { ...subject, samples: samples.map(rounded) }, pose });
  }
  return shots;
}

/** It shows the path, unless the editor has said what it is about. */
function isOverview({ waypoint, chosen }: Brief, { lengthM }: Route): boolean {
  return !waypoint && !chosen && lengthM > 0;
}

function subjectOf(shapes: Shape[], { things, place }: Choice, brief: Brief): Subject {
  const labels = shapes.flatMap(({ top }, index) => {
    const own = namesOf(things[index]);
    // One name for many things would seem to be the name of one of them.
    const named = things.length > 1 ? own : (place ?? (own.name ? own : { name: titleOf(brief) }));
    return labelOf(named, kindOf(things[index]), top, brief);
  });
  return {
    form: shapes.some(({ triangles }) => triangles.length > 0) ? 'solid' : 'area',
    labels: labels.slice(0, MAX_LABELS),
    hull: hullOf(shapes.flatMap(({ points }) => points)).map(rounded),
    samples: samplesOf(shapes).map(rounded),
    bodies: shapes
      .flatMap(({ bodies }) => bodies)
      .sort((a, b) => b.heightM - a.heightM)
      .slice(0, MAX_BODIES)
      .map(rounded),
  };
}

function spotOf(stop: Local, { place }: Choice, brief: Brief, { frame }: City, relief: Relief): Subject {
  const isSight = !!place && /^(landmark|building|poi)$/.test(place.kind);
  const middle = onGround(isSight ? frame.toLocal(place.at) : stop, relief);
  const radiusM = SPOT_RADIUS_M[isSight ? 'sight' : place ? 'district' : 'spot'];
  const ring = (share: number): Local3[] =>
    Array.from({ length: 8 }, (_, step) => ({
      ...middle,
      east: middle.east + share * radiusM * Math.sin((step * Math.PI) / 4),
      north: middle.north + share * radiusM * Math.cos((step * Math.PI) / 4),
    }));
  return {
    form: 'spot',
    labels: labelOf(place ?? { name: titleOf(brief) }, 'landmark', middle, brief),
    hull: hullOf([...ring(1), ...(place ? [] : towersAround(middle, relief))]).map(rounded),
    samples: ring(0.05).map((point) => ({ ...point, up: point.up + 3 })),
    bodies: [],
  };
}

/** The tops of a few towers near a spot, which a view must not behead. In a forest of them there is no helping that. */
function towersAround(middle: Local3, relief: Relief): Local3[] {
  const steps = Array.from({ length: 41 }, (_, step) => (step / 20 - 1) * TOWERS.withinM);
  const cells = steps.flatMap((east) =>
    steps.flatMap((north) =>
      Math.hypot(east, north) < TOWERS.withinM
        ? { east: middle.east + east, north: middle.north + north }
        : [],
    ),
  );
  const tops = cells
    .map(({ east, north }) => ({ east, north, up: relief.topM(east, north) }))
    .filter(({ east, north, up }) => up - relief.groundM(east, north) > TOWERS.fromM);
  return tops.length < cells.length * TOWERS.mostShare ? tops : [];
}

function settingOf(things: Thing[], subject: Subject, brief: Brief, city: City, relief: Relief): Setting {
  const { fit, ...fixed } = brief.camera;
  const camera = fit ? { heading: fixed.heading, pitch: fixed.pitch, orbit: fixed.orbit } : fixed;
  const target = 'target' in camera && camera.target && city.frame.toLocal(camera.target);
  // A spot lies in the middle of its view, unless towers share that.
  const isBareSpot = subject.form === 'spot' && subject.hull.every(({ up }) => up === subject.hull[0].up);
  const foot = target || (isBareSpot ? mean(subject.hull) : undefined);
  const rings = things.flatMap(ringsOf);
  const own = padRect(rectOf(rings), OWN_MARGIN_M);
  const marginM = subject.form === 'solid' ? OWN_MARGIN_M : OWN_MARGIN_M / 2;
  const owned = new Map<number, boolean>();
  function isOwn(east: number, north: number): boolean {
    if (!rectHolds(own, east, north)) return false;
    const key = Math.round(east / 3) * 1e6 + Math.round(north / 3);
    if (!owned.has(key))
      owned.set(
        key,
        things.some((thing) => gapToM(thing, { east, north }) < marginM),
      );
    return owned.get(key)!;
  }
  return {
    camera,
    foot: foot && onGround(foot, relief),
    relief,
    extent: city.index.extent,
    othersM: (east, north) => (isOwn(east, north) ? -Infinity : relief.topM(east, north)),
    wallsDeg: rings.length > 0 ? wallsDeg(rings) : undefined,
    sunDeg: brief.sunDeg,
  };
}

function arrivalOf(route: Route, stopM: number | undefined): Pick<Setting, 'head' | 'courseDeg'> {
  if (stopM === undefined) return {};
  return { head: pointAt(route, stopM), courseDeg: route.lengthM ? courseDeg(route, stopM, 120) : undefined };
}

function titleOf({ title }: Brief): string | undefined {
  return title.length <= MAX_TITLE_LETTERS ? title.trim() : undefined;
}

function kindOf(thing: Thing): PlaceKind {
  return isArea(thing) && (thing.kind === 'water' || thing.kind === 'park') ? thing.kind : 'landmark';
}

function labelOf(
  { name, names }: ReturnType<typeof namesOf>,
  kind: PlaceKind,
  at: Local3,
  { lang }: Brief,
): Label[] {
  const translated = names?.[lang] ?? names?.[lang.split('-')[0]];
  const label = { text: name!, kind, importance: 1, at: rounded(at) };
  return name ? [{ ...label, names: translated ? { [lang]: translated } : undefined }] : [];
}

/** To half a metre, as a built site stores these numbers. */
function rounded<Numbers extends object>(numbers: Numbers): Numbers {
  const entries = Object.entries(numbers).map(([name, metres]) => [name, Math.round(metres * 2) / 2]);
  return Object.fromEntries(entries);
}
