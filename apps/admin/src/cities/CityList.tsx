import { ActionIcon, Button, Group, Menu, Text } from '@mantine/core';
import { IconArrowsMaximize, IconDots, IconPlus, IconRefresh, IconTrash } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import {
  bakedFoldersOf,
  bboxCentre,
  bboxContains,
  planCities,
  stopsOf,
  withoutCity,
} from 'storymap/internal';
import { formatSides } from '../area/box.ts';
import { showPlace } from '../chapters/camera.ts';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { frameBox } from '../map/framing.ts';
import { counted } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Row, Rows } from '../ui/Rows.tsx';
import { Section } from '../ui/Section.tsx';
import type { OpenedCity } from './use-cities.ts';
import { cityName } from './where.ts';

export function CityList(): ReactNode {
  const { story } = useWorkspace();
  return story.cities ? <JourneyCities /> : <OnlyCity />;
}

function OnlyCity(): ReactNode {
  const { cities: [own] = [], openDialog } = useWorkspace();
  return (
    <Section title="3D city">
      <Text size="sm" c="dimmed">
        {own?.city && `${describe(own)}. `}
        To travel on, search under Places for a stop anywhere on Earth.
      </Text>
      <Group gap={8} wrap="nowrap">
        <Button
          variant="default"
          flex="auto"
          px={8}
          leftSection={<IconRefresh size={16} />}
          onClick={() => openDialog({ name: 'refresh' })}
        >
          Refresh map data
        </Button>
        <Button
          variant="default"
          flex="auto"
          px={8}
          leftSection={<IconArrowsMaximize size={16} />}
          onClick={() => openDialog({ name: 'enlarge' })}
        >
          Enlarge area
        </Button>
      </Group>
    </Section>
  );
}

function JourneyCities(): ReactNode {
  const workspace = useWorkspace();
  const { story, cities = [], view, openDialog } = workspace;
  const lacking = useMemo(() => {
    const stops = stopsOf(story).map(({ at }) => at);
    return planCities(story).map((city) => ({
      ...city,
      at: stops.find((at) => bboxContains(city.bbox, at)) ?? bboxCentre(city.bbox),
    }));
  }, [story]);
  return (
    <>
      <Section title="3D cities">
        {cities.length === 0 && (
          <Text size="sm" c="dimmed">
            None yet. Any stop can get one, and a story plays without them too.
          </Text>
        )}
        <Rows label="3D cities">
          {cities.map((city) => (
            <Row
              key={city.entry.id}
              name={cityName(city)}
              note={describe(city)}
              onClick={() => void view?.flyTo(frameBox(city.bbox!, cities))}
            >
              <CityMenu city={city} />
            </Row>
          ))}
        </Rows>
      </Section>
      {lacking.length > 0 && (
        <Section
          title="Stops without 3D detail"
          action={
            lacking.length > 1 && (
              <Button variant="subtle" size="compact-xs" onClick={() => openDialog({ name: 'cities' })}>
                Add several
              </Button>
            )
          }
        >
          <Rows label="Stops without 3D detail">
            {lacking.map(({ id, name, stops, at }) => (
              <Row
                key={id}
                name={name}
                note={counted(stops, 'stop')}
                onClick={() => void showPlace(workspace, at)}
              >
                <IconButton
                  icon={IconPlus}
                  label={`Add 3D detail at ${name}`}
                  hint="Add 3D detail here"
                  onClick={() => openDialog({ name: 'detail', at })}
                />
              </Row>
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}

function CityMenu({ city }: { city: OpenedCity }): ReactNode {
  const { storyDocument, edit, openDialog } = useWorkspace();
  const { id, map, city: path } = city.entry;

  function drop(): void {
    edit((before) => withoutCity(before, id));
    offerUndo(storyDocument, `Dropped the 3D city of ${cityName(city)}. Its chapters stay.`);
    // An undo bakes it again from its sources.
    if (map?.sources.length) void storyDocument.discard(bakedFoldersOf([path]));
  }

  return (
    <Menu>
      <Menu.Target>
        <ActionIcon aria-label={`Actions for ${cityName(city)}`}>
          <IconDots size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          leftSection={<IconRefresh size={16} />}
          onClick={() => openDialog({ name: 'refresh', city: id })}
        >
          Refresh map data…
        </Menu.Item>
        <Menu.Item
          leftSection={<IconArrowsMaximize size={16} />}
          onClick={() => openDialog({ name: 'enlarge', city: id })}
        >
          Enlarge area…
        </Menu.Item>
        <Menu.Item leftSection={<IconTrash size={16} />} onClick={drop}>
          Drop the 3D city
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function describe({ city }: OpenedCity): string {
  return city
    ? `${formatSides(city.index.bbox)}, ${city.index.terrain ? 'with' : 'without'} terrain`
    : 'Its files are missing';
}
