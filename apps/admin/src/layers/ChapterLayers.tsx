import { Button, Checkbox, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Chapter } from 'storymap';
import { HIGHLIGHT_COLOR } from 'storymap/internal';
import { placeOfChapter, updateChapter } from '../chapters/edits.ts';
import { idAt, useSubjectFinder } from '../chapters/use-subject-finder.ts';
import { useCityAt } from '../cities/use-city-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';
import { showLayerIn, withMember } from './edits.ts';
import { BuildingPills, ColorField, Failures } from './fields.tsx';
import { layerName } from './kinds.ts';
import { PickButton } from './PickButton.tsx';
import { useLayersOnMap } from './use-layers-on-map.ts';

/** The part of a chapter's form that says what the map shows. */
export function ChapterLayers({ chapter }: { chapter: Chapter }): ReactNode {
  const { story, edit, openTab } = useWorkspace();
  const place = placeOfChapter(story, chapter);
  const finder = useSubjectFinder(useCityAt(place));
  const failures = useLayersOnMap(chapter);
  const change = (fields: (present: Chapter) => Partial<Chapter>, coalesce?: string): void =>
    edit((before) => updateChapter(before, chapter.id, fields), { coalesce });
  const toggle = (id: string): void => change(({ highlight }) => ({ highlight: withMember(highlight, id) }));

  return (
    <>
      <Section title="Highlight">
        <PickButton
          prompt="Click buildings, bridges, squares, parks or waters to highlight them, and again to undo it"
          start={() => (hit) => void idAt(hit, finder).then((id) => id && toggle(id))}
        >
          Pick buildings
        </PickButton>
        {!chapter.highlight && (
          <Text size="xs" c="dimmed">
            Bridges, squares, parks and waters can be picked too.
          </Text>
        )}
        <BuildingPills near={place} ids={chapter.highlight} onRemove={toggle} />
        {chapter.highlight && (
          <ColorField
            label="Highlight colour"
            value={chapter.highlightColor ?? HIGHLIGHT_COLOR}
            onChange={(highlightColor) =>
              change(() => ({ highlightColor }), `${chapter.id} highlight colour`)
            }
          />
        )}
        {(chapter.highlight || chapter.layers || chapter.dim) && (
          <Switch
            label="Dim the other buildings"
            checked={!!chapter.dim}
            onChange={({ target: { checked } }) => change(() => ({ dim: checked || undefined }))}
          />
        )}
      </Section>
      <Section
        title="Layers shown"
        action={
          <Button variant="subtle" size="compact-xs" onClick={() => openTab('layers')}>
            {story.layers?.length ? 'Edit layers' : 'Add a layer'}
          </Button>
        }
      >
        {story.layers?.map((layer) => (
          <Checkbox
            key={layer.id}
            label={layerName(layer)}
            checked={!!chapter.layers?.includes(layer.id)}
            onChange={({ target: { checked } }) =>
              edit((before) => showLayerIn(before, chapter.id, layer.id, checked))
            }
          />
        )) ?? (
          <Text size="xs" c="dimmed">
            Layers colour buildings by data, or add pins, arcs, shapes and models.
          </Text>
        )}
        <Failures messages={failures} />
      </Section>
    </>
  );
}
