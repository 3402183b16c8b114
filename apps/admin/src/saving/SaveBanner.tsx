import { Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWorkspace } from '../editor/workspace.ts';
import type { DocumentState } from '../storage/index.ts';
import { notify, notifyFailure } from '../ui/notify.tsx';
import { differences } from './differences.ts';
import { downloadRescueCopy } from './download-story.ts';

/** Says why the story is not saved, and offers every way out. */
export function SaveBanner({
  state: { status, message, story, theirs },
}: {
  state: DocumentState;
}): ReactNode {
  const { storyDocument } = useWorkspace();
  if (status !== 'error' && status !== 'conflict') return null;

  async function resolve(winner: 'mine' | 'theirs'): Promise<void> {
    try {
      await storyDocument.resolveConflict(winner);
      if (storyDocument.getState().status === 'saved')
        notify('The version you passed over is kept under “Earlier versions”.');
    } catch (error) {
      notifyFailure('The two versions could not be settled', error);
    }
  }

  const differing = theirs && differences(story, theirs);
  return (
    <Group
      role="alert"
      gap={10}
      px={16}
      py={10}
      bg="red.0"
      style={{ borderBottom: '1px solid var(--mantine-color-red-2)' }}
    >
      <IconAlertTriangle size={20} color="var(--mantine-color-red-6)" />
      <Text size="sm" flex="1 1 300px">
        {message}
        {differing && (
          <Text span display="block" size="xs" c="gray.7">
            They differ in {differing}.
          </Text>
        )}
      </Text>
      {status === 'conflict' ? (
        <>
          <Button size="xs" color="gray.9" onClick={() => resolve('mine')}>
            Keep mine
          </Button>
          {theirs && (
            <Button size="xs" variant="default" onClick={() => resolve('theirs')}>
              Use the other
            </Button>
          )}
        </>
      ) : (
        <>
          <Button size="xs" color="gray.9" onClick={storyDocument.saveNow}>
            Try again
          </Button>
          <Button size="xs" variant="default" onClick={() => downloadRescueCopy(storyDocument)}>
            Download a copy
          </Button>
        </>
      )}
    </Group>
  );
}
