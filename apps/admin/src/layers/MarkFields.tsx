import { Button, FileButton, Group, Paper, Select, Stack, Text, TextInput } from '@mantine/core';
import { IconPhoto, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { greatCircleM, type EarthHit } from 'storymap/internal';
import type { LayerOf, Pin } from 'storymap/layers';
import { chapterName, patched } from '../chapters/edits.ts';
import { prepareMedia } from '../chapters/media/prepare.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { formatDistance } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { notify, notifyFailure } from '../ui/notify.tsx';
import { Section } from '../ui/Section.tsx';
import { ColorField } from './fields.tsx';
import { PickButton, positionOf } from './PickButton.tsx';
import { useLayerEdit } from './use-layer-edit.ts';

export function PinsFields({ layer }: { layer: LayerOf<'pins'> }): ReactNode {
  const { story, addFile } = useWorkspace();
  const change = useLayerEdit(layer);
  const setPin = (index: number, fields: Partial<Pin>, field?: string): void =>
    change(
      ({ pins }) => ({ pins: pins.map((pin, at) => (at === index ? patched(pin, fields) : pin)) }),
      field,
    );
  const addPin = (hit: EarthHit): void =>
    change(({ pins }) => ({
      pins: [
        ...pins,
        { at: positionOf(hit), label: String(hit.building?.properties.name ?? `Pin ${pins.length + 1}`) },
      ],
    }));

  async function addPicture(index: number, file: File): Promise<void> {
    try {
      const { name, bytes } = await prepareMedia(file);
      setPin(index, { image: await addFile(name, bytes) });
    } catch (error) {
      notifyFailure(`${file.name} was not added`, error);
    }
  }

  return (
    <Section title="Pins">
      <PickButton prompt="Click where each pin should stand" start={() => addPin}>
        Place pins
      </PickButton>
      {layer.pins.map((pin, index) => (
        <Paper key={index} withBorder p={10} role="group" aria-label={`Pin ${index + 1}`}>
          <Stack gap={8}>
            <Group gap={4} wrap="nowrap" mr={-6}>
              <TextInput
                flex={1}
                dir="auto"
                aria-label="Label"
                placeholder="Label"
                value={pin.label ?? ''}
                onChange={({ target: { value } }) =>
                  setPin(index, { label: value || undefined }, `pin ${index}`)
                }
              />
              <IconButton
                size={28}
                icon={IconX}
                label="Remove pin"
                onClick={() => change({ pins: layer.pins.toSpliced(index, 1) })}
              />
            </Group>
            <Group gap={8} wrap="nowrap">
              <Select
                flex={1}
                aria-label="Leads to"
                data={[
                  { value: '', label: 'Leads nowhere' },
                  ...story.chapters.map((chapter) => ({
                    value: chapter.id,
                    label: `Leads to ${chapterName(chapter)}`,
                  })),
                ]}
                value={pin.chapter ?? ''}
                onChange={(chapter) => setPin(index, { chapter: chapter || undefined })}
              />
              {pin.image ? (
                <Button variant="default" px={10} onClick={() => setPin(index, { image: undefined })}>
                  No picture
                </Button>
              ) : (
                <FileButton
                  accept="image/*"
                  inputProps={{ 'aria-label': 'Picture' }}
                  onChange={(file) => file && addPicture(index, file)}
                >
                  {(button) => (
                    <Button {...button} variant="default" px={10} leftSection={<IconPhoto size={16} />}>
                      Picture
                    </Button>
                  )}
                </FileButton>
              )}
            </Group>
          </Stack>
        </Paper>
      ))}
      <ColorField
        label="Colour"
        placeholder="The theme’s"
        value={layer.color}
        onChange={(color) => change({ color }, 'colour')}
      />
    </Section>
  );
}

export function ArcsFields({ layer }: { layer: LayerOf<'arcs'> }): ReactNode {
  const change = useLayerEdit(layer);

  function startArcs(): (hit: EarthHit) => void {
    let start: LonLat | undefined;
    return (hit) => {
      const [from, to] = [start, positionOf(hit)];
      start = from ? undefined : to;
      if (from) change(({ arcs }) => ({ arcs: [...arcs, { from, to }] }));
      else notify('The arc starts there. Now click where it lands.');
    };
  }

  return (
    <Section title="Arcs">
      <PickButton prompt="Click where an arc starts, then where it lands" start={startArcs}>
        Draw arcs
      </PickButton>
      {layer.arcs.map(({ from, to }, index) => (
        <Group key={index} justify="space-between">
          <Text size="sm">
            Arc {index + 1} · {formatDistance(greatCircleM(from, to))}
          </Text>
          <IconButton
            size={28}
            icon={IconX}
            label={`Remove arc ${index + 1}`}
            onClick={() => change({ arcs: layer.arcs.toSpliced(index, 1) })}
          />
        </Group>
      ))}
      <ColorField
        label="Colour"
        placeholder="Amber"
        value={layer.color}
        onChange={(color) => change({ color }, 'colour')}
      />
    </Section>
  );
}
