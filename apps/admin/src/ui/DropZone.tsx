import { FileButton, Loader, Text, UnstyledButton } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import classes from './DropZone.module.css';
import { useFileDrop } from './use-file-drop.ts';

interface Props {
  icon: Icon;
  title: string;
  hint: string;
  accept?: string;
  busy?: boolean;
  onFiles: (files: File[]) => void;
}

/** A button that opens the file chooser and takes dropped files too. */
export function DropZone({ icon: Glyph, title, hint, accept, busy, onFiles }: Props): ReactNode {
  const drop = useFileDrop(onFiles);
  const reset = useRef<() => void>(null);
  function choose(files: File[]): void {
    if (files.length > 0) onFiles(files);
    // So that the same file can be chosen again once it is mended.
    reset.current?.();
  }
  return (
    <FileButton
      multiple
      accept={accept}
      onChange={choose}
      resetRef={reset}
      inputProps={{ 'aria-label': title }}
    >
      {(button) => (
        <UnstyledButton {...button} {...drop} className={classes.zone} aria-busy={busy}>
          {busy ? <Loader size={22} /> : <Glyph size={22} stroke={1.5} />}
          <span>
            <Text span display="block" size="sm" fw={600}>
              {title}
            </Text>
            <Text span display="block" size="xs" c="dimmed">
              {hint}
            </Text>
          </span>
        </UnstyledButton>
      )}
    </FileButton>
  );
}
