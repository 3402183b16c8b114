import { Button, FileButton, Group, Progress, Switch, Text } from '@mantine/core';
import { IconMountain } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { MAX_REGION_TILES, usesEarth } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import { hostOf } from '../settings/preferences.ts';
import { counted } from '../ui/format.ts';
import { Failure } from '../ui/Notice.tsx';
import { Section } from '../ui/Section.tsx';

export function RegionSection(): ReactNode {
  const { story, region, edit } = useWorkspace();
  const { task, archive } = region;
  const { progress } = task;
  const source = typeof archive === 'string' ? hostOf(archive) : archive.name;
  return (
    <Section
      title="Surroundings"
      action={
        story.region &&
        !progress && (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label="Remove the surroundings"
            onClick={region.remove}
          >
            Remove
          </Button>
        )
      }
    >
      <Text size="sm" c="dimmed">
        {story.region
          ? `The story has coast, roads and towns wherever its cameras look${story.region.archive ? ', and fetches more as it grows' : ''}.`
          : `Coast, hills, roads and towns around the stops${source ? `, cut from ${source}` : ''}. Only what the cameras see is fetched, up to ${counted(MAX_REGION_TILES, 'tile')}.`}
      </Text>
      {task.failure && <Failure title="The surroundings could not be fetched">{task.failure}</Failure>}
      {progress ? (
        <Group gap={12} wrap="nowrap">
          <Progress
            flex={1}
            size={6}
            aria-label={progress.step}
            value={(progress.fraction ?? 1) * 100}
            animated={progress.fraction === undefined}
          />
          <Button variant="default" disabled={task.committed} onClick={region.cancel}>
            Cancel
          </Button>
        </Group>
      ) : (
        <Group gap={8} wrap="nowrap">
          {archive && (
            <Button
              variant="default"
              flex="auto"
              px={8}
              leftSection={<IconMountain size={16} />}
              onClick={() => region.fetch()}
            >
              {task.failure ? 'Try again' : story.region ? 'Fetch what is missing' : 'Fetch surroundings'}
            </Button>
          )}
          <FileButton
            accept=".pmtiles,.pbf,.osm,.gz"
            inputProps={{ 'aria-label': 'A PMTiles archive or an OpenStreetMap extract' }}
            onChange={(file) => file && region.fetch(file)}
          >
            {(props) => (
              <Button {...props} variant="default" flex="auto" px={8}>
                Use a file…
              </Button>
            )}
          </FileButton>
        </Group>
      )}
      {usesEarth(story) && (
        <Switch
          mt={4}
          label="Show the borders of countries"
          checked={story.world?.borders !== false}
          onChange={({ target: { checked } }) =>
            edit((before) => ({ ...before, world: { ...before.world, borders: checked } }))
          }
        />
      )}
    </Section>
  );
}
