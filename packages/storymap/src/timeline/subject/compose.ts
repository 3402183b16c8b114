// Where a photographer would stand: every angle is given a cost, and the cheapest is taken.
import { clamp, lerp, smoothstep } from '../../base/maths.ts';
import { eyeOf, type CameraPose } from '../../geo/camera.ts';
import { rectHolds } from '../../geo/clip.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { RAD, along, fromScene, lensOf, rayThrough, toScene, toScreen } from '../../geo/lens.ts';
import type { Local, Local3, Rect } from '../../geo/types.ts';
import type { ChapterCamera } from '../../story/schema.ts';
import type { Relief } from '../../tiles/format.ts';
import { frameAround, framePoints } from '../framing.ts';
import { gapM } from '../route.ts';
import { lifted, neededLiftM, obstruction } from '../sight.ts';
import { mean } from './shape.ts';
import type { Subject } from './types.ts';

export interface Setting {
  camera: ChapterCamera;
  /** The camera's own target, on the ground. */
  foot?: Local3;
  relief: Relief;
  extent: Rect;
  /** The highest of what is not the subject itself. */
  othersM(east: number, north: number): number;
  wallsDeg?: number;
  sunDeg: number;
  /** Where the head rests, and the way that it travels there. */
  head?: Local3;
  courseDeg?: number;
}

const HEADING_STEP_DEG = 10;
const PITCH_DEG = { solid: 64, area: 56, spot: 63, highest: 73 };
/** Around the pitch that suits the subject's proportions. */
const TILTS_DEG = [0, 4, -6, -13, -22];
/** A small thing is shown with its surroundings: the camera keeps about this far off. */
const BREATHING_M = 75;
/** The view takes in the head too, unless that makes the subject smaller by more than this. */
const MAX_HEAD_WIDENING = 1.6;

/** What each fault costs at its worst. */
const COST = {
  hidden: 4,
  groundHidden: 2.5,
  crowded: 2.5,
  headHidden: 0.9,
  squareOn: 1,
  narrow: 2.2,
  backlit: 2,
  tiltPerDeg: 0.05,
  liftPerM: 0.02,
  brushing: 0.6,
  smaller: 1.5,
  spireBehind: 0.4,
  againstCourse: 0.35,
  rivalBehind: 0.5,
  voidBehind: 1.2,
};

/** The pose that shows a subject best, within whatever its chapter's camera has fixed. */
export function composePose(subject: Subject, setting: Setting): CameraPose {
  const { heading, pitch } = setting.camera;
  const looks = looksOf(subject, setting);
  const turns = Array.from({ length: 360 / HEADING_STEP_DEG }, (_, step) => step * HEADING_STEP_DEG);
  const headings = heading === undefined ? turns.map((deg) => deg + (setting.wallsDeg ?? 0) + 5) : [heading];
  const pitches = pitch === undefined ? TILTS_DEG.map((tiltDeg) => looks.pitchDeg + tiltDeg) : [pitch];
  const angles = headings.flatMap((headingDeg) => {
    const cost = looks.costOf(headingDeg);
    return pitches.map((pitchDeg) => ({
      headingDeg,
      pitchDeg,
      cost: cost + COST.tiltPerDeg * Math.abs(pitchDeg - looks.pitchDeg),
    }));
  });

  // Sight lines are dear, so they are followed only for angles that can still win.
  let best: { pose?: CameraPose; cost: number } = { cost: Infinity };
  for (const { headingDeg, pitchDeg, cost } of angles.sort((a, b) => a.cost - b.cost)) {
    if (cost >= best.cost) break;
    const { pose, widening } = fitted(subject, headingDeg, pitchDeg, setting);
    const total = cost + COST.smaller * (widening - 1) + placeCost(subject, pose, setting);
    if (total < best.cost) best = { pose, cost: total };
  }
  return best.pose!;
}

/** What follows from the subject's own shape and the light: its best pitch, and a cost for each heading. */
function looksOf(
  { hull, form }: Subject,
  { wallsDeg, sunDeg, courseDeg, camera, relief }: Setting,
): { pitchDeg: number; costOf(headingDeg: number): number } {
  const widthM = (deg: number): number =>
    spread(hull.map(({ east, north }) => east * Math.cos(deg * RAD) - north * Math.sin(deg * RAD)));
  const widestM = Math.max(1, ...[0, 30, 60, 90, 120, 150].map(widthM));
  const tallness = spread(hull.map(({ up }) => up)) / widestM;
  const middle = mean(hull);
  const groundsM = [0, 1, 2, 3, 4, 5].map((turn) =>
    relief.groundM(middle.east + 800 * Math.sin(turn), middle.north + 800 * Math.cos(turn)),
  );
  // A flat view has the mountains behind the subject, where a steep one has only the slope under it.
  const mountainous = smoothstep(60, 300, spread(groundsM)) * (form === 'area' ? 0.5 : 1);
  const top = hull.reduce((a, b) => (b.up > a.up ? b : a));
  return {
    pitchDeg: lerp(PITCH_DEG[form], PITCH_DEG.highest, Math.max(smoothstep(0, 1.6, tallness), mountainous)),
    costOf(startDeg) {
      // A short orbit passes through the best angle half way.
      const headingDeg = startDeg + clamp(camera.orbit ?? 0, -90, 90) / 2;
      const turned = (fromDeg: number): number => Math.abs(wrapDeg(headingDeg - fromDeg)) / 180;
      // The sun is best over one shoulder, where it lights two walls unequally.
      const backlit = smoothstep(0, 0.55, Math.abs(turned(sunDeg + 180) - 0.17));
      const cost =
        COST.backlit * backlit + (courseDeg === undefined ? 0 : COST.againstCourse * turned(courseDeg));
      if (wallsDeg === undefined) return cost;
      const topAheadM =
        (top.east - middle.east) * Math.sin(headingDeg * RAD) +
        (top.north - middle.north) * Math.cos(headingDeg * RAD);
      return (
        cost +
        COST.squareOn * Math.cos(2 * (headingDeg - wallsDeg) * RAD) ** 4 +
        COST.narrow * (1 - widthM(headingDeg) / widestM) * (1 - smoothstep(1, 4, tallness) * 0.6) +
        (form === 'solid' ? COST.spireBehind * (0.5 + topAheadM / widestM) * Math.min(1, tallness * 2) : 0)
      );
    },
  };
}

