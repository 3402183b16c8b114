import { Box, Group, Skeleton, Stack } from '@mantine/core';
import { IconPhotoPlus } from '@tabler/icons-react';
import { Suspense, lazy, useEffect, useState, type ReactNode } from 'react';
import type { TaskOptions } from 'storymap/city';
import type { ColumnRole } from 'storymap/path';
import { runJob } from '../jobs/run-job.ts';
import { TaskFooter } from '../jobs/TaskFooter.tsx';
import { useTask } from '../jobs/use-task.ts';
import type { Inputs, RouteFile, RouteOutline } from '../start/inputs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { DropZone } from '../ui/DropZone.tsx';
import { Failure } from '../ui/Notice.tsx';
import { Account, hideAccount } from './Account.tsx';
import { Addresses } from './Addresses.tsx';
import { ColumnRoles, withRole } from './ColumnRoles.tsx';
import classes from './Import.module.css';
import { StopList } from './StopList.tsx';

const StopsMap = lazy(() => import('./StopsMap.tsx'));

/** A bare track has nothing to check. */
export function needsPreview(route: RouteOutline | undefined): boolean {
  return !!route && (route.stops.length > 0 || route.account.columns.length > 0 || !!route.problem);
}

/** Whether the file is at fault itself, so that no choice in the preview can help. */
export function isHopeless({ problem, account, stops, loose }: RouteOutline): boolean {
  return !!problem && account.columns.length === 0 && stops.length === 0 && !loose;
}

interface Props {
  inputs: Inputs;
  onDone: (inputs: Inputs) => void;
  onClose: () => void;
}

/** What a file would become, shown before anything is fetched or replaced. */
export function RoutePreview({ inputs: given, onDone, onClose }: Props): ReactNode {
  const [inputs, setInputs] = useState(given);
  const route = inputs.route!;
  /** The roles as they were last set, ahead of the reading that follows. */
  const [pending, setPending] = useState<Record<string, ColumnRole>>();
  const task = useTask();
  useEffect(hideAccount, []);
  const roles =
    (task.progress && pending) ||
    Object.fromEntries(route.account.columns.map(({ name, role }) => [name, role]));

  async function reread(choices: Partial<RouteFile>, options: TaskOptions, files?: File[]): Promise<void> {
    setInputs(
      await runJob('readInputs', { files, to: { ...inputs, route: { ...route, ...choices } } }, options),
    );
  }
  function change(choices: Partial<RouteFile>, files?: File[]): void {
    setPending(choices.roles);
    void task.run('Reading', (options) => reread(choices, options, files));
  }

  return (
    <Dialog guarded title={`Check ${route.file.name}`} width={980} onClose={onClose}>
      <Group align="start" gap={20}>
        <Stack flex="1 1 380px" miw={0} gap={10} className={classes.overview}>
          <Box h="clamp(180px, 100dvh - 460px, 380px)">
            <Suspense fallback={<Skeleton h="100%" animate={false} />}>
              <StopsMap route={route} />
            </Suspense>
          </Box>
          <StopList
            route={route}
            onReject={(address) => change({ found: new Map(route.found).set(address, undefined) })}
          />
        </Stack>
        <Stack flex="1 1 340px" miw={0} gap={14}>
          {task.failure && <Failure>{task.failure}</Failure>}
          <Addresses route={route} task={task} onFound={(found, options) => reread({ found }, options)} />
          {route.problem ? (
            !route.stops.some(({ address }) => address) && <Failure>{route.problem}</Failure>
          ) : (
            <Account name={route.file.name} account={route.account} warnings={route.warnings} />
          )}
          {(route.loose || route.lacksFiles) && (
            <DropZone
              icon={IconPhotoPlus}
              title={route.loose ? 'Add photos or a GPS track' : 'Add the files that it names'}
              hint={route.loose ? 'A track places photos by their time' : 'Pictures, sound or video'}
              onFiles={(files) => change({}, files)}
            />
          )}
          <ColumnRoles
            columns={route.account.columns}
            roles={roles}
            onChange={(name, role) => change({ roles: withRole(roles, name, role) })}
          />
        </Stack>
      </Group>
      <TaskFooter
        task={{ ...task, failure: undefined }}
        action="Continue"
        failureTitle=""
        disabled={Boolean(route.problem)}
        onRun={() => onDone(inputs)}
        onClose={onClose}
      />
    </Dialog>
  );
}
