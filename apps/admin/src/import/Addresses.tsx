import { Button, Paper, Text } from '@mantine/core';
import { IconMapSearch } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import type { TaskOptions, createPlaceSearch } from 'storymap/city';
import { MAX_LOOK_UPS } from 'storymap/internal';
import type { Task } from '../jobs/use-task.ts';
import { SEARCH_CREDIT } from '../places/use-world-search.ts';
import { hostOf, useServices } from '../settings/preferences.ts';
import type { RouteOutline } from '../start/inputs.ts';

interface Props {
  route: RouteOutline;
  task: Task;
  onFound: (found: NonNullable<RouteOutline['found']>, options: TaskOptions) => Promise<void>;
}

/** Offers to find the stops that have only an address. Nothing is sent until that is asked for. */
export function Addresses({ route, task, onFound }: Props): ReactNode {
  const { nominatim } = useServices();
  // It keeps to one request a second, and remembers its answers across a cancel or a failure.
  const search = useRef<ReturnType<typeof createPlaceSearch>>(undefined);
  const rows = route.stops.flatMap(({ address }) => address || []);
  const open = [...new Set(rows)].filter((address) => !route.found?.has(address));
  if (rows.length === 0) return null;

  function lookUp(): void {
    void task.run('Looking up addresses', async (options) => {
      const { createPlaceSearch } = await import('../start/nominatim.ts');
      search.current ??= createPlaceSearch({ endpoint: nominatim, lang: navigator.language });
      const found = new Map(route.found);
      for (const [done, address] of open.entries()) {
        options.onProgress({
          step: `Looking up address ${done + 1} of ${open.length}`,
          fraction: done / open.length,
        });
        found.set(address, (await search.current(address, options.signal))[0]);
      }
      await onFound(found, options);
    });
  }

  const placed = route.stops.filter(({ found }) => found).length;
  return (
    <Paper bg="gray.1" p={12} radius={10}>
      {open.length === 0 ? (
        <>
          <Text size="sm">
            Found {placed} of {rows.length}.{' '}
            {placed > 0
              ? 'Check each in the list, and cross out any that is at the wrong place.'
              : 'Add the town to each address, and drop the file again.'}
          </Text>
          <Text size="xs" c="dimmed" mt={4}>
            {SEARCH_CREDIT}
          </Text>
        </>
      ) : (
        <>
          <Text size="sm">
            {open.length === 1 ? 'One stop has' : `${open.length} stops have`} an address but no coordinates.{' '}
            {rows.length > MAX_LOOK_UPS
              ? `At most ${MAX_LOOK_UPS} can be looked up: split the file.`
              : `Looking up sends the addresses to ${hostOf(nominatim)}, one a second.`}
          </Text>
          <Button
            mt={8}
            size="xs"
            leftSection={<IconMapSearch size={16} />}
            disabled={rows.length > MAX_LOOK_UPS || Boolean(task.progress)}
            onClick={lookUp}
          >
            Look up the addresses
          </Button>
        </>
      )}
    </Paper>
  );
}
