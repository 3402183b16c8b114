import { clamp } from '../base/maths.ts';
import { rectHolds } from '../geo/clip.ts';
import { distanceToLineM, lineLengthM, type Line } from '../geo/polyline.ts';
import { simplifyLine } from '../geo/simplify.ts';
import type { Local } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { Stop } from '../timeline/types.ts';
import { creditLine } from './credit-line.ts';
import { drawStops } from './flat-stops.ts';
import { safe, type Html } from './html.ts';
import { pathData, type Sheet } from './plan.ts';
import { overlap, type Box } from './stop-layout.ts';

/** What one drawing shows, in the metres of its sheet. */
export interface SheetContent {
  /** Tells the drawings of a page apart. */
  id: string;
  sheet: Sheet;
  plan?: Html;
  /** The route or a part of it, and how far along the whole each point lies. */
  line: Line;
  distancesM: ArrayLike<number>;
  /** Places that may be named, the best known first. */
  names: (Local & { text: string; importance: number })[];
  /** The name of each chapter's city, on a map of more than one. */
  cities?: (string | undefined)[];
  attribution?: string[];
  mostPoints: number;
}

/** A step of the story. Its target is marked if the head is not on the sheet. */
interface Step {
  distanceM: number;
  target?: Local;
  description: string;
}

const MAX_LABELS = 6;
const MAX_CANDIDATES = 200;
/** Of the labels on a phone, where they are largest against the sheet. */
const LETTER = { width: 18, height: 64 };

/** Returns what makes a step's small SVG map, with the route so far. The first holds the drawing that the others refer to. */
export function drawSheet(story: Story, stops: Stop[], content: SheetContent): (step: Step) => Html {
  const { id, sheet, line, distancesM, attribution = [] } = content;
  const [startM, endM] = [distancesM[0], distancesM[distancesM.length - 1]];
  const stopsM = stops.map(({ distanceM }) => distanceM).filter((each) => each >= startM && each <= endM);
  const { points, marks } = drawRoute(line, distancesM, [startM, ...stopsM, endM], sheet, content.mostPoints);
  const spots = stops.map(({ distanceM }) => marks.get(distanceM)?.at);
  const numbered = drawStops(story, spots, sheet, points, content.cities);
  let shared: Html | undefined = safe`<defs>
    <g id="sm-plan${id}">${content.plan}</g>
    <path id="sm-route${id}" d="${points.length > 0 && pathData(points)}" />
    <g id="sm-marks${id}">${drawLabels(story, content, points, numbered.taken)}${numbered.marks}</g>
  </defs>`;

  const viewBox = [-sheet.width / 2, -sheet.height / 2, sheet.width, sheet.height].join(' ');
  const credit = attribution.length > 0 && safe`<small dir="auto">${creditLine(attribution)}</small>`;
  return ({ distanceM, target, description }) => {
    const mark = marks.get(distanceM);
    const head = mark?.at ?? (target && sheet.place([target.east, target.north]));
    const done =
      !!mark?.along &&
      safe`<use href="#sm-route${id}" class="sm-behind" stroke-dasharray="${mark.along} 1e7" />`;
    const map = safe`<div>
      <svg role="img" aria-label="${description}" viewBox="${viewBox}">
        ${shared}<use href="#sm-plan${id}" /><use href="#sm-route${id}" class="sm-ahead" />${done}
        ${head && safe`<circle class="sm-head" cx="${head[0]}" cy="${head[1]}" r="22" />`}<use href="#sm-marks${id}" />
      </svg>
      ${credit}
    </div>`;
    shared = undefined;
    return map;
  };
}

/** Where a stop lies on the sheet, and how far along the drawn route. */
type Marks = Map<number, { at: number[]; along: number }>;

/** Each stretch between stops is simplified by itself, so that every stop stays on the line. */
function drawRoute(
  line: Line,
  distancesM: ArrayLike<number>,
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
function drawLabels({ chapters }: Story, { names, sheet }: SheetContent, route: Line, taken: Box[]): Html[] {
  const candidates = names
    .filter(({ east, north }) => rectHolds(sheet.rect, east, north))
    .slice(0, MAX_CANDIDATES)
    .map(({ text, importance, east, north }) => {
      const [x, y] = sheet.place([east, north]);
      const away = route.length >= 4 ? distanceToLineM(route, x, y) : 0;
      // A long name hides more of the route.
      return { text, x, y, worth: importance - away / 600 - text.length / 80 };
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
