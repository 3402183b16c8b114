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
/** On level ground, and among mountains or for a tower. */
const PITCHES_DEG = { solid: [64, 73], area: [56, 65], spot: [64, 79] };
/** Around the pitch that suits the subject's proportions. */
const TILTS_DEG = [0, 4, -6, -13, -22];
/** A small thing is shown with its surroundings: the camera keeps about this far off, or half that from a cottage. */
const BREATHING_M = { solid: 75, area: 150, spot: 75 };
/** Sideways, no label needs room. */
const WIDE = 1.13;
/** The view takes in the head too, unless the subject would be left with less than this share of its full size. */
const MIN_SIZE_WITH_HEAD = 0.38;

/** What each fault costs at its worst. */
const COST = {
  hidden: 4,
  areaHidden: 2.5,
  behindHill: 6,
  crowded: 2.5,
  headHidden: 0.9,
  squareOn: 1.3,
  narrow: 2.2,
  backlit: 2,
  tiltPerDeg: 0.05,
  liftPerM: 0.02,
  hemmedIn: 4,
  noWayIn: 0.8,
  facingHill: 1.5,
  smaller: 1.5,
  spireBehind: 0.4,
  againstCourse: 0.35,
  offTheWay: 2.5,
  rivalBehind: 0.5,
  voidBehind: 0.7,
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
  const mountainous = smoothstep(60, 300, spread(groundsM));
  const towering = form === 'solid' ? smoothstep(0, 1.6, tallness) : 0;
  const top = hull.reduce((a, b) => (b.up > a.up ? b : a));
  return {
    pitchDeg: lerp(PITCHES_DEG[form][0], PITCHES_DEG[form][1], Math.max(towering, mountainous)),
    costOf(startDeg) {
      // A short orbit passes through the best angle half way.
      const headingDeg = startDeg + clamp(camera.orbit ?? 0, -90, 90) / 2;
      const turned = (fromDeg: number): number => Math.abs(wrapDeg(headingDeg - fromDeg)) / 180;
      // The sun is best over one shoulder, where it lights two walls unequally.
      const backlit = smoothstep(0, 0.55, Math.abs(turned(sunDeg + 180) - 0.17));
      const offCourse = courseDeg === undefined ? 0 : turned(courseDeg);
      // With nothing else to show, the view is of the way ahead, a little across it.
      if (wallsDeg === undefined)
        return (COST.backlit / 2) * backlit + COST.offTheWay * Math.abs(offCourse - 0.1);
      const topAheadM =
        (top.east - middle.east) * Math.sin(headingDeg * RAD) +
        (top.north - middle.north) * Math.cos(headingDeg * RAD);
      return (
        COST.backlit * backlit +
        COST.againstCourse * offCourse +
        COST.squareOn * Math.cos(2 * (headingDeg - wallsDeg) * RAD) ** 2 +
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
    const free = framePoints(points, headingDeg, pitchDeg, 0, WIDE);
    if (!foot && !orbit && targetHeight === undefined) return free;
    const ups = hull.map(({ up }) => up);
    const { east, north, up: footM } = foot ?? { ...mean(hull), up: Math.min(...ups) };
    const middleM = form === 'spot' ? footM : Math.min(...ups) + spread(ups) / 2;
    const target = { east, north, up: targetHeight === undefined ? middleM : footM + targetHeight };
    const steps = Math.ceil(Math.abs(orbit) / 15) || 1;
    const distancesM = Array.from({ length: steps + 1 }, (_, step) =>
      frameAround(points, { ...free, target, headingDeg: headingDeg + (orbit * step) / steps }, WIDE),
    );
    return { ...free, target, distanceM: Math.max(...distancesM) };
  };
  const tight = fit(hull);
  const breathingM = clamp(tight.distanceM * 2, BREATHING_M[form] / 2, BREATHING_M[form]);
  const alone = { ...tight, distanceM: distance ?? Math.hypot(tight.distanceM, breathingM) };
  if (!head || frameAround([head], alone) <= alone.distanceM) return { pose: alone, widening: 1 };
  const both = fit([...hull, head]);
  const centredM = frameAround([head], alone);
  const mostM = Math.max(alone.distanceM * 1.25, tight.distanceM / MIN_SIZE_WITH_HEAD);
  if (distance || both.distanceM > mostM) return { pose: alone, widening: 1 + mostM / alone.distanceM };
  // The camera steps back and turns towards the head in equal parts, for as long as it may step back.
  const distanceM = clamp(lerp(both.distanceM, centredM, 0.5), alone.distanceM, mostM);
  const turn = clamp((centredM - distanceM) / (centredM - both.distanceM || 1), 0, 1);
  const axis = (name: keyof Local3): number => lerp(alone.target[name], both.target[name], turn);
  const target = { east: axis('east'), north: axis('north'), up: axis('up') };
  return { pose: { ...alone, target, distanceM }, widening: distanceM / alone.distanceM };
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
  const some = samples.filter((_, index) => index % 2 === 1).sort((a, b) => a.up - b.up);
  const upper = some.slice(some.length / 2);
  const hidden = shareOf([...some, ...upper], (point) => isBlocked(point, eye, othersM));
  // A hill does not give way.
  const behindHill = hidden && shareOf(some, (point) => isBlocked(point, eye, relief.groundM));
  const facingHill = shareOf([0.4, 1, 1.6], (x) =>
    isBlocked(pointAt(x, 0.5, 1), pointAt(x, 0.5, 2.5), relief.groundM),
  );
  // The camera has to get there, and away again, without dodging towers.
  const around = [25, 55].flatMap((awayM) =>
    [0, 1, 2, 3, 4, 5].map((turn) => [awayM * Math.sin(turn * 1.05), awayM * Math.cos(turn * 1.05)]),
  );
  const hemmedIn = shareOf(
    around,
    ([east, north]) => relief.topM(eye.east + east, eye.north + north) > eye.up,
  );
  const noWayIn = isBlocked(eye, eyeOf({ ...pose, distanceM: pose.distanceM + 200 }), relief.topM);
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
    COST.behindHill * behindHill +
    (form === 'spot' ? COST.facingHill * facingHill : 0) +
    COST.hemmedIn * hemmedIn +
    (noWayIn ? COST.noWayIn : 0) +
    (form === 'solid' ? COST.hidden : COST.areaHidden) * hidden +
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
