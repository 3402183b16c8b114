import type { BakeContext } from '../../types.ts';
import { heightEstimator } from './estimates/height.ts';
import { roofGuesser } from './estimates/roof.ts';
import { surveySurroundings } from './estimates/surroundings.ts';
import { hasHeight, readHeights, resolveHeights, type TaggedHeights } from './heights.ts';
import { typeOf } from './kinds.ts';
import { roofRunM } from './roofs/roof.ts';
import type { Building, Shape } from './types.ts';

/** Gives every outline and part its heights and roof: the tagged first, since the rest are estimated from them. */
export function settleHeights(buildings: Building[], context: BakeContext): void {
  const { warnings } = context;
  const open: { shape: Shape; index: number; tagged: TaggedHeights }[] = [];
  const warnOf = (shape: Shape) => (reason: string) => void warnings.push({ id: shape.feature.id, reason });

  function settle(shape: Shape, tagged: TaggedHeights, estimateM: () => number, outlineM?: number): void {
    const { feature, roof, polygons } = shape;
    const runM = roof.shape === 'flat' ? 0 : Math.max(...polygons.map((polygon) => roofRunM(polygon, roof)));
    const question = {
      tags: feature.tags,
      tagged,
      shape: roof.shape,
      runM,
      outlineM,
      estimateM,
      warn: warnOf(shape),
    };
    const heights = resolveHeights(question);
    shape.heightM = heights.heightM;
    shape.minHeightM = heights.minHeightM;
    shape.roofHeightM = heights.roofHeightM;
    shape.estimated = heights.estimated;
  }

  const ofOutlines: TaggedHeights[] = [];
  buildings.forEach((building, index) => {
    for (const shape of [building.outline, ...building.parts]) {
      const tagged = readHeights(shape.feature.tags, warnOf(shape));
      const modelledM = shape.feature.solid?.flat(2).reduce((most, point) => Math.max(most, point[2]), 0);
      if (modelledM) tagged.totalM = modelledM;
      if (shape === building.outline) ofOutlines.push(tagged);
      if (hasHeight(tagged)) settle(shape, tagged, () => NaN);
      else open.push({ shape, index, tagged });
    }
  });

  const outlines = buildings.map(({ outline }) => outline);
  const around = surveySurroundings(outlines);
  const guessRoof = roofGuesser(buildings, context);
  // Before the estimate, so that every neighbour's height includes its roof.
  outlines.forEach(({ estimated, centre }, index) => {
    if (!estimated) guessRoof(index, ofOutlines[index], around(centre));
  });
  const estimate = heightEstimator(
    outlines.filter(({ estimated, minHeightM }) => !estimated && minHeightM === 0),
  );
  for (const { shape, index, tagged } of open) {
    const { outline, parts } = buildings[index];
    const inherits = shape !== outline && typeOf(shape.feature.tags).kind === 'other';
    const mostM = shape === outline ? ceilingOfParts(outline, parts) : Infinity;
    settle(
      shape,
      tagged,
      () => Math.min(mostM, estimate(shape, around(shape.centre))),
      inherits ? outline.heightM : undefined,
    );
    if (shape === outline) guessRoof(index, tagged, around(shape.centre));
  }
}

/** Where tagged parts make up most of a building, no estimate for it may top them. */
function ceilingOfParts(outline: Shape, parts: Shape[]): number {
  const tagged = parts.filter(({ estimated }) => !estimated);
  const areaM2 = tagged.reduce((sum, part) => sum + part.areaM2, 0);
  return areaM2 > outline.areaM2 / 2
    ? tagged.reduce((most, part) => Math.max(most, part.heightM), 0)
    : Infinity;
}

/** The height of outline and parts together. An estimate for the outline yields to tagged parts. */
export function wholeHeight({ outline, parts }: Building): { heightM: number; estimated: boolean } {
  // A lift shaft or a penthouse does not change the height that a building is known by.
  const isTrim = (part: Shape): boolean => part.heightM <= outline.heightM * 1.1;
  if (parts.length === 0 || (!outline.estimated && parts.every(isTrim))) return outline;
  const tagged = parts.filter(({ estimated }) => !estimated);
  const told = outline.estimated && tagged.length > 0 ? tagged : [outline, ...parts];
  const { heightM, estimated } = told.reduce((a, b) => (b.heightM > a.heightM ? b : a));
  return { heightM, estimated };
}
