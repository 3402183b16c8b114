import {
  Autocomplete,
  Button,
  Group,
  SegmentedControl,
  Select,
  Stack,
  TagsInput,
  TextInput,
  UnstyledButton,
} from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { categoryColor } from 'storymap/internal';
import { PALETTES, type Condition, type PropertySurvey, type Rule } from 'storymap/layers';
import { patched } from '../chapters/edits.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { ColorField, NumberField } from './fields.tsx';

interface Props<Value> {
  properties: PropertySurvey[];
  /** Typing names its `field`, so that it makes one undo step. */
  onChange: (fields: Partial<Value>, field?: string) => void;
}

type Ramp = NonNullable<Rule['ramp']>;

const EFFECTS = [
  { value: 'color', label: 'One colour' },
  { value: 'ramp', label: 'Scale' },
  { value: 'hide', label: 'Hide' },
];
const TESTS = [
  { value: 'any', label: 'is given' },
  { value: 'oneOf', label: 'is one of' },
  { value: 'range', label: 'is between' },
];

export function RuleFields({
  rule,
  index,
  properties,
  onChange,
}: Props<Rule> & { rule: Rule; index: number }): ReactNode {
  const { where = [], ramp, hide } = rule;
  const firstRamp = (): Ramp => {
    const { name = '', range: [min, max] = [0, 100] } = properties.find(({ range }) => range) ?? {};
    return { property: name, min, max };
  };
  return (
    <>
      {where.map((condition, at) => (
        <ConditionFields
          key={at}
          condition={condition}
          lead={at === 0 ? 'Where' : 'And'}
          properties={properties}
          onChange={(fields, field) =>
            onChange({ where: where.with(at, patched(condition, fields)) }, field && `${at} ${field}`)
          }
          onRemove={() => onChange({ where: where.length > 1 ? where.toSpliced(at, 1) : undefined })}
        />
      ))}
      <Button
        variant="subtle"
        color="gray"
        size="compact-xs"
        mr="auto"
        leftSection={<IconPlus size={12} />}
        onClick={() => onChange({ where: [...where, { property: properties[0]?.name ?? '' }] })}
      >
        {where.length > 0 ? 'And where…' : 'Only where…'}
      </Button>
      <SegmentedControl
        size="xs"
        aria-label="Effect"
        data={EFFECTS}
        value={hide ? 'hide' : ramp ? 'ramp' : 'color'}
        onChange={(effect) =>
          onChange({
            hide: effect === 'hide' || undefined,
            ramp: effect === 'ramp' ? firstRamp() : undefined,
          })
        }
      />
      {ramp && !hide && (
        <RampFields
          ramp={ramp}
          properties={properties}
          onChange={(fields, field) => onChange({ ramp: patched(ramp, fields) }, field)}
        />
      )}
      {!hide && (
        <Group gap={8} grow>
          {!ramp && (
            <ColorField
              label="Colour"
              value={rule.color ?? categoryColor(index)}
              onChange={(color) => onChange({ color }, 'colour')}
            />
          )}
          <TextInput
            label="In the legend"
            dir="auto"
            value={rule.label ?? ''}
            onChange={({ target: { value } }) => onChange({ label: value }, 'label')}
          />
        </Group>
      )}
    </>
  );
}

function ConditionFields({
  condition,
  lead,
  properties,
  onChange,
  onRemove,
}: Props<Condition> & { condition: Condition; lead: string; onRemove: () => void }): ReactNode {
  const { property, equals, oneOf, min, max } = condition;
  const survey = properties.find(({ name }) => name === property);
  const test =
    equals !== undefined || oneOf ? 'oneOf' : min !== undefined || max !== undefined ? 'range' : 'any';
  function setTest(next: string | null): void {
    const [low, high] = next === 'range' ? (survey?.range ?? [0, 100]) : [];
    onChange({ equals: undefined, oneOf: next === 'oneOf' ? [] : undefined, min: low, max: high });
  }
  return (
    <Stack gap={6}>
      <Group gap={6} wrap="nowrap" align="end" mr={-6}>
        <PropertyField
          label={lead}
          value={property}
          properties={properties}
          onChange={(name) => onChange({ property: name }, 'property')}
        />
        <Select w={124} aria-label="Test" data={TESTS} value={test} onChange={setTest} />
        <IconButton size={28} icon={IconX} label="Remove condition" onClick={onRemove} />
      </Group>
      {test === 'oneOf' && (
        <TagsInput
          aria-label="Values"
          placeholder="Add a value"
          splitChars={[]}
          limit={40}
          data={survey?.values}
          value={(oneOf ?? [equals]).map(String)}
          onChange={(values) => onChange({ equals: undefined, oneOf: values })}
        />
      )}
      {test === 'range' && (
        <Group gap={8}>
          <NumberField label="At least" value={min} onChange={(value) => onChange({ min: value }, 'min')} />
          <NumberField label="At most" value={max} onChange={(value) => onChange({ max: value }, 'max')} />
        </Group>
      )}
    </Stack>
  );
}

function RampFields({ ramp, properties, onChange }: Props<Ramp> & { ramp: Ramp }): ReactNode {
  function setProperty(property: string): void {
    const [min, max] = properties.find(({ name }) => name === property)?.range ?? [ramp.min, ramp.max];
    onChange({ property, min, max }, 'property');
  }
  return (
    <>
      <PropertyField
        label="Scale of"
        value={ramp.property}
        properties={properties.filter(({ range }) => range)}
        onChange={setProperty}
      />
      <Group gap={8} wrap="nowrap">
        <NumberField label="From" value={ramp.min} onChange={(min = 0) => onChange({ min }, 'min')} />
        <NumberField label="To" value={ramp.max} onChange={(max = 0) => onChange({ max }, 'max')} />
        <TextInput
          flex={1}
          label="Unit"
          value={ramp.unit ?? ''}
          onChange={({ target: { value } }) => onChange({ unit: value || undefined }, 'unit')}
        />
      </Group>
      <Group gap={8} grow role="group" aria-label="Palette">
        {Object.entries(PALETTES).map(([name, colors], index) => {
          const chosen = ramp.palette ? ramp.palette === name : index === 0;
          return (
            <UnstyledButton
              key={name}
              h={24}
              aria-label={name}
              aria-pressed={chosen}
              style={{
                borderRadius: 5,
                background: `linear-gradient(to right, ${colors.join()})`,
                boxShadow: chosen ? '0 0 0 2px #fff, 0 0 0 3.5px var(--ink)' : undefined,
              }}
              onClick={() => onChange({ palette: name })}
            />
          );
        })}
      </Group>
    </>
  );
}

function PropertyField({
  properties,
  ...input
}: {
  label: string;
  value: string;
  properties: PropertySurvey[];
  onChange: (name: string) => void;
}): ReactNode {
  const names = properties.map(({ name }) => name);
  // A whole name offers all the others again, not just itself.
  const offered = names.includes(input.value)
    ? names
    : names.filter((name) => name.toLowerCase().includes(input.value.toLowerCase()));
  return (
    <Autocomplete
      {...input}
      flex={1}
      placeholder="Property"
      data={offered.slice(0, 60)}
      filter={({ options }) => options}
    />
  );
}
