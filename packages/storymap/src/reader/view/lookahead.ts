import { clamp, floorIndex, lerp } from '../../base/maths.ts';
import type { Story } from '../../story/schema.ts';
import type { Frame, Timeline } from '../../timeline/types.ts';

const SAMPLE_EVERY_M = 80;
const SAMPLES_AHEAD = 48;
const SAMPLES_BEHIND = 6;
const RENEW_AFTER_SAMPLES = 6;

export interface Lookahead<Pose> {
  /** False while the last poses given still serve. */
  isDue(progress: number): boolean;
  /** The poses to fetch tiles for, in story order. */
  posesFrom(progress: number): (Pose & { painted: boolean })[];
}

/** `samples` are the values of progress whose views between them cover the story. */
export function createLookahead<Pose>(
  story: Story,
  samples: number[],
  viewAt: (progress: number) => { pose: Pose; blend: Frame['blend'] },
  samplesAhead = SAMPLES_AHEAD,
): Lookahead<Pose> {
  const painting = paintingChapters(story);
  const upcoming = (progress: number): Pose & { painted: boolean } => {
    const { pose, blend } = viewAt(progress);
    return { ...pose, painted: painting.has(blend.from) || painting.has(blend.to) };
  };
  const poses: ReturnType<typeof upcoming>[] = [];
  const poseAt = (index: number): ReturnType<typeof upcoming> => (poses[index] ??= upcoming(samples[index]));
  let answered = -Infinity;
  const sampleAt = (progress: number): number => floorIndex(samples.length, (i) => samples[i], progress);
  return {
    isDue: (progress) => Math.abs(sampleAt(progress) - answered) >= RENEW_AFTER_SAMPLES,
    posesFrom(progress) {
      const here = (answered = sampleAt(progress));
      const ahead = Array.from({ length: samplesAhead }, (_, step) => here + step);
      const behind = Array.from({ length: SAMPLES_BEHIND }, (_, step) => here - 1 - step);
      return [...ahead, ...behind].filter((index) => index in samples).map(poseAt);
    },
  };
}

/** The chapters that colour buildings, and so need their facts as well as their tiles. */
function paintingChapters({ chapters, layers = [] }: Story): Set<string | undefined> {
  const painters = layers.filter(
    (layer) => layer.type === 'buildings' || (layer.type === 'model' && layer.replaces?.length),
  );
  const paints = (id: string): boolean => painters.some((layer) => layer.id === id);
  return new Set(
    chapters.filter((each) => each.highlight?.length || each.layers?.some(paints)).map(({ id }) => id),
  );
}

export function sampleProgress({ stops, route }: Timeline): number[] {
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
