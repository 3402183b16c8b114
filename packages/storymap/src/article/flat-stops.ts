import { lineLengthM, pointAlong } from '../geo/polyline.ts';
import type { Story } from '../story/schema.ts';
import { safe, type Html } from './html.ts';
import { localeOf } from './locale.ts';
import { BADGE_PX, layOutStops, type Box, type Point } from './stop-layout.ts';

/** On a phone, where marks are largest against the sheet, as `--sm-pen` has it. */
const UNITS_PER_PX = 2;
const LETTER_PX = { width: 9.4, height: 20 };
const MAX_NAME_LETTERS = 24;

/**
 * A flat map's numbered and named stops, and the boxes that they take. `spots` has one for each chapter,
 * as has `cities`, whose names go to the stops' crowds, and `route` is x, y pairs. All is in the units of a sheet whose origin is its middle.
 */
export function drawStops(
  { chapters, lang }: Story,
  spots: (number[] | undefined)[],
  sheet: { width: number; height: number },
  route: number[],
  cities: (string | undefined)[] = [],
): { marks: Html[]; taken: Box[] } {
  const toPx = ([x, y]: number[]): Point => ({ x: x / UNITS_PER_PX, y: y / UNITS_PER_PX });
  const toUnits = (px: number): number => Math.round(px * UNITS_PER_PX);
  const stops = chapters.flatMap(({ waypoint, title }, i) => {
    const letters = [...title];
    const text =
      letters.length > MAX_NAME_LETTERS
        ? `${letters
            .slice(0, MAX_NAME_LETTERS - 1)
            .join('')
            .trim()}…`
        : title;
    const name = text
      ? {
          width: Math.max(...[text, cities[i] ?? ''].map(widthInLetters)) * LETTER_PX.width,
          height: LETTER_PX.height,
        }
      : undefined;
    return waypoint ? [{ text, name, city: cities[i], at: spots[i] && toPx(spots[i]) }] : [];
  });
  const { x: width, y: height } = toPx([sheet.width, sheet.height]);
  const placed = layOutStops(
    stops,
    { x: -width / 2, y: -height / 2, width, height },
    dotsAlong(route).map(toPx),
  );

  const { format } = new Intl.NumberFormat(localeOf(lang));
  const marks = placed.map(({ first, last, badge, name }) => {
    const [x, y] = [badge.x + badge.width / 2, badge.y + badge.height / 2].map(toUnits);
    const run = toUnits(badge.width - BADGE_PX);
    const number = format(first + 1) + (last > first ? `–${format(last + 1)}` : '');
    // On a larger screen the letters are smaller, and must stay at the badge's side of their box.
    const side = name && Math.sign(Math.round(name.x + name.width / 2 - (badge.x + badge.width / 2)));
    const label =
      name &&
      safe`<text class="sm-name sm-stop-name" text-anchor="${['end', 'middle', 'start'][side! + 1]}" x="${toUnits(name.x + (name.width * (1 - side!)) / 2)}" y="${toUnits(name.y + name.height / 2)}">${(last > first && stops[first].city) || stops[first].text}</text>`;
    return safe`<path class="sm-stops" d="M${x - run / 2} ${y}h${run}" /><text class="sm-stop-number" x="${x}" y="${y}">${number}</text>${label}`;
  });
  const taken = placed
    .flatMap(({ badge, name }) => (name ? [badge, name] : [badge]))
    .map((box) => ({
      x: toUnits(box.x),
      y: toUnits(box.y),
      width: toUnits(box.width),
      height: toUnits(box.height),
    }));
  return { marks, taken };
}

/** Chinese, Japanese and Korean letters are nearly twice as wide. */
function widthInLetters(text: string): number {
  return text.length + 0.8 * (text.match(/[\u2e80-\ud7af]/g)?.length ?? 0);
}

function dotsAlong(route: number[]): number[][] {
  const lengthUnits = lineLengthM(route);
  const count = route.length > 0 ? Math.min(300, Math.ceil(lengthUnits / 15)) : 0;
  return Array.from({ length: count }, (_, i) => Object.values(pointAlong(route, (lengthUnits * i) / count)));
}
