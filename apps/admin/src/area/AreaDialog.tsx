import { Stack } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { TaskFooter } from '../jobs/TaskFooter.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { AreaFields } from './AreaFields.tsx';
import type { AreaChoice } from './box.ts';

interface Props extends ComponentProps<typeof TaskFooter> {
  title: string;
  /** Absent where there is no box to choose. */
  box?: AreaChoice;
  children: ReactNode;
}

/** The choices before a bake, beside the map of its box, and then its progress. */
export function AreaDialog({ title, box, children, ...footer }: Props): ReactNode {
  const busy = Boolean(footer.task.progress);
  return (
    <Dialog guarded busy={busy} title={title} width={box ? 940 : 500} onClose={footer.onClose}>
      <Stack gap={14} inert={busy} opacity={busy ? 0.6 : 1}>
        {box ? <AreaFields {...box}>{children}</AreaFields> : children}
      </Stack>
      <TaskFooter {...footer} />
    </Dialog>
  );
}
