import { Button, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconRestore, IconX } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Chapter } from 'storymap';
import type { EarthHit, SubjectOption, SubjectReport } from 'storymap/internal';
import { useCityAt } from '../cities/use-city-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { PickButton } from '../layers/PickButton.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Section } from '../ui/Section.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { showChapter } from './camera.ts';
import { placeOfChapter, updateChapter } from './edits.ts';
import { idAt, useSubjectFinder } from './use-subject-finder.ts';

const TYPING_MS = 400;

const REASONS = {
  chosen: 'You chose it.',
  highlight: 'It is highlighted.',
  position: 'The stop lies there.',
  name: 'It is close by, and named like the chapter.',
  spot: 'No building, bridge, square or park lies there.',
};

const UNNAMED = {
  building: 'A building with no name',
  bridge: 'A bridge with no name',
  square: 'A square with no name',
  park: 'A park with no name',
  water: 'The water',
  site: 'A sight with no name',
};

/** What the chapter is about, and so what its camera shows. */
export function ChapterSubject({ chapter }: { chapter: Chapter }): ReactNode {
  const workspace = useWorkspace();
  const { story, edit } = workspace;
  const place = placeOfChapter(story, chapter);
  const finder = useSubjectFinder(useCityAt(place));
  const [title] = useDebouncedValue(chapter.title, TYPING_MS);
  const [missed, setMissed] = useState(false);
  const { subject, highlight, at, camera } = chapter;
  const stop = story.path.waypoints.find(({ id }) => id === chapter.waypoint)?.at;
  const { value: report, error } = useLoaded(
    () => finder?.report(story, chapter),
    [finder, story.lang, title, JSON.stringify([subject, highlight, at, camera?.target, stop])],
  );

  function choose(next: Chapter['subject']): void {
    setMissed(false);
    edit((before) => updateChapter(before, chapter.id, () => ({ subject: next })));
    void showChapter(workspace, chapter.id);
  }

  async function pick(hit: EarthHit): Promise<void> {
    const id = await idAt(hit, finder);
    if (id) choose(id);
    else setMissed(true);
  }

  // Subjects lie in cities.
  if (story.cities && !(place && finder)) return null;
  const [name, why] = report
    ? describe(report, chapter)
    : [error ? 'It cannot be looked up' : 'Looking…', ''];
  return (
    <Section title="Subject">
      <Group gap={4} wrap="nowrap" align="start">
        <div role="status" style={{ flex: 1, minWidth: 0, minHeight: 38 }}>
          <Text size="sm" fw={600} dir="auto">
            {name}
          </Text>
          <Text size="xs" c="dimmed">
            {missed ? 'No building, bridge, square, park or water lies where you clicked.' : why}
          </Text>
        </div>
        <IconButton
          icon={IconRestore}
          label="Back to the automatic subject"
          disabled={subject === undefined}
          onClick={() => choose(undefined)}
        />
        <IconButton
          icon={IconX}
          label="Clear the subject"
          disabled={!report?.reason}
          onClick={() => choose(false)}
        />
      </Group>
      {!!report?.nearby.length && (
        <Group gap={6} role="group" aria-label="Other subjects nearby">
          {report.nearby.map((option) => (
            <Button
              key={option.id}
              variant="default"
              size="compact-xs"
              radius="xl"
              fw={400}
              maw="100%"
              onClick={() => choose(option.id)}
            >
              {nameOf(option)}
            </Button>
          ))}
        </Group>
      )}
      <PickButton
        once
        prompt="Click the building, bridge, square, park or water that this chapter is about"
        start={() => pick}
      >
        Choose a subject on the map
      </PickButton>
    </Section>
  );
}

function describe({ reason, current, placeName }: SubjectReport, { subject, waypoint }: Chapter): string[] {
  if (!reason)
    return ['None', waypoint ? 'The camera looks at the stop.' : 'The camera shows the whole path.'];
  const more = current.length > 1 ? ` and ${current.length - 1} more` : '';
  const name = placeName ?? (current[0] ? nameOf(current[0]) + more : 'The spot itself');
  const lost = subject && reason !== 'chosen' ? 'What you chose is no longer on the map. ' : '';
  return [name, lost + REASONS[reason]];
}

function nameOf({ name, kind }: SubjectOption): string {
  return name ?? UNNAMED[kind];
}
