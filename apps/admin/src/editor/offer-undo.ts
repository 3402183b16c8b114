import type { StoryDocument } from '../storage/index.ts';
import { notifyUndoable } from '../ui/notify.tsx';

/** Offers to take back the edit just made, for as long as it is the last one. */
export function offerUndo(storyDocument: StoryDocument, message: string): void {
  const { story } = storyDocument.getState();
  const withdraw = notifyUndoable(message, storyDocument.undo);
  const stop = storyDocument.subscribe(() => {
    if (storyDocument.getState().story === story) return;
    withdraw();
    stop();
  });
}
