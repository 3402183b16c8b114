import { Group, Stack } from '@mantine/core';
import { useId, type ReactNode } from 'react';

interface Props {
  title: string;
  /** Stands at the end of the title's line. */
  action?: ReactNode;
  children?: ReactNode;
}

/** A titled part of a side panel. */
export function Section({ title, action, children }: Props): ReactNode {
  const id = useId();
  return (
    <Stack
      component="section"
      aria-labelledby={id}
      gap={10}
      p={16}
      style={{ borderTop: '1px solid var(--rule)' }}
    >
      <Group justify="space-between" wrap="nowrap" mih={22}>
        <h2 id={id} className="eyebrow">
          {title}
        </h2>
        {action}
      </Group>
      {children}
    </Stack>
  );
}
