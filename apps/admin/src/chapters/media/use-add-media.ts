import { useState } from 'react';
import { useWorkspace } from '../../editor/workspace.ts';
import { notifyFailure } from '../../ui/notify.tsx';
import { updateChapter } from '../edits.ts';
import { prepareMedia } from './prepare.ts';

export interface MediaAdding {
  busy: boolean;
  add: (files: File[]) => Promise<void>;
}

export function useAddMedia(chapterId: string): MediaAdding {
  const { edit, addFile } = useWorkspace();
  const [pending, setPending] = useState(0);
  return {
    busy: pending > 0,
    async add(files) {
      setPending((count) => count + 1);
      for (const file of files) {
        try {
          const { name, bytes, facts } = await prepareMedia(file);
          const media = { ...facts, src: await addFile(name, bytes) };
          edit((story) =>
            updateChapter(story, chapterId, (chapter) => ({ media: [...(chapter.media ?? []), media] })),
          );
        } catch (error) {
          notifyFailure(`${file.name} was not added`, error);
        }
      }
      setPending((count) => count - 1);
    },
  };
}
