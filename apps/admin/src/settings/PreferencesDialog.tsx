import { Button, Group, Select, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { usePreferences, usualService, type Preferences, type Services } from './preferences.ts';

const FIELDS: { name: keyof Services; label: string }[] = [
  { name: 'overpass', label: 'Map data (Overpass)' },
  { name: 'nominatim', label: 'Place search (Nominatim)' },
  { name: 'tiles', label: 'Background of the 2D map (or “none”)' },
  { name: 'elevation', label: 'Elevation (Terrarium tiles)' },
  { name: 'region', label: 'Surroundings (a PMTiles archive, or “none”)' },
  { name: 'router', label: 'Roads between towns (OSRM)' },
];

export function PreferencesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [saved, save] = usePreferences();
  const [draft, setDraft] = useState(saved);
  const [tried, setTried] = useState(false);

  function submit(): void {
    setTried(true);
    if (FIELDS.some(({ name }) => mistakeIn(name, draft[name]))) return;
    save(draft);
    onClose();
  }

  return (
    <Dialog onClose={onClose} title="Editor settings" width={560}>
      <Stack gap={12}>
        <Select
          label="3D map quality while editing"
          data={[
            { value: 'auto', label: 'Automatic' },
            { value: 'low', label: 'Low, for a slow computer' },
            { value: 'high', label: 'High' },
          ]}
          value={draft.quality ?? 'auto'}
          onChange={(quality) => setDraft({ ...draft, quality: quality as Preferences['quality'] })}
        />
        <Text size="sm" c="dimmed" mt={8}>
          The editor asks these services while you set up a story; your readers never do. Leave a field empty
          for the usual one.
        </Text>
        {FIELDS.map(({ name, label }) => (
          <TextInput
            key={name}
            label={label}
            spellCheck={false}
            placeholder={usualService(name)}
            value={draft[name] ?? ''}
            error={tried && mistakeIn(name, draft[name])}
            onChange={(event) => setDraft({ ...draft, [name]: event.target.value.trim() })}
          />
        ))}
        <Group justify="flex-end" gap={8} mt={8}>
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button onClick={submit}>Save settings</Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

function mistakeIn(name: keyof Services, address: string | undefined): string | undefined {
  if (!address || ((name === 'tiles' || name === 'region') && address === 'none')) return undefined;
  if (!/^https?:\/\/\S+$/i.test(address) || (name === 'region' && !isAddress(address)))
    return 'Enter an address that starts with https://';
  const isTemplate = name === 'tiles' || name === 'elevation';
  return isTemplate && !['{z}', '{x}', '{y}'].every((part) => address.includes(part))
    ? 'The address needs {z}, {x} and {y}.'
    : undefined;
}

function isAddress(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}
