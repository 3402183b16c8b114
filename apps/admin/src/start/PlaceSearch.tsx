import { Button, Paper, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconMapPin, IconSearch } from '@tabler/icons-react';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import type { FoundPlace, createPlaceSearch } from 'storymap/city';
import { areaAround, type Area } from '../area/box.ts';
import { parseCoordinates } from '../area/coordinates.ts';
import { useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import { Failure } from '../ui/Notice.tsx';
import classes from './StartPage.module.css';

/** Searches on submit only: Nominatim's usage policy forbids searching as people type. */
export function PlaceSearch({ onChoose }: { onChoose: (area: Area, name?: string) => void }): ReactNode {
  const { nominatim } = useServices();
  const task = useTask();
  const [typed, setTyped] = useState('');
  const [found, setFound] = useState<FoundPlace[]>();
  const searcher = useRef<{ endpoint: string; find: ReturnType<typeof createPlaceSearch> }>(undefined);

  function search(event: FormEvent): void {
    event.preventDefault();
    const query = typed.trim();
    if (!query || task.progress) return;
    setFound(undefined);
    void task.run('Searching', async (options) => {
      const area = parseCoordinates(query);
      if (area) return onChoose(area);
      const { createPlaceSearch } = await import('./nominatim.ts');
      if (searcher.current?.endpoint !== nominatim) {
        searcher.current = {
          endpoint: nominatim,
          find: createPlaceSearch({ endpoint: nominatim, lang: navigator.language }),
        };
      }
      setFound(await searcher.current.find(query, options.signal));
    });
  }

  return (
    <Stack component="form" role="search" gap={8} onSubmit={search}>
      <TextInput
        type="search"
        size="lg"
        radius={12}
        classNames={{ input: classes.search }}
        aria-label="Place or coordinates"
        placeholder="A city, a street, or 51.128, 71.430"
        leftSection={<IconSearch size={20} />}
        rightSectionWidth={100}
        rightSection={
          <Button type="submit" h={38} loading={Boolean(task.progress)}>
            Search
          </Button>
        }
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
          if (task.failure) task.cancel();
          if (!event.target.value) setFound(undefined);
        }}
      />
      {task.failure && <Failure title="That place could not be found">{task.failure}</Failure>}
      <div role="status">
        {found?.length === 0 && (
          <Text size="sm" c="dimmed" px={4}>
            No place of that name. Add the town or the country, or type coordinates.
          </Text>
        )}
        {found && found.length > 0 && (
          <Paper withBorder p={6} radius={12} shadow="sm">
            {found.slice(0, 5).map(({ name, at, bbox }, index) => {
              const [short, ...region] = name.split(', ');
              // A house is named by its number first.
              const title = /^\d/.test(short) && region.length > 0 ? `${short} ${region.shift()}` : short;
              return (
                <UnstyledButton
                  key={index}
                  className={classes.found}
                  onClick={() => onChoose(areaAround(at, bbox), title)}
                >
                  <IconMapPin size={16} />
                  <b>{title}</b> <span>{region.join(', ')}</span>
                </UnstyledButton>
              );
            })}
            <Text size="xs" c="dimmed" px={10} py={4}>
              Search by Nominatim, data © OpenStreetMap contributors
            </Text>
          </Paper>
        )}
      </div>
    </Stack>
  );
}
