import { Button, Group, Text } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle, IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Problem } from 'storymap/publish';
import { useWorkspace } from '../editor/workspace.ts';
import classes from './PublishDialog.module.css';

const MAX_SHOWN = 50;

/** What is wrong, the worst first, each with the way to where it is mended. */
export function ProblemList({ problems, onLeave }: { problems: Problem[]; onLeave: () => void }): ReactNode {
  const { story, openChapter, openTab, openDialog } = useWorkspace();

  function remedyFor({ chapter, field = '' }: Problem): [label: string, go: () => void] {
    chapter ??= story.chapters[Number(/^chapters\[(\d+)/.exec(field)?.[1])]?.id;
    if (chapter) return ['Open chapter', () => openChapter(chapter)];
    if (/^(cities|region|corrections)/.test(field) || (story.cities && field.endsWith('.at')))
      return ['Open Map', () => openTab('map')];
    if (field.startsWith('city')) return ['Rebuild the city', () => openDialog({ name: 'refresh' })];
    if (field.endsWith('.at') && field.startsWith('path'))
      return ['Enlarge area', () => openDialog({ name: 'enlarge' })];
    if (!field || field.startsWith('path')) return ['Back to the map', () => openTab('chapters')];
    if (field.startsWith('layers')) return ['Open layers', () => openTab('layers')];
    return ['Open settings', () => openTab('story')];
  }

  if (problems.length === 0) {
    return (
      <Group gap={8}>
        <IconCircleCheck size={18} color="#2b7a4b" />
        <Text size="sm">No problems found.</Text>
      </Group>
    );
  }
  const sorted = problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return (
    <ul className={classes.problems} aria-label="Problems">
      {sorted.slice(0, MAX_SHOWN).map((problem, index) => {
        const [label, go] = remedyFor(problem);
        return (
          <li key={index}>
            {problem.severity === 'error' ? (
              <IconAlertCircle
                size={18}
                color="var(--mantine-color-red-6)"
                role="img"
                aria-label="Must be mended"
              />
            ) : (
              <IconAlertTriangle size={18} color="#9a6700" role="img" aria-label="Worth mending" />
            )}
            <span>{problem.message}</span>
            <Button
              size="compact-xs"
              variant="default"
              onClick={() => {
                onLeave();
                go();
              }}
            >
              {label}
            </Button>
          </li>
        );
      })}
      {sorted.length > MAX_SHOWN && <li>And {sorted.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}
