import { Group, Text, Tooltip } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconCircleDotted } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { DocumentState, Home } from '../storage/index.ts';

const LOOKS = {
  saved: { text: 'Saved', color: 'dimmed', Glyph: IconCheck },
  saving: { text: 'Saving…', color: 'dimmed', Glyph: IconCircleDotted },
  error: { text: 'Not saved', color: 'red', Glyph: IconAlertTriangle },
  conflict: { text: 'Not saved', color: 'red', Glyph: IconAlertTriangle },
};

export function SaveStatus({ home, status }: { home: Home; status: DocumentState['status'] }): ReactNode {
  const { text, color, Glyph } = LOOKS[status];
  const where =
    home.kind === 'folder'
      ? `Kept in the folder “${home.folderName}”`
      : 'Kept in this browser only. Download the story to back it up.';
  return (
    <Tooltip label={where}>
      <Group gap={4} wrap="nowrap" c={color} flex="none" w={80}>
        <Glyph size={14} />
        {/* Not announced, or it would talk over every word typed. Failures have their own alert. */}
        <Text size="xs" fw={500} role="status" aria-live="off" aria-label="Save status">
          {text}
        </Text>
      </Group>
    </Tooltip>
  );
}
