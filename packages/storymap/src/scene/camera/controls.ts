import type { CameraPose } from '../../geo/camera.ts';
import { along, fromScene, type Lens } from '../../geo/lens.ts';
import type { CityView, MapControls } from '../types.ts';
import { attachGestures, type Pixel } from './gestures.ts';
import { confined, keepUnder, zoomed } from './moves.ts';

export interface ControlsHost {
  lensFor(pose: CameraPose): Lens;
  toCanvas(clientX: number, clientY: number): Pixel;
  /** The drawn ground's height at a point of the scene; -Infinity where none is drawn. */
  groundM(x: number, z: number): number;
}

/** Gestures for a camera that stays over its city. */
export function attachControls(view: CityView, { lensFor, toCanvas, groundM }: ControlsHost): MapControls {
  const { extent, terrain } = view.city.index;

  function moveTo(pose: CameraPose): void {
    view.setPose(confined(pose, view.pose, extent, terrain ? groundM : () => 0));
  }

  function ground(): void {
    const { eye, forward, pose } = lensFor(view.pose);
    const belowM = pose.target.up - groundM(pose.target.east, -pose.target.north);
    const distanceM = pose.distanceM - belowM / forward[1];
    if (Math.abs(belowM) < 0.5 || !(distanceM > pose.distanceM / 2 && distanceM < pose.distanceM * 2)) return;
    view.setPose({ ...pose, distanceM, target: fromScene(along(eye, forward, distanceM)) });
  }

  return attachGestures(view, {
    lensFor,
    toCanvas,
    moveTo,
    ground,
    drag: (from, to, pose) => moveTo(keepUnder(lensFor(view.pose), from, lensFor(pose), to)),
    zoomed: (pose, factor) => zoomed(pose, factor, extent),
  });
}
