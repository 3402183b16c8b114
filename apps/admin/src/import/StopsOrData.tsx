import { Stack, Text, UnstyledButton } from '@mantine/core';
import { IconBuildingCommunity, IconMapPins, IconRoute, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { useTask } from '../jobs/use-task.ts';
import { useAddLayer } from '../layers/use-add-layer.ts';
import type { RouteOutline } from '../start/inputs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import zone from '../ui/DropZone.module.css';
import { Failure } from '../ui/Notice.tsx';

interface Props {
  route: RouteOutline;
  onStops: () => void;
  onClose: () => void;
}

/** Asks what a file that was dropped on an open story is for. */
export function StopsOrData({ route: { file, isTable, bbox }, onStops, onClose }: Props): ReactNode {
  const { storyDocument, openTab } = useWorkspace();
  const layers = useAddLayer();
  const task = useTask();

  function addAsData(asPoints: boolean): void {
    void task.run('Reading', async () => {
      await layers.addFile(file, asPoints);
      onClose();
      openTab('layers');
      offerUndo(
        storyDocument,
        `${file.name} is a layer now. Switch it on in the chapters that should show it.`,
      );
    });
  }

  const choice = (Glyph: Icon, title: string, hint: string, onClick: () => void): ReactNode => (
    <UnstyledButton
      className={zone.zone}
      style={{ borderStyle: 'solid' }}
      disabled={Boolean(task.progress)}
      onClick={onClick}
    >
      <Glyph size={22} stroke={1.5} />
      <span>
        <Text span display="block" size="sm" fw={600}>
          {title}
        </Text>
        <Text span display="block" size="xs" c="dimmed">
          {hint}
        </Text>
      </span>
    </UnstyledButton>
  );
  return (
    <Dialog title={`What is ${file.name}?`} onClose={onClose}>
      <Stack gap={8}>
        {choice(
          IconRoute,
          'Stops of the story',
          'They become the path and its chapters. You check them first.',
          onStops,
        )}
        {(!isTable || bbox) &&
          choice(
            IconMapPins,
            'Data to show on the map',
            'It becomes a layer, and the path stays as it is.',
            () => addAsData(Boolean(isTable)),
          )}
        {isTable &&
          choice(
            IconBuildingCommunity,
            'Data about buildings',
            'Each row colours a building, found by its id or its position.',
            () => addAsData(false),
          )}
        {task.failure && <Failure title="The layer was not added">{task.failure}</Failure>}
      </Stack>
    </Dialog>
  );
}
