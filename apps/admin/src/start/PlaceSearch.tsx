import { Button, Paper, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconMapPin, IconSearch } from '@tabler/icons-react';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import type { Bbox, LonLat } from 'storymap/city';
import { areaAround, type Area } from '../area/box.ts';
import { parseCoordinates } from '../area/coordinates.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import { Failure } from '../ui/Notice.tsx';
import classes from './StartPage.module.css';

/** Nominatim's usage policy: no search while typing, one request a second, no question twice. */
const BETWEEN_REQUESTS_MS = 1000;

type Found = { name: string; at: LonLat; bbox?: Bbox }[];

export function PlaceSearch({ onChoose }: { onChoose: (area: Area, name?: string) => void }): ReactNode {
  const { nominatim } = useServices();
  const task = useTask();
  const [typed, setTyped] = useState('');
  const [found, setFound] = useState<Found>();
  const asked = useRef({ atMs: 0, answers: new Map<string, Found>() });

  function search(event: FormEvent): void {
    event.preventDefault();
    const query = typed.trim();
    if (!query || task.progress) return;
    setFound(undefined);
    void task.run('Searching', async (options) => {
      const area = parseCoordinates(query);
      if (area) return onChoose(area);
      const { answers, atMs } = asked.current;
      const key = `${nominatim} ${query.toLowerCase()}`;
      if (!answers.has(key)) {
        await new Promise((resolve) => setTimeout(resolve, atMs + BETWEEN_REQUESTS_MS - Date.now()));
        const request = runJob(
          'searchPlaces',
          { query, endpoint: nominatim, lang: navigator.language },
          options,
        );
        answers.set(key, await request.finally(() => (asked.current.atMs = Date.now())));
      }
      setFound(answers.get(key));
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
      {task.failure && (
        <Failure title="That place could not be found">
          {task.failure}
          {!/latitude|coordinates/i.test(task.failure) &&
            '\nYou can also type its coordinates, or paste a link from a web map.'}
        </Failure>
      )}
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
