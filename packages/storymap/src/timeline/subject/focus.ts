import { eyeOf, type CameraPose } from '../../geo/camera.ts';
import { lensOf, toScene, toScreen } from '../../geo/lens.ts';
import type { View } from '../views.ts';
import type { Focus, Sight, Subject } from './types.ts';

const ORBIT_STEP_DEG = 15;
/** Of the view's width. Towers do not give way to a speck in a view that was set for something else. */
const MIN_SHOWN_SHARE = 0.15;

/** The focus at `t` of a rest, at some strength. During an orbit it passes from one sight to the next. */
export function focusOver(
  subject: Subject,
  view: View,
  orbitDeg = 0,
): (t: number, weight: number) => Focus[] {
  const steps = Math.ceil(Math.abs(orbitDeg) / ORBIT_STEP_DEG);
  const sights = Array.from({ length: steps + 1 }, (_, step): Sight => {
    const pose = view(step && step / steps);
    return { subject, eye: shownShare(subject, pose) > MIN_SHOWN_SHARE ? eyeOf(pose) : undefined };
  });
  return (t, weight) =>
    sights
      .map((sight, step) => ({ sight, weight: weight * (1 - Math.abs(step - t * steps)) }))
      .filter((each) => each.weight > 0);
}

function shownShare({ samples }: Subject, pose: CameraPose): number {
  const lens = lensOf(pose, { width: 1, height: 1 });
  const shown = samples
    .map((point) => toScreen(lens, ...toScene(point)))
    .filter(([x, y, depthM]) => depthM > 0 && Math.hypot(x - 0.5, y - 0.5) < 0.7);
  const span = (axis: number): number =>
    Math.max(...shown.map((point) => point[axis])) - Math.min(...shown.map((point) => point[axis]));
  return Math.max(span(0), span(1));
}
