import { useEffect, useEffectEvent } from 'react';
import { saveByHand } from '../saving/save-by-hand.ts';
import type { StoryDocument } from '../storage/index.ts';

const TYPED_INTO =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable], [role=menu]';

/** Z, X and S outside text fields; the usual Ctrl or Cmd keys everywhere in the story. */
export function useShortcuts(storyDocument: StoryDocument, showHelp: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    const { undo, redo } = storyDocument;
    void { undo, redo, save: () => saveByHand(storyDocument), help: showHelp }[action]();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

function actionFor(event: KeyboardEvent): 'undo' | 'redo' | 'save' | 'help' | undefined {
  if (event.altKey || event.isComposing || !event.key || !(event.target instanceof Element)) return undefined;
  const withModifier = event.ctrlKey || event.metaKey;
  // Layouts with no Latin letters go by the key's place.
  const key = (/^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
  if (withModifier && key === 's' && !event.shiftKey) return 'save';
  // What is typed into a dialog or a search is no part of the story, and keeps the browser's own undo.
  if (document.querySelector('[aria-modal=true]') || event.target.matches('[type=search], [type=url]'))
    return undefined;
  if (withModifier) {
    if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
    return key === 'y' && event.ctrlKey ? 'redo' : undefined;
  }
  if (event.target.closest(TYPED_INTO)) return undefined;
  return ({ z: 'undo', x: 'redo', s: 'save', '?': 'help' } as const)[key];
}
