import { Group, Select, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { citiesOf } from 'storymap/internal';
import { patched } from '../chapters/edits.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';

const AUTOMATIC = { value: 'auto', label: 'Automatic' };

/** The story's word on roofs that the map data says nothing about. A change bakes its cities again. */
export function Roofs(): ReactNode {
  const { story, edit } = useWorkspace();
  if (citiesOf(story).length === 0) return null;
  const field = (name: 'shape' | 'cover'): object => ({
    value: story.roofs?.[name] ?? AUTOMATIC.value,
    onChange: (value: string | null) =>
      edit((before) => {
        const roofs = patched(before.roofs ?? {}, { [name]: value === AUTOMATIC.value ? undefined : value });
        return patched(before, { roofs: Object.keys(roofs).length > 0 ? roofs : undefined });
      }),
  });
  return (
    <Section title="Roofs">
      <Text size="sm" c="dimmed">
        Where the map data does not describe a roof, it is guessed from the building and its neighbours.
      </Text>
      <Group grow gap={10}>
        <Select
          label="Roof shape"
          data={[AUTOMATIC, { value: 'flat', label: 'Flat' }, { value: 'pitched', label: 'Pitched' }]}
          {...field('shape')}
        />
        <Select
          label="Pitched roofs are"
          data={[
            AUTOMATIC,
            { value: 'tile', label: 'Red tile' },
            { value: 'slate', label: 'Grey slate' },
            { value: 'plain', label: 'Plain' },
          ]}
          {...field('cover')}
        />
      </Group>
    </Section>
  );
}
