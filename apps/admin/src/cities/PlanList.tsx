import { Checkbox, Group, ScrollArea, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PlannedCity } from 'storymap/internal';
import { LIMITS } from 'storymap/publish';
import { formatSides } from '../area/box.ts';
import { counted, formatBytes } from '../ui/format.ts';

/** The cities that are about to be made, each with its size and a way to leave it out. */
export function PlanList({
  cities,
  onChange,
}: {
  cities: PlannedCity[];
  onChange: (cities: PlannedCity[]) => void;
}): ReactNode {
  const wanted = cities.filter((city) => city.wanted);
  const totalBytes = wanted.reduce((sum, { bytes }) => sum + bytes, 0);
  return (
    <Stack gap={8} role="group" aria-label="Places in 3D">
      <ScrollArea.Autosize mah="min(300px, 34dvh)" type="auto" offsetScrollbars="present">
        <Stack gap={10} p={2}>
          {cities.map((city) => (
            <Group key={city.id} justify="space-between" wrap="nowrap" align="flex-start">
              <Checkbox
                label={<bdi>{city.name}</bdi>}
                description={`${counted(city.stops, 'stop')} · ${formatSides(city.bbox)}`}
                styles={{
                  label: { fontWeight: 500, overflowWrap: 'anywhere' },
                  description: { marginTop: 0 },
                }}
                checked={city.wanted}
                disabled={!city.wanted && wanted.length >= LIMITS.cities}
                onChange={({ target }) =>
                  onChange(cities.map((each) => (each === city ? { ...city, wanted: target.checked } : each)))
                }
              />
              <Text size="xs" c="dimmed" flex="none" lh="20px">
                {!city.wanted
                  ? 'Seen from afar'
                  : city.files
                    ? 'From your file'
                    : `up to ${formatBytes(city.bytes)}`}
              </Text>
            </Group>
          ))}
        </Stack>
      </ScrollArea.Autosize>
      <Text size="sm" role="status" pt={8} style={{ borderTop: '1px solid var(--rule)' }}>
        <b>{counted(wanted.length, 'place')} in 3D</b>
        {totalBytes > 0 && `, up to ${formatBytes(totalBytes)} to fetch. Readers load far less`}.
      </Text>
    </Stack>
  );
}
