import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { hostOf, useServices } from '../settings/preferences.ts';
import { Failure } from '../ui/Notice.tsx';
import { useCatchFocus } from '../ui/use-catch-focus.ts';
import type { Task } from './use-task.ts';

interface Props {
  task: Task;
  /** What the main button says. */
  action: string;
  failureTitle: string;
  /** What else to try after a failure. */
  advice?: string;
  disabled?: boolean;
  onRun: () => void;
  /** Does the work without Overpass. It is offered once that has failed. */
  onRunPlain?: () => void;
  onClose: () => void;
}

/** The foot of a dialog that starts long work: its buttons, then its progress or its failure. */
export function TaskFooter({
  task,
  action,
  failureTitle,
  advice,
  disabled,
  onRun,
  onRunPlain,
  onClose,
}: Props): ReactNode {
  const { progress, failure } = task;
  const { region } = useServices();
  const offersPlain = task.isServerDown && onRunPlain && region;
  const cancel = useCatchFocus<HTMLButtonElement>(Boolean(progress));
  return (
    <Stack gap={12} pos="sticky" bottom={0} bg="white" pt={16} pb={24} mb={-24} style={{ zIndex: 2 }}>
      {failure && (
        <Failure title={failureTitle}>
          {failure}
          {offersPlain
            ? `\nA plainer city can be cut from ${hostOf(region)} instead: the same streets and buildings, without roof shapes or colours. You can refresh it later.`
            : advice && `\n${advice}`}
        </Failure>
      )}
      <Group justify="flex-end" gap={8} wrap="nowrap">
        {progress && (
          <Stack gap={6} flex={1} mr={12}>
            <Text size="sm" role="status" lh={1.2}>
              {progress.step}…
            </Text>
            <Progress
              size={6}
              aria-label={progress.step}
              value={(progress.fraction ?? 1) * 100}
              animated={progress.fraction === undefined}
              color={progress.fraction === undefined ? 'route.3' : 'route'}
            />
          </Stack>
        )}
        <Button
          ref={cancel}
          variant="default"
          disabled={task.committed}
          onClick={progress ? task.cancel : onClose}
        >
          Cancel
        </Button>
        {offersPlain && (
          <Button variant="default" onClick={onRunPlain}>
            Use a plainer city
          </Button>
        )}
        {!progress && (
          <Button data-autofocus disabled={disabled} onClick={onRun}>
            {failure ? 'Try again' : action}
          </Button>
        )}
      </Group>
    </Stack>
  );
}
