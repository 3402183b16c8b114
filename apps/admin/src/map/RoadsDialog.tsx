import { Text } from '@mantine/core';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { Story } from 'storymap';
import { DEFAULT_ROUTER } from 'storymap/internal';
import { routeOnServer } from 'storymap/path';
import { useWorkspace } from '../editor/workspace.ts';
import { runJob } from '../jobs/run-job.ts';
import { TaskFooter } from '../jobs/TaskFooter.tsx';
import { useTask } from '../jobs/use-task.ts';
import { hostOf, useServices } from '../settings/preferences.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { counted } from '../ui/format.ts';
import { notifyWarnings } from '../ui/notify.tsx';

/** No router hears of a story before its editor has agreed here. */
export function RoadsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { story, folder, edit } = useWorkspace();
  const { router } = useServices();
  const task = useTask();
  const legs = story.path.waypoints.slice(1).filter(({ unrouted }) => unrouted).length;

  const tryOwnMaps = useEffectEvent(() =>
    task.run('Looking in the story’s own map', async (options) => {
      const path = await runJob('routeInRegion', story, { ...options, folder });
      if (!path) return;
      setPath(path);
      if (!path.waypoints.some(({ unrouted }) => unrouted)) onClose();
    }),
  );
  useEffect(() => void (story.region?.sources?.length && tryOwnMaps()), []);

  function setPath(path: Story['path']): void {
    edit((before) => (before.path === story.path ? { ...before, path } : before));
  }

  function ask(): void {
    void task.run('Asking for roads', async (options) => {
      const { story: routed, warnings } = await routeOnServer(story, { server: router, ...options });
      if (routed === story) throw new Error(warnings.join('\n'));
      setPath(routed.path);
      notifyWarnings(warnings);
      onClose();
    });
  }

  return (
    <Dialog guarded busy={Boolean(task.progress)} onClose={onClose} title="Find roads">
      <Text size="sm">
        The story’s maps have no road for {counted(legs, 'leg')}. The route planner at <b>{hostOf(router)}</b>{' '}
        can supply them. It is told where each of those legs starts and ends, and nothing else.
      </Text>
      {router === DEFAULT_ROUTER && (
        <Text size="xs" c="dimmed" mt={8}>
          FOSSGIS runs it for non-commercial use. To use another OSRM server, name it under Editor settings.
        </Text>
      )}
      <TaskFooter
        task={task}
        action={`Ask ${hostOf(router)}`}
        failureTitle="No road was found"
        onRun={ask}
        onClose={onClose}
      />
    </Dialog>
  );
}
