import { Autocomplete, Group, ScrollArea, Select, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { categoryColor, usesEarth } from 'storymap/internal';
import { surveyLayer, type Join, type LayerOf, type LayerSurvey } from 'storymap/layers';
import { patched } from '../chapters/edits.ts';
import { useCityAt } from '../cities/use-city-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { ColorField, NumberField } from './fields.tsx';
import { RuleList } from './RuleList.tsx';
import { useLayerEdit } from './use-layer-edit.ts';

const JOINS = [
  { value: 'id', label: 'OpenStreetMap id' },
  { value: 'tag', label: 'A tag, such as the name' },
  { value: 'position', label: 'Latitude and longitude' },
];
const MAX_ROWS_LISTED = 500;

export function BuildingsFields({ layer }: { layer: LayerOf<'buildings'> }): ReactNode {
  const change = useLayerEdit(layer);
  const survey = useSurvey(layer);
  const { join } = layer;
  const setJoin = (fields: Partial<Join>): void => change({ join: patched(join!, fields) }, 'join');
  return (
    <>
      {join && (
        <Section title="Table">
          <Select
            label="Find each row’s building by"
            data={JOINS}
            value={join.by}
            onChange={(by) => setJoin({ by: by as Join['by'], column: join.column ?? survey?.columns?.[0] })}
          />
          {join.by !== 'position' && (
            <Group gap={8} grow>
              <Select
                label="Column"
                data={survey?.columns ?? []}
                value={join.column}
                onChange={(column) => setJoin({ column: column! })}
              />
              {join.by === 'tag' && (
                <Autocomplete
                  label="Tag"
                  data={survey?.properties.map(({ name }) => name)}
                  value={join.tag ?? ''}
                  onChange={(tag) => setJoin({ tag: tag || undefined })}
                />
              )}
            </Group>
          )}
          <div role="status">{survey?.join && <JoinOutcome report={survey.join} />}</div>
        </Section>
      )}
      <RuleList layer={layer} properties={survey?.properties} />
    </>
  );
}

function JoinOutcome({
  report: { rows, unmatched, overridden, doubts },
}: {
  report: NonNullable<LayerSurvey['join']>;
}): ReactNode {
  return (
    <>
      <Text size="sm">
        {rows - unmatched.length} of {rows} rows found a building.{unmatched.length > 0 && ' These did not:'}
      </Text>
      {unmatched.length > 0 && (
        <ScrollArea.Autosize mah={110} type="auto" viewportProps={{ tabIndex: 0 }}>
          {unmatched.slice(0, MAX_ROWS_LISTED).map(({ row, key }) => (
            <Text key={row} size="xs" c="dimmed">
              Row {row}: {key || 'empty'}
            </Text>
          ))}
        </ScrollArea.Autosize>
      )}
      <Text size="xs" c="dimmed">
        {overridden.length > 0 && 'Where rows share a building, the last one counts. '}
        {doubts.join(' ')}
      </Text>
    </>
  );
}

export function OverlayFields({ layer }: { layer: LayerOf<'overlay'> }): ReactNode {
  const change = useLayerEdit(layer);
  const properties = useSurvey(layer)?.properties;
  const { extrude } = layer;
  const numeric = new Set(properties?.flatMap(({ name, range }) => (range ? name : [])));
  if (typeof extrude === 'string') numeric.add(extrude);
  const choices = [
    { value: 'flat', label: 'Lie flat' },
    { value: 'fixed', label: 'Rise to one height' },
    ...[...numeric].map((name) => ({ value: `:${name}`, label: `Rise by “${name}”, in metres` })),
  ];
  return (
    <>
      <Section title="Shapes">
        <ColorField
          label="Colour, where the file gives none"
          value={layer.color ?? categoryColor(0)}
          onChange={(color) => change({ color }, 'colour')}
        />
        <Group gap={8} wrap="nowrap">
          <Select
            flex={2}
            label="Areas"
            data={choices}
            value={typeof extrude === 'string' ? `:${extrude}` : extrude === undefined ? 'flat' : 'fixed'}
            onChange={(value) =>
              change({ extrude: value === 'flat' ? undefined : value === 'fixed' ? 20 : value!.slice(1) })
            }
          />
          {typeof extrude === 'number' && (
            <NumberField
              label="Height"
              suffix=" m"
              min={0}
              max={10_000}
              value={extrude}
              onChange={(value) => change({ extrude: value ?? 0 }, 'height')}
            />
          )}
        </Group>
      </Section>
      <RuleList layer={layer} properties={properties} />
    </>
  );
}

/** The last survey stays while the next is made, so that lists do not empty under the pointer. */
function useSurvey(layer: LayerOf<'buildings' | 'overlay'>): LayerSurvey | undefined {
  const { story, folder } = useWorkspace();
  const shown = useCityAt();
  const city = layer.type === 'overlay' && usesEarth(story) ? undefined : shown;
  const { value } = useLoaded(
    () => surveyLayer(layer, folder, city),
    [city, folder, layer.src, JSON.stringify(layer.join)],
  );
  const [last, setLast] = useState(value);
  if (value && value !== last) setLast(value);
  return value ? value : last && { ...last, join: undefined };
}
