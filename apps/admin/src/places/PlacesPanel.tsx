import { Button, Stack, Text, TextInput } from '@mantine/core';
import { IconSearch, IconWorldSearch } from '@tabler/icons-react';
import { useDeferredValue, useMemo, useState, type FormEvent, type ReactNode } from 'react';
import { searchPlacesByName } from 'storymap/path';
import { bboxOfArea } from '../area/box.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Failure } from '../ui/Notice.tsx';
import { Section } from '../ui/Section.tsx';
import { NearbyPlaces } from './NearbyPlaces.tsx';
import { PlaceRows, WorldRows } from './PlaceRows.tsx';
import { SEARCH_CREDIT, useWorldSearch, type WorldPlace } from './use-world-search.ts';

export function PlacesPanel(): ReactNode {
  const { places, cities } = useWorkspace();
  const world = useWorldSearch();
  const [typed, setTyped] = useState('');
  const [spot, setSpot] = useState<WorldPlace>();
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
  const found = spot ? [spot] : world.found;
  const here = cities && cities.length > 1 ? 'these maps' : 'this map';

  function search(event: FormEvent): void {
    event.preventDefault();
    world.search(typed, (area) =>
      setSpot({ title: '', within: typed.trim(), at: area.centre, bbox: bboxOfArea(area) }),
    );
  }

  return (
    <>
      <Stack component="form" role="search" p={16} gap={10} onSubmit={search}>
        <TextInput
          type="search"
          aria-label="Search for a place"
          placeholder="A building, a town, anywhere on Earth"
          leftSection={<IconSearch size={16} />}
          value={typed}
          onChange={(event) => {
            setTyped(event.target.value);
            setSpot(undefined);
            world.clear();
          }}
        />
        {query && !found && (
          <Button
            type="submit"
            variant={rows.length > 0 ? 'default' : 'filled'}
            loading={Boolean(world.task.progress)}
            leftSection={<IconWorldSearch size={16} />}
          >
            Search the whole world
          </Button>
        )}
        {world.task.failure && <Failure title="That place could not be found">{world.task.failure}</Failure>}
        {!query && places && rows.length === 0 && (
          <Text size="sm" c="dimmed">
            Type a name or coordinates and press Enter. Then add what you find as a stop.
          </Text>
        )}
      </Stack>
      {found && (
        <Section title="In the world">
          <WorldRows places={found} />
          <Text size="xs" c="dimmed" role="status">
            {found.length === 0
              ? 'No place of that name. Add the town or the country, or type coordinates.'
              : !spot && SEARCH_CREDIT}
          </Text>
        </Section>
      )}
      {!query && <NearbyPlaces most={15} />}
      {rows.length > 0 && (
        <Section title={query ? `In ${here}` : `Best known in ${here}`}>
          <PlaceRows rows={rows} />
        </Section>
      )}
    </>
  );
}
