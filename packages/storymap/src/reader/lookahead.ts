import type { CameraPose } from '../geo/camera.ts';
import { clamp, floorIndex, lerp } from '../timeline/easing.ts';
import type { Timeline } from '../timeline/types.ts';

const SAMPLE_EVERY_M = 80;
const SAMPLES_AHEAD = 48;
const SAMPLES_BEHIND = 6;
const RENEW_AFTER_SAMPLES = 6;

/**
 * Returns a function that gives the poses to fetch tiles for, in story order from `progress`,
 * or nothing while its last answer still serves.
 */
export function createLookahead(timeline: Timeline): (progress: number) => CameraPose[] | undefined {
  const samples = sampleProgress(timeline);
  const poses: CameraPose[] = [];
  const poseAt = (index: number): CameraPose => (poses[index] ??= timeline.frameAt(samples[index]).camera);
  let answered = -Infinity;
  return (progress) => {
    const here = floorIndex(samples.length, (index) => samples[index], progress);
    if (Math.abs(here - answered) < RENEW_AFTER_SAMPLES) return undefined;
    answered = here;
    const ahead = Array.from({ length: SAMPLES_AHEAD }, (_, step) => here + step);
    const behind = Array.from({ length: SAMPLES_BEHIND }, (_, step) => here - 1 - step);
    return [...ahead, ...behind].filter((index) => index in samples).map(poseAt);
  };
}

function sampleProgress({ stops, route }: Timeline): number[] {
  const rests = [
    { arrive: 0, leave: 0, distanceM: 0 },
    ...stops,
    { arrive: 1, leave: 1, distanceM: route.lengthM },
  ];
  return rests.flatMap(({ arrive, leave, distanceM }, index) => {
    const next = rests[index + 1];
    if (!next) return [1];
    const count = clamp(Math.ceil(Math.abs(next.distanceM - distanceM) / SAMPLE_EVERY_M), 8, 2000);
    const travel = Array.from({ length: count }, (_, step) => lerp(leave, next.arrive, step / count));
    return [arrive, (arrive + leave) / 2, ...travel];
  });
}
