import { useState, type DragEvent } from 'react';
import { droppedFiles } from './dropped-files.ts';
import { notify, notifyFailure } from './notify.tsx';

interface DropTarget {
  'data-dropping'?: true;
  onDragOver: (event: DragEvent) => void;
  onDragLeave: () => void;
  onDrop: (event: DragEvent) => void;
}

/** Props that make an element take dropped files and folders. Of nested targets, the innermost gets them. */
export function useFileDrop(onFiles: (files: File[]) => void): DropTarget {
  const [over, setOver] = useState(false);
  return {
    'data-dropping': over || undefined,
    onDragOver(event) {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      if (event.dataTransfer.files.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      droppedFiles(event.dataTransfer)
        .then((files) => (files.length > 0 ? onFiles(files) : notify('That folder is empty.')))
        .catch((error) => notifyFailure('That could not be read', error));
    },
  };
}
