import { clamp, smoothstep } from '../../base/maths.ts';
import type { CameraPose } from '../../geo/camera.ts';
import { wrapDeg } from '../../geo/frame.ts';

/** `done` resolves on arrival, or when `stop` cuts it short. */
export interface Animation {
  done: Promise<void>;
  stop(): void;
}

/** Calls back on each frame with the share of a time that has passed, or only with 1 under reduced motion. */
export function animate(durationMs: number, show: (share: number) => void): Animation {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const startedAt = performance.now();
  let request = 0;
  let finish: () => void;
  const done = new Promise<void>((resolve) => (finish = resolve));

  function step(): void {
    const share = still ? 1 : Math.min((performance.now() - startedAt) / durationMs, 1);
    show(share);
    if (share < 1) request = requestAnimationFrame(step);
    else finish();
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

/** Moves a camera between two poses. */
export function glide(from: CameraPose, to: CameraPose, move: (pose: CameraPose) => void): Animation {
  const apartM = Math.hypot(to.target.east - from.target.east, to.target.north - from.target.north);
  const spans = apartM / Math.max(from.distanceM, to.distanceM);
  return animate(clamp(550 + 350 * spans, 0, 1600), (share) => {
    if (share === 1) return move(to);
    const t = smoothstep(0, 1, share);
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
      upright: between(from.upright ?? 1, to.upright ?? 1),
    });
  });
}
