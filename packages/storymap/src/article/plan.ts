// A city's plan as SVG paths, in whole units of a sheet that is fitted to the route.
import { clipLine, clipPolygon, padRect } from '../geo/clip.ts';
import { rectOf } from '../geo/polygon.ts';
import { lineLengthM, type Line } from '../geo/polyline.ts';
import { simplifyLine, simplifyRing } from '../geo/simplify.ts';
import type { Rect } from '../geo/types.ts';
import type { FlatMap } from '../tiles/format.ts';
import { safe, type Html } from './html.ts';

/** The sheet's longer side. A unit is about a pixel on a laptop. */
const SHEET_UNITS = 1000;
const MIN_SIDE_SHARE = 0.5;
const MIN_SPAN_M = 500;
/** Screens of another shape show this much around the sheet. */
const BLEED_UNITS = 1200;
const TOLERANCE_UNITS = 1.2;

/** The part of the city that every flat map shows, with its origin in the middle and y running south. */
export class Sheet {
  readonly unitM: number;
  readonly width: number;
  readonly height: number;
  readonly rect: Rect;

  constructor(content: Rect) {
    const [widthM, heightM] = [content.maxEast - content.minEast, content.maxNorth - content.minNorth];
    const spanM = Math.max(widthM, heightM, MIN_SPAN_M);
    const side = (lengthM: number): number => Math.max(lengthM, spanM * MIN_SIDE_SHARE) + spanM * 0.14;
    this.unitM = side(spanM) / SHEET_UNITS;
    [this.width, this.height] = [widthM, heightM].map((each) => 2 * Math.round(side(each) / this.unitM / 2));
    const [east, north] = [content.minEast + widthM / 2, content.minNorth + heightM / 2];
    const [eastM, northM] = [(this.width * this.unitM) / 2, (this.height * this.unitM) / 2];
    this.rect = {
      minEast: east - eastM,
      maxEast: east + eastM,
      minNorth: north - northM,
      maxNorth: north + northM,
    };
  }

  /** From metres to x, y pairs. */
  place(line: Line): number[] {
    const { minEast, maxNorth } = this.rect;
    return line.map((value, i) =>
      Math.round(
        i % 2
          ? (maxNorth - value) / this.unitM - this.height / 2
          : (value - minEast) / this.unitM - this.width / 2,
      ),
    );
  }
}

/** SVG path data for x, y pairs, in relative steps because those are short and compress well. */
export function pathData(points: number[]): string {
  const steps: number[] = [];
  for (let i = 2; i < points.length; i += 2) {
    const [x, y] = [points[i] - points[i - 2], points[i + 1] - points[i - 1]];
    if (x || y) steps.push(x, y);
  }
  return `M${points[0]} ${points[1]}${steps.length ? `l${steps.join(' ')}` : 'h0'}`.replaceAll(' -', '-');
}

/** Water, greens and streets in at most `mostPoints` points: the large and the near are kept first. */
export function drawPlan(flatMap: FlatMap, sheet: Sheet, mostPoints: number): Html {
  const toleranceM = TOLERANCE_UNITS * sheet.unitM;
  const area = padRect(sheet.rect, BLEED_UNITS * sheet.unitM);
  const areas = (polygons: number[][][]): Line[][] =>
    polygons
      .flatMap((polygon) => clipPolygon(polygon, area))
      .map((rings) => rings.map((ring) => simplifyRing(ring, toleranceM)))
      .filter(([outer]) => outer.length >= 6)
      .map((rings) => rings.filter((ring) => ring.length >= 6));
  const lines = (all: Line[]): Line[][] =>
    all.flatMap((line) => clipLine(line, area)).map((line) => [simplifyLine(line, toleranceM)]);

  let spent = 0;
  const draw = (shapes: Line[][], upToShare: number): string => {
    const ranked = shapes
      .map((shape) => shape.map((line) => sheet.place(line)))
      .map((shape) => ({ shape, worth: lineLengthM(shape[0]) / (1 + (remoteness(shape[0]) / 300) ** 3) }))
      .sort((a, b) => b.worth - a.worth);
    let data = '';
    for (const { shape } of ranked) {
      const points = shape.reduce((sum, line) => sum + line.length / 2, 0);
      if (spent + points > mostPoints * upToShare || lineLengthM(shape[0]) < 6) continue;
      spent += points;
      data += shape.map(pathData).join('');
    }
    return data;
  };
  const water = draw(areas(flatMap.water), 0.3);
  const roads = draw(lines(flatMap.mainRoads), 0.5);
  const green = draw(areas(flatMap.green), 0.65);
  const streets = draw(lines(flatMap.streets), 1);
  const layers = Object.entries({ green, water, streets, roads }).filter(([, data]) => data);
  return safe`${layers.map(([name, data]) => safe`<path class="sm-${name}" d="${data}" />`)}`;
}

/** How far a shape's box lies outside the sheet, in units. */
function remoteness(points: number[]): number {
  const { minEast, maxEast, minNorth, maxNorth } = rectOf([points]);
  return Math.max(0, Math.max(minEast, -maxEast, minNorth, -maxNorth) - SHEET_UNITS / 2);
}
