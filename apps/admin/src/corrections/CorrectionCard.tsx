import { Button, Group, Select, Switch, Text, TextInput } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import {
  MAX_BUILDING_HEIGHT_M,
  MAX_LABEL_LENGTH,
  correctionKey,
  type BuildingCorrection,
  type EarthView,
  type LabelCorrection,
} from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import { ColorField, NumberField } from '../layers/fields.tsx';
import panels from '../map/Panels.module.css';
import { IconButton } from '../ui/IconButton.tsx';
import { BuildingOutline } from './BuildingOutline.tsx';
import classes from './Corrections.module.css';
import { changesAnything, corrected, correctionOf, nameOfCorrected, type Correcting } from './edits.ts';
import { ROOFS } from './words.ts';

const LABEL_KINDS: Record<NonNullable<LabelCorrection['kind']>, string> = {
  landmark: 'A sight',
  district: 'A district',
  park: 'A park',
  water: 'Water',
};
/** Plaster, sandstone, brick, tile, copper, glass and slate. */
const MATERIALS = ['#f1e9da', '#d9bf94', '#ac735c', '#b5573c', '#79ab99', '#9db8c6', '#5c626b'];

/** The form of the building or label that was clicked. It keeps to a corner, so that the change can be seen. */
export function CorrectionCard({ view, correcting }: { view: EarthView; correcting: Correcting }): ReactNode {
  const { story, edit, setCorrecting } = useWorkspace();
  const key = correctionKey(correcting.blank);
  const isOwnLabel = correcting.list === 'labels' && !correcting.blank.name;

  function close(): void {
    setCorrecting(undefined);
    view.canvas.focus();
  }
  useWindowEvent('keydown', ({ key: pressed, target }) => {
    const isTaken =
      document.querySelector('[aria-modal=true]') || (target as Element).matches('[data-expanded]');
    if (pressed === 'Escape' && !isTaken) close();
  });

  return (
    <>
      {correcting.list === 'buildings' && <BuildingOutline view={view} correcting={correcting} />}
      <div key={key} role="group" aria-label="Correction" className={`${panels.card} ${classes.card}`}>
        <div className={panels.row}>
          <strong dir="auto">{nameOfCorrected(correcting)}</strong>
          {changesAnything(correctionOf(story, correcting)) && (
            <Button
              size="compact-xs"
              variant="subtle"
              onClick={() => edit((before) => corrected(before, correcting))}
            >
              {isOwnLabel ? 'Remove' : 'Reset'}
            </Button>
          )}
          <IconButton icon={IconX} label="Close" size={26} onClick={close} />
        </div>
        {correcting.list === 'buildings' ? (
          <BuildingFields correcting={correcting} />
        ) : (
          <LabelFields correcting={correcting} />
        )}
      </div>
    </>
  );
}

function useCorrect<Own extends Correcting>(correcting: Own): (fields: Partial<Own['blank']>) => void {
  const { edit } = useWorkspace();
  return (fields) =>
    edit((before) => corrected(before, correcting, fields), {
      coalesce: 'hide' in fields ? undefined : `${correctionKey(correcting.blank)} ${Object.keys(fields)}`,
    });
}

function BuildingFields({ correcting }: { correcting: Correcting & { list: 'buildings' } }): ReactNode {
  const { story, setCorrecting } = useWorkspace();
  const correct = useCorrect(correcting);
  const { height, roof, color, roofColor, hide } = correctionOf(story, correcting);
  const { blank, facts } = correcting;
  // The facts of a corrected building no longer tell what the map data says.
  const [mapped] = useState(height === undefined && facts?.properties);
  return (
    <>
      <Group grow gap={8} wrap="nowrap">
        <NumberField
          label="Height"
          suffix=" m"
          min={1}
          max={MAX_BUILDING_HEIGHT_M}
          placeholder={
            mapped
              ? `${mapped.heightEstimated ? 'About ' : ''}${Math.round(Number(mapped.height))} m`
              : 'As mapped'
          }
          value={height}
          onChange={(value) => correct({ height: value })}
        />
        <Select
          label="Roof"
          placeholder="As mapped"
          data={[...(roof ? [{ value: '', label: 'As mapped' }] : []), ...choicesOf(ROOFS)]}
          value={roof ?? null}
          onChange={(value) => correct({ roof: (value || undefined) as BuildingCorrection['roof'] })}
        />
      </Group>
      <Group grow gap={8} wrap="nowrap">
        <ColorField
          label="Wall colour"
          placeholder="Usual"
          swatches={MATERIALS}
          value={color}
          onChange={(value) => correct({ color: value })}
        />
        <ColorField
          label="Roof colour"
          placeholder="Usual"
          swatches={MATERIALS}
          value={roofColor}
          onChange={(value) => correct({ roofColor: value })}
        />
      </Group>
      <Group justify="space-between" mt={4} wrap="nowrap">
        <Switch
          label="Hide it"
          checked={!!hide}
          onChange={({ target }) => correct({ hide: target.checked || undefined })}
        />
        {blank.at && !hide && (
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => setCorrecting({ list: 'labels', blank: { at: blank.at } })}
          >
            Add a label
          </Button>
        )}
      </Group>
    </>
  );
}

function LabelFields({ correcting }: { correcting: Correcting & { list: 'labels' } }): ReactNode {
  const { story, setCorrecting } = useWorkspace();
  const correct = useCorrect(correcting);
  const { name, text, kind = 'landmark', hide } = correctionOf(story, correcting);
  return (
    <>
      <TextInput
        autoFocus
        dir="auto"
        lang={story.lang}
        label={name ? 'New name' : 'Text'}
        placeholder={name && nameOfCorrected(correcting)}
        maxLength={MAX_LABEL_LENGTH}
        value={text ?? ''}
        onChange={({ target }) => correct({ text: target.value || undefined })}
        onKeyDown={({ key, nativeEvent }) =>
          key === 'Enter' && !nativeEvent.isComposing && setCorrecting(undefined)
        }
      />
      {name ? (
        <Switch
          mt={4}
          label="Hide it"
          checked={!!hide}
          onChange={({ target }) => correct({ hide: target.checked || undefined })}
        />
      ) : (
        <Select
          label="It names"
          disabled={!text}
          data={choicesOf(LABEL_KINDS)}
          value={kind}
          onChange={(value) => correct({ kind: value as LabelCorrection['kind'] })}
        />
      )}
      {hide && (
        <Text size="xs" c="dimmed">
          The Map tab lists what is hidden.
        </Text>
      )}
    </>
  );
}

function choicesOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}
