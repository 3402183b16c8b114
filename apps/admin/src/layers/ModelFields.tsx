import { Button, Group, Select, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LayerOf } from 'storymap/layers';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';
import { withMember } from './edits.ts';
import { BuildingPills, NumberField } from './fields.tsx';
import { layerName } from './kinds.ts';
import { PickButton, positionOf } from './PickButton.tsx';
import { RuleList } from './RuleList.tsx';
import { useLayerEdit } from './use-layer-edit.ts';

export function ModelFields({ layer }: { layer: LayerOf<'model'> }): ReactNode {
  const { story } = useWorkspace();
  const change = useLayerEdit(layer);
  const overlays = story.layers!.filter(({ type }) => type === 'overlay');
  const toggle = (id: string): void => change(({ replaces }) => ({ replaces: withMember(replaces, id) }));
  return (
    <>
      <Section title="Place">
        {overlays.length > 0 && (
          <Select
            label="The model stands"
            data={[
              { value: '', label: 'In one place' },
              ...overlays.map((overlay) => ({
                value: overlay.id,
                label: `On every point of ${layerName(overlay)}`,
              })),
            ]}
            value={layer.on ?? ''}
            onChange={(on) => change({ on: on || undefined })}
          />
        )}
        {!layer.on && (
          <PickButton
            once
            prompt="Click where the model should stand"
            start={() => (hit) => change({ at: positionOf(hit) })}
          >
            Move the model
          </PickButton>
        )}
        <Group gap={8}>
          <NumberField
            label="Turned clockwise"
            placeholder="0°"
            suffix="°"
            min={-360}
            max={360}
            value={layer.heading}
            onChange={(heading) => change({ heading }, 'heading')}
          />
          <NumberField
            label="Scale"
            placeholder="1"
            min={0.0001}
            max={10_000}
            value={layer.scale}
            onChange={(scale) => change({ scale }, 'scale')}
          />
        </Group>
      </Section>
      <Section title="Replaces">
        <PickButton
          prompt="Click the buildings that the model replaces"
          start={() =>
            ({ building }) =>
              building && toggle(building.id)
            }
        >
          Pick buildings
        </PickButton>
        <BuildingPills ids={layer.replaces} onRemove={toggle} />
      </Section>
    </>
  );
}

export function TilesetFields({ layer }: { layer: LayerOf<'tileset'> }): ReactNode {
  const change = useLayerEdit(layer);
  // Half an address would be asked of a stranger's server at every key.
  const commit = ({ value }: HTMLInputElement): void =>
    void (value.trim() !== layer.src && change({ src: value.trim() }));
  return (
    <>
      <Section title="Source">
        <TextInput
          key={layer.src}
          type="url"
          label="Address of the tileset"
          description="Readers load it from there, so its host must allow other sites to."
          placeholder="https://example.org/tileset.json"
          defaultValue={layer.src}
          onBlur={({ currentTarget }) => commit(currentTarget)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
        />
        <Group gap={8} grow>
          <PickButton
            once
            prompt="Click where the tileset should stand"
            start={() => (hit) => change({ at: positionOf(hit) })}
          >
            Move it
          </PickButton>
          <Button variant="default" disabled={!layer.at} onClick={() => change({ at: undefined })}>
            Its own place
          </Button>
        </Group>
        <NumberField
          label="Add to its heights"
          placeholder="Empty: it is set down on the ground"
          suffix=" m"
          min={-10_000}
          max={10_000}
          value={layer.heightOffset}
          onChange={(heightOffset) => change({ heightOffset }, 'height')}
        />
      </Section>
      <RuleList layer={layer} />
    </>
  );
}
