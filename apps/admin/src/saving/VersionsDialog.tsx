import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { messageOf } from 'storymap/internal';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import type { Version } from '../storage/index.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { counted, formatMoment } from '../ui/format.ts';
import { Failure, Waiting } from '../ui/Notice.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

export function VersionsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { storyDocument } = useWorkspace();
  const { value: versions, error } = useLoaded(storyDocument.versions, [storyDocument]);

  async function restore({ id, keptAt }: Version): Promise<void> {
    try {
      await storyDocument.restore(id);
      onClose();
      offerUndo(storyDocument, `Restored the version from ${formatMoment(keptAt)}`);
    } catch (failure) {
      notifyFailure('That version could not be restored', failure);
    }
  }

  return (
    <Dialog onClose={onClose} title="Earlier versions" width={520}>
      <Text size="sm" c="dimmed" mb={12}>
        {versions?.length === 0
          ? 'None yet. Versions are kept as you work, and whenever one would be overwritten.'
          : 'Restoring one loses nothing: the story as it is now joins this list.'}
      </Text>
      {error ? <Failure>{messageOf(error)}</Failure> : !versions && <Waiting label="Looking" height={80} />}
      {versions?.map((version) => (
        <Group key={version.id} wrap="nowrap" py={10} style={{ borderTop: '1px solid var(--rule)' }}>
          <div style={{ flex: 1, minWidth: 0 }}>
            <Text size="sm" fw={600} truncate>
              {version.title || 'Untitled story'}
            </Text>
            <Text size="xs" c="dimmed">
              {counted(version.chapters, 'chapter')} · kept {formatMoment(version.keptAt)}
            </Text>
          </div>
          <Button
            size="xs"
            variant="default"
            aria-label={`Restore the version from ${formatMoment(version.keptAt)}`}
            onClick={() => restore(version)}
          >
            Restore
          </Button>
        </Group>
      ))}
    </Dialog>
  );
}
