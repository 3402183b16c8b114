import { clamp } from '../base/maths.ts';
import { rectHolds } from '../geo/clip.ts';
import { rectOf } from '../geo/polygon.ts';
import { distanceToLineM, lineLengthM, type Line } from '../geo/polyline.ts';
import { simplifyLine } from '../geo/simplify.ts';
import type { Story } from '../story/schema.ts';
import type { PlaceKind } from '../tiles/format.ts';
import { createTimeline } from '../timeline/timeline.ts';
import type { Route } from '../timeline/types.ts';
import { describeViews, nameOf } from './describe.ts';
import { drawStops } from './flat-stops.ts';
import { safe, type Html } from './html.ts';
import { drawPlan, pathData, Sheet } from './plan.ts';
import { overlap, type Box } from './stop-layout.ts';
import type { Surroundings } from './surroundings.ts';

export interface FlatMaps {
  /** For the cover, each chapter and the closing overview. The first holds the drawing that all refer to. */
  maps: Html[];
  descriptions: string[];
  lengthM: number;
}

/** A browser copies the drawing for each map, so a long story gets a plainer one. */
const POINTS_IN_ALL_MAPS = 600_000;
const PLAN_POINTS = { least: 400, most: 5000 };
const MAX_LABELS = 6;
const MAX_CANDIDATES = 200;
const LABELLED_KINDS: PlaceKind[] = ['landmark', 'water', 'park'];
/** Of the labels on a phone, where they are largest against the sheet. */
const LETTER = { width: 18, height: 64 };

/** A small SVG map for each view, showing the route so far. Their size together is linear in the chapters. */
export function renderFlatMaps(story: Story, around: Surroundings): FlatMaps {
  const timeline = createTimeline(story, { frame: around.frame });
  const { route, stops } = timeline;
  const descriptions = describeViews(story, timeline, around.frame, around.places);
  const targets = story.chapters.map(({ camera }) => camera?.target && around.frame.toLocal(camera.target));
  const looked = targets.flatMap((target) => (target ? [target.east, target.north] : []));
  const line = Array.from(route.points).filter((_, i) => i % 3 < 2);
  const content = line.length ? line : looked;
  const sheet = new Sheet(content.length ? rectOf([content]) : (around.extent ?? rectOf([[0, 0]])));

  const mostPoints = clamp(POINTS_IN_ALL_MAPS / descriptions.length, PLAN_POINTS.least, PLAN_POINTS.most);
  const reachedM = [0, ...stops.map(({ distanceM }) => distanceM), route.lengthM];
  const { points, marks } = drawRoute(line, route, reachedM, sheet, mostPoints);
  const spots = stops.map(({ distanceM }) => marks.get(distanceM)?.at);
  const numbered = drawStops(story, spots, sheet, points);
  const shared = safe`<defs>
    <g id="sm-plan">${around.flatMap && drawPlan(around.flatMap, sheet, mostPoints)}</g>
    <path id="sm-route" d="${points.length > 0 && pathData(points)}" />
    <g id="sm-marks">${drawLabels(story, around, sheet, points, numbered.taken)}${numbered.marks}</g>
  </defs>`;

  const viewBox = [-sheet.width / 2, -sheet.height / 2, sheet.width, sheet.height].join(' ');
  const credit =
    !!around.attribution?.length && safe`<small dir="auto">${around.attribution.join(' · ')}</small>`;
  const maps = reachedM.map((distanceM, step) => {
    const mark = marks.get(distanceM);
    const target = targets[step - 1];
    const head = mark?.at ?? (target && sheet.place([target.east, target.north]));
    const done =
      !!mark?.along && safe`<use href="#sm-route" class="sm-behind" stroke-dasharray="${mark.along} 1e7" />`;
    return safe`<div>
      <svg role="img" aria-label="${descriptions[step]}" viewBox="${viewBox}">
        ${step === 0 && shared}<use href="#sm-plan" /><use href="#sm-route" class="sm-ahead" />${done}
        ${head && safe`<circle class="sm-head" cx="${head[0]}" cy="${head[1]}" r="22" />`}<use href="#sm-marks" />
      </svg>
      ${credit}
    </div>`;
  });
  return { maps, descriptions, lengthM: route.lengthM };
}

/** Where a stop lies on the sheet, and how far along the drawn route. */
type Marks = Map<number, { at: number[]; along: number }>;

/** Each stretch between stops is simplified by itself, so that every stop stays on the line. */
function drawRoute(
  line: Line,
  { distancesM }: Route,
  stopsM: number[],
  sheet: Sheet,
  mostPoints: number,
): { points: Line; marks: Marks } {
  const marks: Marks = new Map();
  if (!line.length) return { points: [], marks };
  const ends = [...new Set(stopsM)].sort((a, b) => a - b);
  let index = 0;
  let stretches = ends.map((endM) => {
    const from = index;
    while (index < distancesM.length - 1 && distancesM[index] < endM) index++;
    return line.slice(2 * from, 2 * index + 2);
  });
  const corners = (): number => stretches.reduce((sum, stretch) => sum + stretch.length / 2 - 2, 0);
  let toleranceM = sheet.unitM;
  do {
    stretches = stretches.map((stretch) => simplifyLine(stretch, toleranceM));
    toleranceM *= 2;
  } while (corners() > mostPoints);

  let along = 0;
  const placed = stretches.map((stretch, i) => {
    const points = sheet.place(stretch);
    along += lineLengthM(points);
    marks.set(ends[i], { at: points.slice(-2), along: Math.round(along) });
    return points;
  });
  return { points: placed.flat(), marks };
}

/** The best-known places beside the route, as far as their names keep clear of one another and of the stops. */
function drawLabels(
  { lang, chapters }: Story,
  { places = [], frame }: Surroundings,
  sheet: Sheet,
  route: Line,
  taken: Box[],
): Html[] {
  const candidates = places
    .filter(({ kind }) => LABELLED_KINDS.includes(kind))
    .map((place) => ({ place, ...frame.toLocal(place.at) }))
    .filter(({ east, north }) => rectHolds(sheet.rect, east, north))
    .sort((a, b) => b.place.importance - a.place.importance)
    .slice(0, MAX_CANDIDATES)
    .map(({ place, east, north }) => {
      const [x, y] = sheet.place([east, north]);
      const away = route.length >= 4 ? distanceToLineM(route, x, y) : 0;
      const text = nameOf(place, lang);
      // A long name hides more of the route.
      return { text, x, y, worth: place.importance - away / 600 - text.length / 80 };
    })
    .sort((a, b) => b.worth - a.worth);

  const labels: { text: string; x: number; y: number; reach: number }[] = [];
  for (const { text, x: middle, y } of candidates) {
    const reach = (text.length * LETTER.width) / 2;
    const x = Math.round(clamp(middle, reach - sheet.width / 2, sheet.width / 2 - reach));
    const clashes = (other: (typeof labels)[number]): boolean =>
      other.text === text ||
      (Math.abs(other.y - y) < LETTER.height && Math.abs(other.x - x) < other.reach + reach);
    const box = { x: x - reach, y: y - LETTER.height, width: 2 * reach, height: LETTER.height / 2 };
    if (chapters.some(({ title }) => title === text) || taken.some((other) => overlap(box, other, 12)))
      continue;
    if (labels.length < MAX_LABELS && reach < sheet.width / 4 && !labels.some(clashes))
      labels.push({ text, x, y, reach });
  }
  return labels.map(
    ({ text, x, y }) => safe`<text class="sm-name" x="${x}" y="${y}" dy="-1.3em">${text}</text>`,
  );
}
