import { Loader } from '@mantine/core';
import { IconAlertTriangleFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { messageOf } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import classes from './Panels.module.css';

/** Work on the map's data that goes on behind the editing, and what has gone wrong with it. */
export function MapStatus(): ReactNode {
  const { story, cities, baking, region, openDialog, openTab } = useWorkspace();
  const { progress, failure, committed } = region.task;
  const broken = cities?.find(({ error, graph }) => error || !graph);

  if (baking.isBaking) return <Line isBusy>Updating the map…</Line>;
  if (broken) {
    const name = story.cities ? `The 3D city of ${broken.entry.name ?? broken.entry.id}` : 'The 3D city';
    return (
      <Line action={['Build it again', () => openDialog({ name: 'refresh', city: broken.entry.id })]}>
        {name} is {broken.city ? 'damaged' : 'missing'}. Your path and chapters are not affected.
      </Line>
    );
  }
  if (baking.failure) {
    return (
      <Line action={['Try again', baking.retry]}>
        The map could not be updated. {messageOf(baking.failure)}
      </Line>
    );
  }
  if (progress) {
    const percent = progress.fraction === undefined ? '' : ` ${Math.round(progress.fraction * 100)} %`;
    return (
      <Line isBusy action={committed ? undefined : ['Cancel', region.cancel]}>
        {progress.step}…<span aria-hidden>{percent}</span>
      </Line>
    );
  }
  return (
    failure && <Line action={['Details', () => openTab('map')]}>The surroundings could not be fetched.</Line>
  );
}

function Line({
  isBusy,
  action,
  children,
}: {
  isBusy?: boolean;
  action?: [label: string, run: () => void];
  children: ReactNode;
}): ReactNode {
  return (
    <p className={isBusy ? classes.busy : classes.problem}>
      {isBusy ? <Loader size={13} color="gray" /> : <IconAlertTriangleFilled size={15} aria-hidden />}
      <span>{children}</span>
      {action && (
        <button type="button" onClick={action[1]}>
          {action[0]}
        </button>
      )}
    </p>
  );
}
