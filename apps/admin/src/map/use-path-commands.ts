import { useEffect, useEffectEvent } from 'react';
import { closeLoop, deleteBend, deleteWaypoint, reversePath, setPathMode } from 'storymap/path';
import { TYPED_INTO, keyOf } from '../editor/use-shortcuts.ts';
import { notify } from '../ui/notify.tsx';
import { MODES } from './modes.ts';
import { handleOf } from './tools/aim.ts';
import { bendOf } from './tools/moves.ts';
import type { Desk } from './tools/types.ts';

export interface PathCommands {
  /** From the keyboard, drawing also takes the focus to the map. */
  toggleDrawing(byKeyboard: boolean): void;
  reverse(): void;
  close(): void;
  reset(): void;
  remove(waypoint: string): void;
  unbend(legTo: string, index: number): void;
  deselect(): void;
  /** Gives every leg the toolbar's travel mode. */
  applyMode(): void;
}

/** The edits that a button or a key makes in one step, and their keys. */
export function usePathCommands(
  desk: Desk | undefined,
  {
    root,
    selected,
    setDrawing,
    askToReset,
  }: {
    root: HTMLElement | null;
    selected?: string;
    setDrawing: (on: boolean) => void;
    askToReset: () => void;
  },
): PathCommands | undefined {
  const commands = desk && commandsFor(desk);

  function commandsFor({ view, story, graph, by, drawing, commit, select }: Desk): PathCommands {
    const { waypoints } = story.path;
    const focusOn = (id: string | undefined): void => {
      if (!root?.contains(document.activeElement)) return;
      const handle = id && root.querySelector<HTMLElement>(`[data-waypoint="${CSS.escape(id)}"]`);
      (handle || view.canvas).focus();
    };
    return {
      toggleDrawing(byKeyboard) {
        setDrawing(!drawing);
        select(undefined);
        if (byKeyboard && !drawing) view.canvas.focus();
      },
      reverse: () => commit(reversePath(story, { graph }), 'Path reversed'),
      close() {
        commit(closeLoop(story, { graph, by }), 'Loop closed');
        setDrawing(false);
      },
      reset: () => void (waypoints.length > 0 && askToReset()),
      remove(id) {
        const index = waypoints.findIndex((each) => each.id === id);
        focusOn((waypoints[index - 1] ?? waypoints[index + 1])?.id);
        commit(deleteWaypoint(story, id, { graph }), 'Waypoint deleted');
        select(undefined);
        if (story.chapters.some(({ waypoint }) => waypoint === id)) {
          notify(
            waypoints.length > 1
              ? 'Its chapter moved to the nearest waypoint.'
              : 'Its chapter is kept as an overview.',
          );
        }
      },
      unbend(legTo, index) {
        focusOn(legTo);
        commit(deleteBend(story, legTo, index), 'Bend removed');
      },
      deselect() {
        focusOn(selected);
        select(undefined);
      },
      applyMode() {
        commit(setPathMode(story, by, { graph }), `The whole path goes ${MODES[by].phrase}`);
      },
    };
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { target } = event;
    if (!desk || !commands || !root || !(target instanceof Element) || !event.key) return;
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || event.defaultPrevented) return;
    if (root.closest('[inert]') || document.querySelector('[aria-modal=true]')) return;
    if (event.key === 'Escape' && desk.picking) return desk.picking.onDone();
    if (target.closest(TYPED_INTO) || desk.picking) return;
    const key = keyOf(event);
    const onMap = target === document.body || root.contains(target);
    const doomed = onMap && (handleOf(target)?.dataset.waypoint ?? selected);
    const bend = target instanceof HTMLElement && bendOf(target);
    if (key === 'd' && (desk.drawing || !document.querySelector(`[role=tabpanel] :is(${TYPED_INTO})`)))
      commands.toggleDrawing(true);
    else if (key === 'r' && desk.drawing) commands.reset();
    else if (key === 'escape' && selected) commands.deselect();
    else if (key === 'escape' && desk.drawing) setDrawing(false);
    else if ((key === 'delete' || key === 'backspace') && bend) commands.unbend(...bend);
    else if ((key === 'delete' || key === 'backspace') && doomed) commands.remove(doomed);
    else return;
    event.preventDefault();
  });
  // Whoever starts to write has finished with the path: a click or a Backspace must not change it.
  const onFocus = useEffectEvent(({ target }: FocusEvent) => {
    if (!(target instanceof Element) || !target.matches(TYPED_INTO) || root?.contains(target)) return;
    setDrawing(false);
    desk?.select(undefined);
  });
  useEffect(() => {
    const stop = new AbortController();
    addEventListener('keydown', (event) => onKey(event), stop);
    addEventListener('focusin', (event) => onFocus(event), stop);
    return () => stop.abort();
  }, []);

  return commands;
}
