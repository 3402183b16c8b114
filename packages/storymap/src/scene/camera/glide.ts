import { clamp, smoothstep } from '../../base/maths.ts';
import type { CameraPose } from '../../geo/camera.ts';
import { wrapDeg } from '../../geo/frame.ts';

/** Moves a camera between two poses. `done` resolves on arrival, or when `stop` cuts it short. */
export function glide(
  from: CameraPose,
  to: CameraPose,
  move: (pose: CameraPose) => void,
): { done: Promise<void>; stop(): void } {
  const apartM = Math.hypot(to.target.east - from.target.east, to.target.north - from.target.north);
  const spans = apartM / Math.max(from.distanceM, to.distanceM);
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const durationMs = still ? 0 : clamp(550 + 350 * spans, 0, 1600);
  const startedAt = performance.now();
  let request = 0;
  let finish: () => void;
  const done = new Promise<void>((resolve) => (finish = resolve));

  function step(): void {
    const elapsedMs = performance.now() - startedAt;
    if (elapsedMs >= durationMs) {
      move(to);
      return finish();
    }
    const t = smoothstep(0, durationMs, elapsedMs);
    const between = (a: number, b: number): number => a + (b - a) * t;
    // A long way is flown from higher up, so that the ground does not rush by.
    const riseM = Math.max(0, spans - 1) * Math.max(from.distanceM, to.distanceM) * 2 * t * (1 - t);
    move({
      target: {
        east: between(from.target.east, to.target.east),
        north: between(from.target.north, to.target.north),
        up: between(from.target.up, to.target.up),
      },
      headingDeg: from.headingDeg + wrapDeg(to.headingDeg - from.headingDeg) * t,
      pitchDeg: between(from.pitchDeg, to.pitchDeg),
      distanceM: from.distanceM * (to.distanceM / from.distanceM) ** t + riseM,
    });
    request = requestAnimationFrame(step);
  }
  step();
  return {
    done,
    stop() {
      cancelAnimationFrame(request);
      finish();
    },
  };
}
