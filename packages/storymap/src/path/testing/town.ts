import type { Tags } from '../../base/tags.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { rounded } from '../../geo/rounded.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Story } from '../../story/schema.ts';
import type { Street } from '../../tiles/format.ts';

export type Xy = [east: number, north: number];

export const frame = new LocalFrame([11.5, 48.1]);

export const at = (east: number, north: number) => rounded(frame.toLonLat({ east, north }));

/** To the nearest metre. */
export function xy(position: LonLat) {
  const { east, north } = frame.toLocal(position);
  return [Math.round(east) + 0, Math.round(north) + 0];
}

/** Streets share a node wherever they share a point, except between the ends of one with a `layer`. */
export function street(points: Xy[], tags: Tags = {}): Street {
  const level = Number(tags.layer ?? 0);
  return {
    id: `way/${points.join()}`,
    tags: { highway: 'residential', ...tags },
    line: points.map((point) => at(...point)),
    nodes: points.map(([east, north], i) => {
      const raised = i > 0 && i < points.length - 1 ? level : 0;
      return ((east + 1e5) * 1e6 + north + 1e5) * 10 + raised;
    }),
  };
}

/** Blocks of 100 m, from 0 to `blocks` hundred metres east and north. */
export function grid(blocks: number, tagsOf: (row: number, runsEast: boolean) => Tags = () => ({})) {
  const marks = Array.from({ length: blocks + 1 }, (_, i) => 100 * i);
  return marks.flatMap((fixed, row) => [
    street(
      marks.map((east): Xy => [east, fixed]),
      tagsOf(row, true),
    ),
    street(
      marks.map((north): Xy => [fixed, north]),
      tagsOf(row, false),
    ),
  ]);
}

export function blankStory(): Story {
  return {
    version: 1,
    title: '',
    lang: 'en',
    city: 'city/tileset.json',
    theme: 'day',
    path: { waypoints: [] },
    chapters: [],
  };
}

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: number) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
