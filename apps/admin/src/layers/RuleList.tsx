import { Button, Group, Paper, Select, Stack, Text } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { suggestRules, type LayerOf, type PropertySurvey, type Rule } from 'storymap/layers';
import { moved, patched } from '../chapters/edits.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Section } from '../ui/Section.tsx';
import { RuleFields } from './RuleFields.tsx';
import { useLayerEdit } from './use-layer-edit.ts';

interface Props {
  layer: LayerOf<'buildings' | 'overlay' | 'tileset'>;
  properties?: PropertySurvey[];
}

export function RuleList({ layer, properties = [] }: Props): ReactNode {
  const change = useLayerEdit(layer);
  const { rules = [] } = layer;
  const setRules = (next: Rule[], field?: string): void => change({ rules: next }, field);
  return (
    <Section title="Colours">
      {properties.length > 0 && (
        <Select
          searchable
          limit={60}
          label="Colour by"
          placeholder={rules.length > 0 ? 'Start again from a property' : 'Choose a property'}
          data={properties.map(({ name }) => name)}
          value={null}
          onChange={(chosen) => setRules(suggestRules(properties.find(({ name }) => name === chosen)!))}
        />
      )}
      {rules.map((rule, index) => (
        <Paper key={index} withBorder p={10} pt={4} role="group" aria-label={`Rule ${index + 1}`}>
          <Stack gap={8}>
            <Group gap={0} mr={-6}>
              <Text size="xs" fw={600} c="dimmed" flex={1}>
                Rule {index + 1}
              </Text>
              <IconButton
                size={28}
                icon={IconArrowUp}
                label="Move rule up"
                disabled={index === 0}
                onClick={() => setRules(moved(rules, index, index - 1))}
              />
              <IconButton
                size={28}
                icon={IconArrowDown}
                label="Move rule down"
                disabled={index === rules.length - 1}
                onClick={() => setRules(moved(rules, index, index + 1))}
              />
              <IconButton
                size={28}
                icon={IconX}
                label="Remove rule"
                onClick={() => setRules(rules.toSpliced(index, 1))}
              />
            </Group>
            <RuleFields
              rule={rule}
              index={index}
              properties={properties}
              onChange={(fields, field) =>
                setRules(rules.with(index, patched(rule, fields)), field && `rule ${index} ${field}`)
              }
            />
          </Stack>
        </Paper>
      ))}
      <Button
        variant="default"
        leftSection={<IconPlus size={16} />}
        onClick={() => setRules([...rules, { where: [{ property: properties[0]?.name ?? '' }] }])}
      >
        Add a rule
      </Button>
      {rules.length > 1 && (
        <Text size="xs" c="dimmed">
          Where several rules match, the last one wins.
        </Text>
      )}
    </Section>
  );
}
