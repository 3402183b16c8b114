import { Button, Group, Select, Switch, Text, Textarea } from '@mantine/core';
import { IconCamera, IconEye, IconRestore } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Chapter, ChapterCamera } from 'storymap';
import { useWorkspace } from '../editor/workspace.ts';
import { formatDistance } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import { Section } from '../ui/Section.tsx';
import { captureView, showChapter, withWorldFor } from './camera.ts';
import { patched, updateChapter } from './edits.ts';

const ORBITS = new Map([
  [0, 'Holds still'],
  [30, 'Drifts round a little'],
  [90, 'Circles a quarter'],
  [180, 'Circles halfway'],
  [360, 'Circles all the way'],
]);

export function ChapterView({ chapter }: { chapter: Chapter }): ReactNode {
  const workspace = useWorkspace();
  const { edit, view } = workspace;
  const { orbit = 0, fit = false, ...pose } = chapter.camera ?? {};
  const isCaptured = Object.keys(pose).length > 0;
  const orbits = ORBITS.has(orbit) ? ORBITS : new Map([...ORBITS, [orbit, `Circles by ${orbit}°`]]);

  function setCamera(change: (camera: ChapterCamera) => ChapterCamera): void {
    edit((before) => {
      const camera = patched(change(before.chapters.find(({ id }) => id === chapter.id)?.camera ?? {}), {});
      const set = updateChapter(before, chapter.id, () => ({
        camera: Object.keys(camera).length > 0 ? camera : undefined,
      }));
      return withWorldFor(set, workspace, camera);
    });
  }

  async function capture(): Promise<void> {
    try {
      const captured = await captureView(workspace);
      setCamera((camera) => ({ ...camera, ...captured, fit: undefined }));
    } catch (error) {
      notifyFailure('The view could not be captured', error);
    }
  }

  return (
    <Section title="View">
      <Group gap={4} wrap="nowrap">
        <Button
          variant="default"
          flex={1}
          mr={4}
          disabled={!view}
          leftSection={<IconCamera size={16} />}
          onClick={capture}
        >
          Use this view
        </Button>
        <IconButton
          icon={IconEye}
          label="Show the chapter’s view"
          disabled={!view}
          onClick={() => showChapter(workspace, chapter.id)}
        />
        <IconButton
          icon={IconRestore}
          label="Back to the automatic view"
          disabled={!isCaptured}
          onClick={() => setCamera((camera) => ({ orbit: camera.orbit, fit: camera.fit }))}
        />
      </Group>
      <Text size="xs" c="dimmed" role="status">
        {isCaptured
          ? describePose(pose)
          : 'The view is chosen to show the subject. To set your own, move the map and use it.'}
      </Text>
      <Select
        label="While the chapter is read, the camera"
        data={[...orbits].map(([angleDeg, label]) => ({ value: String(angleDeg), label }))}
        value={String(orbit)}
        onChange={(value) => setCamera((camera) => ({ ...camera, orbit: Number(value) || undefined }))}
      />
      <Switch
        label="Fit the highlighted buildings"
        checked={fit}
        disabled={!fit && !chapter.highlight?.length}
        onChange={({ target: { checked } }) =>
          setCamera((camera) => ({ ...camera, fit: checked || undefined }))
        }
      />
      <Textarea
        autosize
        minRows={2}
        dir="auto"
        label="The view in words"
        description="For people who cannot see the map. If empty, it is made from the names nearby."
        value={chapter.description ?? ''}
        onChange={({ target: { value } }) =>
          edit((before) => updateChapter(before, chapter.id, () => ({ description: value || undefined })), {
            coalesce: `${chapter.id} description`,
          })
        }
      />
    </Section>
  );
}

function describePose({ heading, distance }: ChapterCamera): string {
  const directions = [
    'north',
    'north-east',
    'east',
    'south-east',
    'south',
    'south-west',
    'west',
    'north-west',
  ];
  const looking = heading === undefined ? '' : `, looking ${directions.at(Math.round(heading / 45) % 8)}`;
  return `Your own view${looking}${distance ? ` from ${formatDistance(distance)} away` : ''}.`;
}
