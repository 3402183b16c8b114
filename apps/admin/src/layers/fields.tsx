import { Alert, ColorInput, NumberInput, Pill, type NumberInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { categoryColor } from 'storymap/internal';
import { useSubjectFinder } from '../chapters/use-subject-finder.ts';
import { useCityAt } from '../cities/use-city-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { useLoaded } from '../ui/use-loaded.ts';

interface FieldProps<Value> {
  label: string;
  value: Value | undefined;
  placeholder?: string;
  onChange: (value: Value | undefined) => void;
}

const SWATCHES = Array.from({ length: 7 }, (_, index) => categoryColor(index));

// What is half typed stays in the field: only valid values may reach the story.

export function ColorField({
  value,
  onChange,
  ...input
}: FieldProps<string> & { swatches?: string[] }): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <ColorInput
      swatches={SWATCHES}
      {...input}
      withEyeDropper={false}
      value={typed ?? value ?? ''}
      onBlur={() => setTyped(undefined)}
      onChange={(text) => {
        setTyped(text);
        if (/^(#([\da-f]{3}){1,2})?$/i.test(text)) onChange(text || undefined);
      }}
    />
  );
}

export function NumberField({
  value,
  onChange,
  ...input
}: FieldProps<number> & Pick<NumberInputProps, 'min' | 'max' | 'suffix'>): ReactNode {
  const [typed, setTyped] = useState<string | number>();
  return (
    <NumberInput
      {...input}
      flex={1}
      hideControls
      value={typed ?? value ?? ''}
      onBlur={() => setTyped(undefined)}
      onChange={(text) => {
        setTyped(text);
        const number = Number(text);
        if (text === '') onChange(undefined);
        else if (number >= (input.min ?? -Infinity) && number <= (input.max ?? Infinity)) onChange(number);
      }}
    />
  );
}

export function BuildingPills({
  ids = [],
  near,
  onRemove,
}: {
  ids?: string[];
  near?: LonLat;
  onRemove: (id: string) => void;
}): ReactNode {
  const { story, view } = useWorkspace();
  const finder = useSubjectFinder(useCityAt(near));
  const found = useLoaded(
    () => view && finder?.options(ids, near ?? view.pose.at, story.lang),
    [finder, view, ids.join()],
  );
  const known = new Map(found.value?.map(({ id, name }) => [id, name]));
  function nameOf(id: string): string {
    return known.get(id) ?? (found.value && !known.has(id) ? `${id} (not in the city)` : id);
  }
  if (ids.length === 0) return null;
  return (
    <Pill.Group>
      {ids.map((id) => (
        <Pill
          key={id}
          withRemoveButton
          removeButtonProps={{ 'aria-label': `Remove ${nameOf(id)}`, 'aria-hidden': false, tabIndex: 0 }}
          onRemove={() => onRemove(id)}
        >
          {nameOf(id)}
        </Pill>
      ))}
    </Pill.Group>
  );
}

export function Failures({ messages }: { messages: string[] }): ReactNode {
  return messages.map((message) => (
    <Alert key={message} color="route" p={10} style={{ overflowWrap: 'anywhere' }}>
      {message}
    </Alert>
  ));
}
