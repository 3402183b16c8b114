import { clamp } from '../../base/maths.ts';
import { eyeOf, type CameraPose } from '../../geo/camera.ts';
import { lensOf, toScene, toScreen } from '../../geo/lens.ts';
import type { Local3 } from '../../geo/types.ts';
import type { View } from '../views.ts';
import type { Focus, Shot, Sight } from './types.ts';

const ORBIT_STEP_DEG = 15;
/** Of the view's width. Towers do not give way to a speck in a view that was set for something else. */
const MIN_SHOWN_SHARE = 0.15;
/** How far from the middle a subject may reach sideways, as a share of the view's width. */
const MAX_ASIDE = 0.42;
const MAX_UPRIGHT = 1.4;

/** The focus at `t` of a rest, at some strength. During an orbit it passes from one sight to the next. */
export function focusOver(
  { subject, pose: composed }: Shot,
  view: View,
  head: Local3,
  orbitDeg = 0,
): (t: number, weight: number) => Focus[] {
  const steps = Math.ceil(Math.abs(orbitDeg) / ORBIT_STEP_DEG);
  const poses = Array.from({ length: steps + 1 }, (_, step) => view(step && step / steps));
  const asides = poses.flatMap((pose) => seen([...subject.hull, head], pose).map(([x]) => Math.abs(x)));
  const upright =
    composed && subject.form === 'solid' ? clamp(MAX_ASIDE / Math.max(...asides), 1, MAX_UPRIGHT) : 1;
  const sights = poses.map((pose): Sight => {
    const shown = seen(subject.samples, pose).filter(([x, y]) => Math.hypot(x, y) < 0.7);
    const span = (axis: number): number =>
      Math.max(...shown.map((point) => point[axis])) - Math.min(...shown.map((point) => point[axis]));
    return { subject, upright, eye: Math.max(span(0), span(1)) > MIN_SHOWN_SHARE ? eyeOf(pose) : undefined };
  });
  return (t, weight) =>
    sights
      .map((sight, step) => ({ sight, weight: weight * (1 - Math.abs(step - t * steps)) }))
      .filter((each) => each.weight > 0);
}

/** What a pose gains from a focus: nothing, unless that is on something tall and narrow. */
export function uprightIn(focus: Focus[] = []): Pick<CameraPose, 'upright'> {
  const upright = focus.reduce((sum, { sight, weight }) => sum + (sight.upright - 1) * weight, 1);
  return upright > 1 ? { upright } : {};
}

/** The points that lie before the eye, counted from the middle of a view that is 1 wide. */
function seen(points: Local3[], pose: CameraPose): number[][] {
  const lens = lensOf(pose, { width: 1, height: 1 });
  return points
    .map((point) => toScreen(lens, ...toScene(point)))
    .flatMap(([x, y, depthM]) => (depthM > 0 ? [[x - 0.5, y - 0.5]] : []));
}
