import { slug } from 'storymap/internal';
import { serializeStory } from 'storymap/publish';
import type { StoryDocument } from '../storage/index.ts';
import { download } from '../ui/files.ts';
import { notifyFailure } from '../ui/notify.tsx';

export async function downloadStoryZip(storyDocument: StoryDocument): Promise<void> {
  const name = slug(storyDocument.getState().story.title) || 'untitled';
  try {
    download(`${name}-story.zip`, await storyDocument.exportZip(), 'application/zip');
  } catch (error) {
    notifyFailure('The story could not be downloaded', error);
  }
}

/** For when nothing can be saved: every file if they can still be read, else at least the words and the path. */
export async function downloadRescueCopy(storyDocument: StoryDocument): Promise<void> {
  const { story } = storyDocument.getState();
  try {
    download(
      `${slug(story.title) || 'untitled'}-story.zip`,
      await storyDocument.exportZip(),
      'application/zip',
    );
  } catch {
    download('story.json', serializeStory(story), 'application/json');
  }
}
