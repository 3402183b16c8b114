import { clamp } from '../../base/maths.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { RAD, type Lens } from '../../geo/lens.ts';
import type { MapControls } from '../types.ts';
import { turned, type Bearings } from './moves.ts';

export type Pixel = [x: number, y: number];

/** How gestures move one kind of camera. */
export interface Rig<Pose> {
  lensFor(pose: Pose): Lens;
  toCanvas(clientX: number, clientY: number): Pixel;
  /** Takes up a pose, or the nearest that is allowed. */
  moveTo(pose: Pose): void;
  /** Takes up a pose, moved so that it has at `to` what is now at `from`. */
  drag(from: Pixel, to: Pixel, pose: Pose): void;
  /** Slides the target along the line of sight onto the ground, which changes nothing on screen. */
  ground(): void;
  /** A factor above 1 moves closer. */
  zoomed(pose: Pose, factor: number): Pose;
}

const TURN_DEG_A_PX = 0.3;
/** A press that moves less than this is a click, and leaves the camera alone. */
const CLICK_PX = 3;
const KEY_PAN_PX = 80;
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * Drag pans; right-drag, or drag with Ctrl or Shift, turns and tilts; the wheel zooms at the pointer.
 * Two fingers pinch, twist, and tilt when moved up together. Arrows pan, turn with Shift; + and - zoom.
 */
export function attachGestures<Pose extends Bearings>(
  view: { readonly canvas: HTMLCanvasElement; readonly pose: Pose },
  { lensFor, toCanvas, moveTo, drag, ground, zoomed }: Rig<Pose>,
): MapControls {
  const { canvas } = view;
  const listening = new AbortController();
  const pointers = new Map<number, Pixel>();
  const before = { touchAction: canvas.style.touchAction, focusable: canvas.hasAttribute('tabindex') };
  let dragging = false;
  canvas.style.touchAction = 'none';
  if (!before.focusable) canvas.tabIndex = 0;

  /** One of two fingers has moved from `from` to `to`, while the other rests at `pivot`. */
  function pinch(from: Pixel, to: Pixel, pivot: Pixel): void {
    const [was, now] = [from, to].map(([x, y]) => ({
      middle: [(x + pivot[0]) / 2, (y + pivot[1]) / 2] as Pixel,
      lengthPx: Math.max(1, Math.hypot(x - pivot[0], y - pivot[1])),
      angleDeg: Math.atan2(y - pivot[1], x - pivot[0]) / RAD,
    }));
    const pose = zoomed(view.pose, now.lengthPx / was.lengthPx);
    const sideBySide = Math.abs(to[1] - pivot[1]) < Math.abs(to[0] - pivot[0]) * 0.6;
    const tiltDeg = sideBySide ? (was.middle[1] - now.middle[1]) * TURN_DEG_A_PX : 0;
    drag(
      was.middle,
      sideBySide ? [now.middle[0], was.middle[1]] : now.middle,
      turned(pose, wrapDeg(was.angleDeg - now.angleDeg), 0),
    );
    if (tiltDeg) moveTo(turned(view.pose, 0, tiltDeg));
  }

  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    canvas.addEventListener(type, listener, { signal: listening.signal, passive: false });
  }

  on('pointerdown', (event) => {
    if (!controls.enabled) return;
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, toCanvas(event.clientX, event.clientY));
    dragging = false;
  });
  on('pointermove', (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    if (!controls.enabled || !event.buttons) return void pointers.delete(event.pointerId);
    const to = toCanvas(event.clientX, event.clientY);
    if (!dragging && Math.hypot(to[0] - from[0], to[1] - from[1]) < CLICK_PX) return;
    if (!dragging) ground();
    dragging = true;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId);
    if (other) pinch(from, to, other[1]);
    else if (event.buttons > 1 || event.ctrlKey || event.shiftKey || event.metaKey) {
      moveTo(turned(view.pose, (to[0] - from[0]) * TURN_DEG_A_PX, (from[1] - to[1]) * TURN_DEG_A_PX));
    } else drag(from, to, view.pose);
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    on(type, (event) => void pointers.delete(event.pointerId));
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    if (!controls.enabled) return;
    event.preventDefault();
    // Firefox counts in lines, and a trackpad's pinch arrives as small steps with Ctrl held.
    const deltaPx = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    const at = toCanvas(event.clientX, event.clientY);
    ground();
    drag(at, at, zoomed(view.pose, Math.exp(-clamp(deltaPx, -300, 300) / 500)));
  });
  on('keydown', (event) => {
    if (!controls.enabled || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const { centreX, centreY } = lensFor(view.pose);
    if (arrow && event.shiftKey) moveTo(turned(view.pose, arrow[0] * 10, arrow[1] * -5));
    else if (arrow)
      drag([centreX + arrow[0] * KEY_PAN_PX, centreY + arrow[1] * KEY_PAN_PX], [centreX, centreY], view.pose);
    else if (event.key === '+' || event.key === '=') controls.zoomBy(1.4);
    else if (event.key === '-' || event.key === '_') controls.zoomBy(1 / 1.4);
    else return;
    event.preventDefault();
  });

  const controls: MapControls = {
    enabled: true,
    zoomBy(factor) {
      ground();
      moveTo(zoomed(view.pose, factor));
    },
    dispose() {
      if (listening.signal.aborted) return;
      listening.abort();
      canvas.style.touchAction = before.touchAction;
      if (!before.focusable) canvas.removeAttribute('tabindex');
    },
  };
  return controls;
}
