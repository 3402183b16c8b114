import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { utf16Order } from '../../base/text.ts';

/** Ample for the most points that a path may have, and little enough to parse within 1 GB of memory. */
const MAX_BYTES = { xml: 250_000_000, json: 64_000_000 };

/** What marks a point, and how many such marks one point may bring. */
const MARKS = {
  xml: [
    ['<trkpt', 1],
    ['<rtept', 1],
    ['<gx:coord>', 1],
    [',', 3],
  ],
  json: [
    ['[', 3],
    ['{', 4],
  ],
} as const;

/** Counting is much quicker than parsing, so most files that are too large need never be parsed. */
export function checkSize({ name, bytes }: InputFile, syntax: 'xml' | 'json'): void {
  const fits = ([mark, each]: readonly [string, number]): boolean =>
    countOf(mark, bytes) <= each * LIMITS.pathPoints;
  if (bytes.length <= MAX_BYTES[syntax] && MARKS[syntax].every(fits)) return;
  throw new StorymapError(
    `${name} is too large: the limit for a path is ${LIMITS.pathPoints.toLocaleString('en')} points, ` +
      `in at most ${MAX_BYTES[syntax] / 1e6} MB. Split the file.`,
  );
}

function countOf(mark: string, bytes: Uint8Array): number {
  const first = mark.charCodeAt(0);
  const stride = utf16Order(bytes) ? 2 : 1;
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== first) continue;
    let matched = 1;
    while (matched < mark.length && bytes[at + matched * stride] === mark.charCodeAt(matched)) matched++;
    if (matched === mark.length) count++;
  }
  return count;
}
