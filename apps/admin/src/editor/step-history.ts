import { differences } from '../saving/differences.ts';
import type { StoryDocument } from '../storage/index.ts';
import { notifyLatest } from '../ui/notify.tsx';

/** Undoes or redoes, and says what changed, as that may be out of sight. */
export function stepHistory(storyDocument: StoryDocument, step: 'undo' | 'redo'): void {
  const before = storyDocument.getState().story;
  storyDocument[step]();
  const changed = differences(before, storyDocument.getState().story);
  if (changed) notifyLatest('history', `${step === 'undo' ? 'Undid' : 'Redid'} a change to ${changed}`);
}
