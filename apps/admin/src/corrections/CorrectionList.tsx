import { Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { correctionKey } from 'storymap/internal';
import { showPlace } from '../chapters/camera.ts';
import { cityNear } from '../cities/where.ts';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { PickButton, positionOf } from '../layers/PickButton.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { notify } from '../ui/notify.tsx';
import { Row, Rows } from '../ui/Rows.tsx';
import { Section } from '../ui/Section.tsx';
import { blankLabel } from './correctable.ts';
import { corrected, type Correcting } from './edits.ts';
import { describeBuilding, describeLabel } from './words.ts';

export function CorrectionList(): ReactNode {
  const workspace = useWorkspace();
  const { story, storyDocument, cities, baking, edit, setCorrecting, setDrawing } = workspace;
  const { buildings = [], labels = [] } = story.corrections ?? {};
  const applied = new Set(cities?.flatMap(({ city }) => city?.index.corrected ?? []));
  const isSettled = !baking.isBaking && cities?.every(({ entry }) => baking.cities.includes(entry));
  const rows: { correcting: Correcting; name: string; note: string }[] = [
    ...buildings.map((each) => ({
      correcting: { list: 'buildings' as const, blank: { id: each.id, at: each.at, note: each.note } },
      name: each.note ?? 'Building',
      note: describeBuilding(each),
    })),
    ...labels.map((each) => ({
      correcting: { list: 'labels' as const, blank: blankLabel(each) },
      name: each.text ?? each.name ?? 'Label',
      note: describeLabel(each),
    })),
  ];

  function open(correcting: Correcting): void {
    setDrawing(false);
    setCorrecting(correcting);
  }

  return (
    <Section title="Corrections">
      <Text size="sm" c="dimmed">
        Where the map is wrong, click a building to set its height, roof or colour, or a label to rename it.
        Both can be hidden.
      </Text>
      <Rows label="Corrections">
        {rows.map(({ correcting, name, note }, index) => (
          <Row
            key={index}
            name={name}
            note={
              isSettled && !applied.has(correctionKey(correcting.blank))
                ? 'No effect: not in the map data'
                : note
            }
            onClick={() => {
              open(correcting);
              if (correcting.blank.at) void showPlace(workspace, correcting.blank.at);
            }}
          >
            <IconButton
              icon={IconX}
              label={`Remove the correction of ${name}`}
              hint="Remove this correction"
              onClick={() => {
                edit((before) => corrected(before, correcting));
                offerUndo(storyDocument, `Removed the correction of “${name}”`);
              }}
            />
          </Row>
        ))}
      </Rows>
      <PickButton
        once
        prompt="Click where the label should stand"
        start={() => (hit) => {
          if (cityNear(cities, hit.at)) open({ list: 'labels', blank: { at: positionOf(hit) } });
          else notify('A label stands in a 3D city. Elsewhere, add a pin under Layers.');
        }}
      >
        Add a label
      </PickButton>
    </Section>
  );
}
