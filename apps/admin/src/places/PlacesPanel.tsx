import { Stack, Text, TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { searchPlacesByName } from 'storymap/path';
import { useWorkspace } from '../editor/workspace.ts';
import { Section } from '../ui/Section.tsx';
import { NearbyPlaces } from './NearbyPlaces.tsx';
import { PlaceRows } from './PlaceRows.tsx';

export function PlacesPanel(): ReactNode {
  const { places } = useWorkspace();
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed.trim());
  const rows = useMemo(() => {
    const found = query
      ? searchPlacesByName(places ?? [], query, 30)
      : (places ?? [])
          .filter(({ kind }) => kind !== 'street' && kind !== 'district')
          .toSorted((a, b) => b.importance - a.importance)
          .slice(0, 10);
    return found.map((place) => ({ place }));
  }, [places, query]);

  return (
    <>
      <Stack p={16} gap={12}>
        <TextInput
          type="search"
          aria-label="Search this city"
          placeholder="A building, street or park in this map"
          leftSection={<IconSearch size={16} />}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        {query && rows.length > 0 && <PlaceRows rows={rows} />}
        {places && rows.length === 0 && (
          <Text size="sm" c="dimmed" role="status">
            {query
              ? `Nothing in this map is named “${query}”. Try the local spelling, or enlarge the area under Story.`
              : 'This map has no named landmarks. You can still add a stop anywhere under Chapters.'}
          </Text>
        )}
      </Stack>
      {!query && <NearbyPlaces most={15} />}
      {!query && rows.length > 0 && (
        <Section title="Best known in this map">
          <PlaceRows rows={rows} />
        </Section>
      )}
    </>
  );
}
