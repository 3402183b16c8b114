import { Group, Stack, Text } from '@mantine/core';
import { IconMap, IconMountain, IconPhoto, IconRoute, IconX, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { counted, formatBytes } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import type { Inputs } from './inputs.ts';

/** Says what each dropped file was taken for. */
export function InputList({
  inputs,
  onChange,
}: {
  inputs: Inputs;
  onChange?: (inputs: Inputs) => void;
}): ReactNode {
  const { route } = inputs;
  const row = (kind: keyof Inputs, Glyph: Icon, note: string, files: File[]): ReactNode => {
    if (files.length === 0) return null;
    const name = files[0].name + (files.length > 1 ? ` and ${files.length - 1} more` : '');
    return (
      <Group gap={10} wrap="nowrap" bg="gray.1" py={6} pl={10} pr={4} bdrs={8}>
        <Glyph size={18} stroke={1.6} />
        <div style={{ flex: 1, minWidth: 0 }}>
          <Text size="sm" fw={500} lh={1.3} truncate>
            {name}
          </Text>
          <Text size="xs" c="dimmed">
            {note} · {formatBytes(files.reduce((sum, { size }) => sum + size, 0))}
          </Text>
        </div>
        {onChange && (
          <IconButton
            size={28}
            icon={IconX}
            label={`Leave out ${name}`}
            onClick={() => onChange({ ...inputs, [kind]: kind === 'route' ? undefined : [] })}
          />
        )}
      </Group>
    );
  };
  const rows = [
    route &&
      row(
        'route',
        IconRoute,
        route.stops.length > 0 ? `Route with ${counted(route.stops.length, 'stop')}` : 'Route',
        [route.file],
      ),
    row('map', IconMap, 'Map data', inputs.map),
    row('dem', IconMountain, 'Elevation', inputs.dem),
    row('images', IconPhoto, 'Pictures for the stops', inputs.images),
  ];
  return (
    rows.some(Boolean) && (
      <Stack gap={6}>
        {rows[0]}
        {rows[1]}
        {rows[2]}
        {rows[3]}
      </Stack>
    )
  );
}
