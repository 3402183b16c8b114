import { useEffect, useEffectEvent } from 'react';
import { saveByHand } from '../saving/save-by-hand.ts';
import type { StoryDocument } from '../storage/index.ts';
import { stepHistory } from './step-history.ts';

export const MODIFIER = /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

export const TYPED_INTO =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable], [role=menu]';

/** The usual Ctrl or Cmd keys everywhere. Z, X and S only while drawing: at other times they may be meant as text. */
export function useShortcuts(storyDocument: StoryDocument, drawing: boolean, showHelp: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = actionFor(event, drawing);
    if (!action) return;
    event.preventDefault();
    if (action === 'help') showHelp();
    else if (action === 'save') void saveByHand(storyDocument);
    else stepHistory(storyDocument, action);
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

/** Layouts with no Latin letters go by the key's place. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

function actionFor(event: KeyboardEvent, drawing: boolean): 'undo' | 'redo' | 'save' | 'help' | undefined {
  if (event.altKey || event.isComposing || !event.key || !(event.target instanceof Element)) return undefined;
  const withModifier = event.ctrlKey || event.metaKey;
  const key = keyOf(event);
  if (withModifier && key === 's' && !event.shiftKey) return 'save';
  // What is typed into a dialog or a search is no part of the story, and keeps the browser's own undo.
  if (document.querySelector('[aria-modal=true]') || event.target.matches('[type=search], [type=url]'))
    return undefined;
  if (withModifier) {
    if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
    return key === 'y' && event.ctrlKey ? 'redo' : undefined;
  }
  if (event.target.closest(TYPED_INTO)) return undefined;
  if (key === '?') return 'help';
  return drawing ? ({ z: 'undo', x: 'redo', s: 'save' } as const)[key] : undefined;
}
