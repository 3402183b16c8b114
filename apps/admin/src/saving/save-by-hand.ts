import type { StoryDocument } from '../storage/index.ts';
import { notify } from '../ui/notify.tsx';

/** There is seldom anything left to save, but whoever asks deserves an answer. A failure has its banner. */
export async function saveByHand(storyDocument: StoryDocument): Promise<void> {
  await storyDocument.saveNow();
  if (storyDocument.getState().status === 'saved') notify('All your changes are stored.');
}
