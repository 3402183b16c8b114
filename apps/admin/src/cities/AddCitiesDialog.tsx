import { Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { messageOf, planCities, wait, type FailedCity } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import { runJob } from '../jobs/run-job.ts';
import { TaskFooter } from '../jobs/TaskFooter.tsx';
import { isServerDown, useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import { NO_INPUTS } from '../start/inputs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { notifyWarnings } from '../ui/notify.tsx';
import { installCity } from './install.ts';
import { PlanList } from './PlanList.tsx';

/** Overpass lets a slot cool down after each request. */
const PAUSE_MS = 1000;

/** Fetches the cities that a journey's stops lack, one after another. Each is kept as soon as it is there. */
export function AddCitiesDialog({
  failed: given = [],
  onClose,
}: {
  failed?: FailedCity[];
  onClose: () => void;
}): ReactNode {
  const workspace = useWorkspace();
  const { story, storyDocument, folder } = workspace;
  const services = useServices();
  const task = useTask();
  const [failed, setFailed] = useState(given);
  const [planned, setPlanned] = useState(() =>
    given.length > 0 ? given.map(({ city }) => city) : planCities(story),
  );

  function run(plainFrom?: string): void {
    setFailed([]);
    void task.run('Getting ready', async ({ signal, onProgress }) => {
      const wanted = planned.filter((city) => city.wanted);
      const failures: FailedCity[] = [];
      for (const [index, city] of wanted.entries()) {
        const which = `${city.name} (${index + 1} of ${wanted.length})`;
        try {
          if (index > 0) await wait(PAUSE_MS, signal);
          const atHand = {
            story: storyDocument.getState().story,
            takenPaths: await storyDocument.listFiles(),
          };
          const order = {
            ...atHand,
            planned: city,
            inputs: NO_INPUTS,
            overpass: services.overpass,
            plainFrom,
          };
          const made = await runJob('makeCity', order, {
            folder,
            signal,
            onProgress: ({ step, fraction }) => onProgress({ step: `${which}: ${step}`, fraction }),
          });
          await installCity(workspace, made);
          notifyWarnings(made.warnings);
          setPlanned((before) => before.filter(({ id }) => id !== city.id));
        } catch (error) {
          signal.throwIfAborted();
          failures.push({ city, message: messageOf(error), isServerFault: isServerDown(error) });
          // It has had its retries, and the other cities would fare no better.
          if (isServerDown(error)) break;
        }
      }
      setFailed(failures);
      if (failures.length === 0) onClose();
    });
  }

  const reasons = [...new Set(failed.map(({ message }) => message))].map((message) => {
    const names = failed.filter((each) => each.message === message).map(({ city }) => city.name);
    return `${names.join(', ')}: ${message}`;
  });
  const isBusy = Boolean(task.progress);
  return (
    <Dialog guarded busy={isBusy} title="Add 3D detail" width={560} onClose={onClose}>
      <Stack gap={14} inert={isBusy} opacity={isBusy ? 0.6 : 1}>
        <Text size="sm" c="dimmed">
          The story is saved, and plays without these places in 3D. You can add them now, or later under Map.
        </Text>
        <PlanList cities={planned} onChange={setPlanned} />
      </Stack>
      <TaskFooter
        task={{
          ...task,
          failure: reasons.join('\n'),
          isServerDown: failed.some(({ isServerFault }) => isServerFault),
        }}
        action="Fetch and build"
        failureTitle="Not fetched"
        disabled={!planned.some(({ wanted }) => wanted)}
        onRun={() => run()}
        onRunPlain={() => run(services.region)}
        onClose={onClose}
      />
    </Dialog>
  );
}
