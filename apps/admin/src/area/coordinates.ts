import type { Bbox, LonLat } from 'storymap/city';
import { areaAround, areaOfBbox, type Area } from './box.ts';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = String.raw`([-+]?${NUMBER})\s*(?:°\s*(?:(${NUMBER})\s*['′’]\s*(?:(${NUMBER})\s*(?:["″”]|'')\s*)?)?)?([NSEW])?`;
const PAIR = new RegExp(String.raw`^${ANGLE}(?:\s*[,;]\s*|\s+)${ANGLE}$`, 'i');
const IN_A_LINK = /(?:@|geo:|#map=[\d.]+\/)(-?\d+\.\d+)[,/](-?\d+\.\d+)/;

/**
 * The area meant by "latitude, longitude" (decimal, or degrees, minutes and seconds), by a link to
 * a web map, or by "west, south, east, north". Nothing for other text; throws for impossible values.
 */
export function parseCoordinates(typed: string): Area | undefined {
  const text = typed
    .trim()
    .replaceAll('−', '-')
    .replace(/^\((.*)\)$/, '$1');
  const link = IN_A_LINK.exec(text);
  if (link) return areaAround(position(Number(link[1]), Number(link[2])));

  const pair = PAIR.exec(text);
  // "51,13" is one number with a decimal comma, and "10 115" a postcode.
  if (pair && /[.°;]|,[^]*,|, |[NSEW]$/i.test(text)) {
    const [first, second] = [degrees(pair.slice(1, 5)), degrees(pair.slice(5, 9))];
    const lonFirst = /[EW]/i.test(pair[4] ?? '') || /[NS]/i.test(pair[8] ?? '');
    return areaAround(lonFirst ? position(second, first) : position(first, second));
  }

  const sides = text.split(/[\s,;]+/).map(Number);
  if (sides.length !== 4 || sides.some(Number.isNaN)) return undefined;
  position(sides[1], sides[0]);
  position(sides[3], sides[2]);
  if (sides[1] >= sides[3]) throw new Error('Give a box as west, south, east, north.');
  return areaOfBbox(sides as Bbox);
}

function degrees([whole, minutes = '0', seconds = '0', side = '']: (string | undefined)[]): number {
  const [d, m, s] = [whole!, minutes, seconds].map((part) => Math.abs(Number(part.replace(',', '.'))));
  return (whole!.startsWith('-') || /[SW]/i.test(side) ? -1 : 1) * (d + m / 60 + s / 3600);
}

function position(lat: number, lon: number): LonLat {
  if (Math.abs(lat) > 85 || Math.abs(lon) > 180) {
    throw new Error(
      'Give the latitude first (−85 to 85), then the longitude (−180 to 180), as in 51.128, 71.430.',
    );
  }
  return [lon, lat];
}
