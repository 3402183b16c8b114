import { useEffect, useEffectEvent } from 'react';
import { clearPath, closeLoop, deleteWaypoint, reversePath, setPathMode } from 'storymap/path';
import { counted } from '../ui/format.ts';
import { notify } from '../ui/notify.tsx';
import { MODES } from './modes.ts';
import { handleOf } from './tools/aim.ts';
import type { Desk } from './tools/types.ts';

export interface PathCommands {
  /** From the keyboard, drawing also takes the focus to the map. */
  toggleDrawing(byKeyboard: boolean): void;
  reverse(): void;
  close(): void;
  reset(): void;
  remove(waypoint: string): void;
  deselect(): void;
  /** Gives every leg the toolbar's travel mode. */
  applyMode(): void;
}

const TYPED_INTO =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable], [role=menu]';

/** The edits that a button or a key makes in one step, and their keys. */
export function usePathCommands(
  desk: Desk | undefined,
  {
    root,
    selected,
    setDrawing,
  }: { root: HTMLElement | null; selected?: string; setDrawing: (on: boolean) => void },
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
      reset() {
        if (waypoints.length === 0) return;
        const freed = story.chapters.filter(({ waypoint }) => waypoint).length;
        commit(clearPath(story), 'Path reset');
        select(undefined);
        notify(
          `The path is reset${freed ? `, and ${counted(freed, 'chapter')} kept without a stop` : ''}. Undo (Z) brings it back.`,
        );
      },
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
    // Layouts with no Latin letters go by the key's place.
    const key = (/^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
    const onMap = target === document.body || root.contains(target);
    const doomed = onMap && (handleOf(target)?.dataset.waypoint ?? selected);
    if (key === 'd') commands.toggleDrawing(true);
    else if (key === 'r') commands.reset();
    else if (key === 'escape' && selected) commands.deselect();
    else if (key === 'escape' && desk.drawing) setDrawing(false);
    else if ((key === 'delete' || key === 'backspace') && doomed) commands.remove(doomed);
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  return commands;
}
