import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { clearPath } from 'storymap/path';
import { useWorkspace } from '../editor/workspace.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { counted } from '../ui/format.ts';

export function ResetDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { story, edit } = useWorkspace();
  const stops = story.chapters.filter(({ waypoint }) => waypoint).length;

  function reset(): void {
    edit(clearPath);
    onClose();
  }

  return (
    <Dialog onClose={onClose} title="Erase the whole path?" width={420}>
      <Text size="sm">
        This removes {counted(story.path.waypoints.length, 'waypoint')}
        {stops > 0 && `, and leaves ${counted(stops, 'chapter')} without a stop`}. You can undo it.
      </Text>
      <Group justify="flex-end" gap={8} mt={20}>
        <Button data-autofocus variant="default" onClick={onClose}>
          Keep it
        </Button>
        <Button onClick={reset}>Erase the path</Button>
      </Group>
    </Dialog>
  );
}