/** The closest pose at these angles, and by how much taking in the head has widened it. */
function fitted(
  { hull, form }: Subject,
  headingDeg: number,
  pitchDeg: number,
  { camera, foot, head }: Setting,
): { pose: CameraPose; widening: number } {
  const { orbit = 0, distance, targetHeight } = camera;
  const fit = (points: Local3[]): CameraPose => {
    const free = framePoints(points, headingDeg, pitchDeg, 0);
    if (!foot && !orbit && targetHeight === undefined) return free;
    const ups = hull.map(({ up }) => up);
    const { east, north, up: footM } = foot ?? { ...mean(hull), up: Math.min(...ups) };
    const middleM = form === 'spot' ? footM : Math.min(...ups) + spread(ups) / 2;
    const target = { east, north, up: targetHeight === undefined ? middleM : footM + targetHeight };
    const steps = Math.ceil(Math.abs(orbit) / 15) || 1;
    const distancesM = Array.from({ length: steps + 1 }, (_, step) =>
      frameAround(points, { ...free, target, headingDeg: headingDeg + (orbit * step) / steps }),
    );
    return { ...free, target, distanceM: Math.max(...distancesM) };
  };
  const tight = fit(hull);
  const alone = { ...tight, distanceM: distance ?? Math.hypot(tight.distanceM, BREATHING_M) };
  if (!head || frameAround([head], alone) <= alone.distanceM) return { pose: alone, widening: 1 };
  const both = fit([...hull, head]);
  // Moving the subject off the middle is a loss too, so this counts half of what keeping it there would take.
  const distanceM = Math.max(alone.distanceM, lerp(both.distanceM, frameAround([head], alone), 0.5));
  const widening = Math.min(distanceM / alone.distanceM, MAX_HEAD_WIDENING);
  if (distance || (widening === MAX_HEAD_WIDENING && form !== 'spot')) return { pose: alone, widening };
  return { pose: { ...both, target: mean([alone.target, both.target]), distanceM }, widening };
}

/** What the surroundings do to a view. */
function placeCost({ samples, form }: Subject, start: CameraPose, setting: Setting): number {
  const { relief, head, extent, othersM, camera } = setting;
  const turned = { ...start, headingDeg: start.headingDeg + clamp(camera.orbit ?? 0, -90, 90) / 2 };
  const liftM = neededLiftM(turned, relief);
  const pose = lifted(turned, liftM);
  const eye = eyeOf(pose);
  const lens = lensOf(pose, { width: 2, height: 2 });
  const pointAt = (x: number, y: number, share: number): Local3 =>
    fromScene(along(lens.eye, rayThrough(lens, x, y), share * pose.distanceM));
  const shareOf = <Each>(items: Each[], passes: (item: Each) => boolean): number =>
    items.filter(passes).length / (items.length || 1);

  // A subject may rise from among low roofs, but nothing should stand before its upper part.
  const some = samples.filter((_, index) => index % 2 === 1);
  const upper = some.slice(some.length / 2);
  const hidden = shareOf([...some, ...upper], (point) => isBlocked(point, eye, othersM));
  const grid = [0.2, 0.6, 1, 1.4, 1.8].flatMap((x) => [0.4, 0.9, 1.4].map((y) => [x, y]));
  const crowded = shareOf(grid, ([x, y]) => isBlocked(pointAt(x, y, 0.68), eye, othersM));
  const rivals = shareOf(form === 'solid' ? upper.slice(upper.length / 2) : [], (point) => {
    const [x, y] = toScreen(lens, ...toScene(point));
    return isBlocked(point, pointAt(x, y, 1.5), (east, north) => othersM(east, north) - 15);
  });
  const isVoid = ({ east, north }: Local): boolean => !rectHolds(extent, east, north);
  const backdrop = [1.3, 1.8, 2.5].flatMap((share) => [0.3, 1.7].map((x) => pointAt(x, 1, share)));
  return (
    COST.liftPerM * liftM +
    (neededLiftM(pose, relief, 2.5) > 0 ? COST.brushing : 0) +
    (form === 'solid' ? COST.hidden : COST.groundHidden) * hidden +
    COST.crowded * crowded +
    COST.rivalBehind * rivals +
    COST.voidBehind * shareOf(backdrop, isVoid) +
    (head ? COST.headHidden * obstruction(pose, relief, head) : 0)
  );
}

function isBlocked(from: Local3, to: Local3, topM: Setting['othersM']): boolean {
  const runM = gapM(from, to);
  for (let alongM = 4; alongM < runM; alongM += 4 + alongM / 24) {
    const t = alongM / runM;
    const upM = lerp(from.up, to.up, t);
    // The skyline errs high.
    if (topM(lerp(from.east, to.east, t), lerp(from.north, to.north, t)) > upM + 2) return true;
  }
  return false;
}

function spread(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}
