import { Button, Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconArrowLeft, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Layer } from 'storymap/layers';
import { chapterName } from '../chapters/edits.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { notifyUndoable } from '../ui/notify.tsx';
import { Section } from '../ui/Section.tsx';
import { BuildingsFields, OverlayFields } from './DataFields.tsx';
import { deleteLayer, showLayerIn } from './edits.ts';
import { Failures } from './fields.tsx';
import { layerName } from './kinds.ts';
import { ArcsFields, PinsFields } from './MarkFields.tsx';
import { ModelFields, TilesetFields } from './ModelFields.tsx';
import { useLayerEdit } from './use-layer-edit.ts';
import { useLayersOnMap } from './use-layers-on-map.ts';

export function LayerForm({ layer, onClose }: { layer: Layer; onClose: () => void }): ReactNode {
  const { story, edit, undo } = useWorkspace();
  const change = useLayerEdit(layer);
  const failures = useLayersOnMap({ layers: layer.src === '' ? [] : [layer.id] });

  function remove(): void {
    edit((before) => deleteLayer(before, layer.id));
    notifyUndoable(`Deleted “${layerName(layer)}”`, undo);
  }

  return (
    <>
      <Group justify="space-between" p={8} pb={0}>
        <Button
          autoFocus
          variant="subtle"
          color="gray"
          size="compact-sm"
          h={32}
          leftSection={<IconArrowLeft size={16} />}
          onClick={onClose}
        >
          All layers
        </Button>
        <IconButton icon={IconTrash} label="Delete layer" onClick={remove} />
      </Group>
      <Stack gap={10} p={16} pt={8}>
        <TextInput
          label="Name in the legend"
          dir="auto"
          value={layer.title ?? ''}
          onChange={({ target: { value } }) => change({ title: value || undefined }, 'title')}
        />
        <Failures messages={failures} />
      </Stack>
      <KindFields layer={layer} />
      <Section title="Shown in">
        {story.chapters.map((chapter) => (
          <Checkbox
            key={chapter.id}
            label={chapterName(chapter)}
            checked={!!chapter.layers?.includes(layer.id)}
            onChange={({ target: { checked } }) =>
              edit((before) => showLayerIn(before, chapter.id, layer.id, checked))
            }
          />
        ))}
        {!story.chapters.some(({ layers }) => layers?.includes(layer.id)) && (
          <Text size="xs" c="dimmed">
            Until a chapter shows it, readers find this layer only in Explore.
          </Text>
        )}
      </Section>
      <Section title="Credit">
        <TextInput
          aria-label="Credit"
          placeholder="Who made the data. Shown on the map."
          dir="auto"
          value={layer.attribution ?? ''}
          onChange={({ target: { value } }) => change({ attribution: value || undefined }, 'credit')}
        />
      </Section>
    </>
  );
}

function KindFields({ layer }: { layer: Layer }): ReactNode {
  switch (layer.type) {
    case 'buildings':
      return <BuildingsFields layer={layer} />;
    case 'overlay':
      return <OverlayFields layer={layer} />;
    case 'pins':
      return <PinsFields layer={layer} />;
    case 'arcs':
      return <ArcsFields layer={layer} />;
    case 'model':
      return <ModelFields layer={layer} />;
    case 'tileset':
      return <TilesetFields layer={layer} />;
  }
}
