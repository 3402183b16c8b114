import type { Tags } from '../../../base/tags.ts';
import { isCanopy } from './kinds.ts';
import { parseCount, parseLengthM } from './measures.ts';
import { bodyOf } from './roof-tags.ts';
import type { Heights, RoofShape } from './types.ts';

export const LEVEL_M = 3;
const TALLEST_M = 1100;
const THINNEST_M = 0.3;
const MAX_LEVELS = 250;
/** A guessed roof leaves at least this much wall, so that a shed does not become a tent. */
export const LOWEST_WALL_M = 2.2;

/** A roof's height when nothing tells it: a share of the run from eaves to top, and a limit in metres. */
const USUAL_RISE: Record<RoofShape, [number, number]> = {
  flat: [0, 0],
  gabled: [0.7, 5],
  hipped: [0.65, 5],
  'half-hipped': [0.75, 5],
  saltbox: [0.6, 4.5],
  skillion: [0.2, 3],
  gambrel: [0.8, 5],
  mansard: [0.7, 4],
  round: [0.7, 12],
  pyramidal: [0.9, 8],
  cone: [1.5, 20],
  dome: [1, 30],
  onion: [2.2, 25],
  sphere: [2, Infinity],
  tent: [1, Infinity],
};

/** What the tags say, in metres. What they leave open is undefined. */
export interface TaggedHeights {
  totalM?: number;
  wallsM?: number;
  minM?: number;
  roofM?: number;
  roofLevelsM?: number;
  roofAngleDeg?: number;
}

export function readHeights(tags: Tags, warn: (reason: string) => void): TaggedHeights {
  function read(key: string, parse: (text: string) => number, most: number, scale = 1): number | undefined {
    if (tags[key] === undefined) return undefined;
    const value = parse(String(tags[key]));
    if (value <= most) return value * scale;
    warn(`${key} "${tags[key]}" is ${value > most ? 'too large' : 'unreadable'} and was ignored`);
    return undefined;
  }
  const length = (key: string): number | undefined => read(key, parseLengthM, TALLEST_M);
  const levels = (key: string): number | undefined => read(key, parseCount, MAX_LEVELS, LEVEL_M);
  return {
    totalM: length('height') || length('building:height') || length('est_height') || undefined,
    wallsM: levels('building:levels') ?? levels('building:levels:aboveground'),
    minM: length('min_height') ?? length('building:min_height') ?? levels('building:min_level'),
    roofM: length('roof:height') ?? length('building:roof:height'),
    roofLevelsM: levels('roof:levels') || undefined,
    roofAngleDeg: read('roof:angle', parseCount, 89) || undefined,
  };
}

export function hasHeight({ totalM, wallsM, roofM, roofLevelsM }: TaggedHeights): boolean {
  return Boolean(totalM || wallsM || (wallsM === 0 && (roofM || roofLevelsM)));
}

export interface HeightQuestion {
  tags: Tags;
  tagged: TaggedHeights;
  shape: RoofShape;
  /** The level distance from the eaves to the top of the roof. */
  runM: number;
  /** For a part with no height: that of its building. */
  outlineM?: number;
  /** Asked only when nothing else gives a height. */
  estimateM(): number;
  warn(reason: string): void;
}

/** Settles total, lower and roof height from whichever of them are tagged. */
export function resolveHeights({
  tags,
  tagged,
  shape,
  runM,
  outlineM,
  estimateM,
  warn,
}: HeightQuestion): Heights {
  const byAngleM = tagged.roofAngleDeg && runM * Math.tan((tagged.roofAngleDeg * Math.PI) / 180);
  const toldRoofM = tagged.roofM ?? byAngleM ?? tagged.roofLevelsM;
  const usualRoofM = Math.min(runM * USUAL_RISE[shape][0], USUAL_RISE[shape][1]);
  const allRoof = shape === 'sphere' || bodyOf(tags) !== undefined;
  const estimated = !hasHeight(tagged);
  let minHeightM = tagged.minM ?? 0;
  let heightM: number;
  let roofHeightM: number;

  if (!estimated && tagged.totalM === undefined) {
    roofHeightM =
      toldRoofM ??
      (allRoof ? 0 : Math.min(usualRoofM, tagged.wallsM! * (USUAL_RISE[shape][0] < 1 ? 0.6 : 1.2)));
    heightM = tagged.wallsM! + roofHeightM;
  } else {
    heightM = tagged.totalM ?? guessTotalM();
    roofHeightM = toldRoofM ?? guessRoofM();
  }
  if (minHeightM > heightM || (minHeightM === heightM && !isCanopy(tags))) {
    const fault = `it starts at ${minHeightM} m and ends at ${heightM} m`;
    if (tagged.totalM === undefined) {
      warn(`${fault}, so its levels count from its start`);
      heightM += minHeightM;
    } else {
      warn(`${fault}, so it is drawn between the two`);
      [minHeightM, heightM] = [Math.max(0, Math.min(heightM, minHeightM - THINNEST_M)), minHeightM];
    }
  }
  if (allRoof && toldRoofM === undefined) roofHeightM = heightM;
  if (shape === 'sphere') {
    // Levels are too rough to place a ball by: only `min_height` may squash it.
    if (tags.min_height === undefined) minHeightM = Math.max(0, heightM - 2 * runM);
    roofHeightM = heightM;
  }
  roofHeightM = shape === 'flat' ? 0 : Math.min(roofHeightM, heightM - minHeightM);
  return { heightM, minHeightM, roofHeightM, estimated };

  function guessTotalM(): number {
    if (allRoof) return minHeightM + (toldRoofM ?? usualRoofM);
    if (minHeightM > 0)
      return Math.max(
        minHeightM + (toldRoofM || usualRoofM || LEVEL_M),
        shape === 'flat' ? (outlineM ?? 0) : 0,
      );
    return Math.max(outlineM ?? estimateM(), (toldRoofM ?? 0) + LOWEST_WALL_M);
  }

  function guessRoofM(): number {
    const spanM = heightM - minHeightM;
    // A raised part may be all roof, as the cap of a tower is.
    if (minHeightM > 0) return Math.min(usualRoofM, spanM);
    return Math.max(0, Math.min(usualRoofM, spanM * 0.4, spanM - LOWEST_WALL_M));
  }
}
