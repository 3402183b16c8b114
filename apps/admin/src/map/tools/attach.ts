import { pointOf } from './aim.ts';
import { previewAtRest, resting } from './resting.ts';
import type { Desk, Point, ToolState } from './types.ts';

export interface Tools {
  /** Shows anew what a click would do, after the camera, the mode or the story has changed. */
  refresh(): void;
  /** Drops a gesture that has hold of a part of the path. */
  cancel(): void;
  dispose(): void;
}

/** Feeds the pointer and the keyboard to the current tool state. `stage` holds the canvas and the handles. */
export function attachTools(stage: HTMLElement, getDesk: () => Desk): Tools {
  const { view } = getDesk();
  const stop = new AbortController();
  let state = resting;
  let aim: Point | 'keyboard' | undefined;

  function refresh(): void {
    if (state === resting) getDesk().show(previewAtRest(getDesk(), aim));
  }
  function enter(next: ToolState | 'rest' | void): void {
    if (!next) return;
    state = next === 'rest' ? resting : next;
    refresh();
  }
  function on<Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    // In the capture phase, to come before the map's own controls.
    target.addEventListener(type, listener as EventListener, { capture: true, signal: stop.signal });
  }
  function track(event: PointerEvent): void {
    const hovers = event.target === view.canvas && event.buttons === 0 && event.pointerType !== 'touch';
    aim = hovers ? pointOf(event) : undefined;
  }

  on(stage, 'pointerdown', (event) => {
    track(event);
    enter(state.down?.(getDesk(), event));
    if (state.holdsPointer) event.stopPropagation();
  });
  on(window, 'pointermove', (event) => {
    const wasAiming = aim;
    track(event);
    if (event.isPrimary) enter(state.move?.(getDesk(), event));
    if (aim || wasAiming) refresh();
  });
  on(window, 'pointerup', (event) => {
    track(event);
    if (event.isPrimary) enter(state.up?.(getDesk(), event));
  });
  on(window, 'pointercancel', () => enter('rest'));
  on(stage, 'pointerleave', (event) => {
    if (event.target !== stage || aim === 'keyboard') return;
    aim = undefined;
    refresh();
  });
  on(window, 'keydown', (event) => {
    if (event.key === 'Escape' && state !== resting) {
      event.stopPropagation();
      return enter('rest');
    }
    if (event.target === view.canvas && event.key.startsWith('Arrow')) aim = 'keyboard';
    // With the mouse on the map, Enter must not set a waypoint where nothing was shown.
    if (event.target === view.canvas && event.key === 'Enter' && aim !== 'keyboard') {
      aim = 'keyboard';
      return refresh();
    }
    if (!event.ctrlKey && !event.metaKey && !event.altKey) enter(state.key?.(getDesk(), event));
  });
  on(stage, 'focus', (event) => {
    if (event.target === view.canvas && view.canvas.matches(':focus-visible')) aim ??= 'keyboard';
    refresh();
  });
  on(stage, 'blur', () => {
    if (aim === 'keyboard') aim = undefined;
    enter(state.blur?.(getDesk()));
    refresh();
  });
  const stopFollowing = view.onDraw(() => aim && refresh());

  return {
    refresh,
    cancel: () => enter(state.holdsPointer || state.blur ? 'rest' : undefined),
    dispose() {
      stop.abort();
      stopFollowing();
    },
  };
}
