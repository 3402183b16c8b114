import { Button, Paper, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconMapPin, IconSearch } from '@tabler/icons-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import { areaAround, type Area } from '../area/box.ts';
import { SEARCH_CREDIT, useWorldSearch } from '../places/use-world-search.ts';
import { Failure } from '../ui/Notice.tsx';
import classes from './StartPage.module.css';

export function PlaceSearch({ onChoose }: { onChoose: (area: Area, name?: string) => void }): ReactNode {
  const { task, found, ...world } = useWorldSearch();
  const [typed, setTyped] = useState('');

  function search(event: FormEvent): void {
    event.preventDefault();
    world.search(typed, onChoose);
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
          if (task.failure || !event.target.value) world.clear();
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
            {found.map(({ title, within, at, bbox }, index) => (
              <UnstyledButton
                key={index}
                className={classes.found}
                onClick={() => onChoose(areaAround(at, bbox), title)}
              >
                <IconMapPin size={16} />
                <b>{title}</b> <span>{within}</span>
              </UnstyledButton>
            ))}
            <Text size="xs" c="dimmed" px={10} py={4}>
              {SEARCH_CREDIT}
            </Text>
          </Paper>
        )}
      </div>
    </Stack>
  );
}
