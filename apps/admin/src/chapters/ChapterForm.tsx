import { Button, Group, Select, Skeleton, Stack, Text, Textarea } from '@mantine/core';
import {
  IconArrowLeft,
  IconChevronDown,
  IconChevronUp,
  IconCurrentLocation,
  IconTrash,
} from '@tabler/icons-react';
import { Suspense, lazy, useMemo, type ReactNode } from 'react';
import type { Chapter } from 'storymap';
import { AddDetailNote } from '../cities/AddDetail.tsx';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { ChapterLayers } from '../layers/ChapterLayers.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Section } from '../ui/Section.tsx';
import { useCatchFocus } from '../ui/use-catch-focus.ts';
import { useFileDrop } from '../ui/use-file-drop.ts';
import classes from './ChapterForm.module.css';
import { ChapterSubject } from './ChapterSubject.tsx';
import { ChapterView } from './ChapterView.tsx';
import { chapterName, deleteChapter, placeOfChapter, updateChapter } from './edits.ts';
import { MediaList } from './media/MediaList.tsx';
import { useAddMedia } from './media/use-add-media.ts';
import { attach, useChapterActions } from './use-chapter-actions.ts';

const RichText = lazy(() => import('./text/RichText.tsx'));

export function ChapterForm({ chapter }: { chapter: Chapter }): ReactNode {
  const { story, edit } = useWorkspace();
  const media = useAddMedia(chapter.id);
  const place = placeOfChapter(story, chapter);
  const drop = useFileDrop(media.add);

  function write(field: 'title' | 'text', value: string): void {
    edit((before) => updateChapter(before, chapter.id, () => ({ [field]: value })), {
      coalesce: `${chapter.id} ${field}`,
    });
  }

  return (
    <div {...drop} className={classes.form}>
      {place && <AddDetailNote at={place} />}
      <Stack gap={6} p={16} pt={12}>
        <Textarea
          autosize
          variant="unstyled"
          classNames={{ input: classes.title }}
          aria-label="Chapter title"
          placeholder="Chapter title"
          dir="auto"
          lang={story.lang}
          autoFocus={!chapter.title && !chapter.text}
          value={chapter.title}
          onChange={(event) => write('title', event.target.value.replaceAll('\n', ' '))}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            document.querySelector<HTMLElement>(`.${classes.form} [contenteditable]`)?.focus();
          }}
        />
        <Suspense fallback={<Skeleton h={189} animate={false} />}>
          <RichText
            markdown={chapter.text}
            lang={story.lang}
            onChange={(text) => write('text', text)}
            onFiles={media.add}
          />
        </Suspense>
      </Stack>
      <MediaList chapter={chapter} adding={media} />
      <ChapterSubject chapter={chapter} />
      <ChapterView chapter={chapter} />
      <ChapterLayers chapter={chapter} />
      <ChapterStop chapter={chapter} />
    </div>
  );
}

/** Stays in place from chapter to chapter, so that the focus stays on its arrows. */
export function ChapterBar({ chapter }: { chapter: Chapter }): ReactNode {
  const { story, edit, storyDocument, openChapter } = useWorkspace();
  const back = useCatchFocus<HTMLButtonElement>();
  const index = story.chapters.indexOf(chapter);
  const [previous, next] = [story.chapters[index - 1], story.chapters[index + 1]];

  function remove(): void {
    edit((before) => deleteChapter(before, chapter.id));
    // By way of its neighbour, whose row in the list then takes the focus.
    openChapter((next ?? previous)?.id);
    openChapter(undefined);
    offerUndo(storyDocument, `Deleted “${chapterName(chapter)}”`);
  }

  return (
    <Group gap={0} wrap="nowrap" className={classes.bar}>
      <Button
        ref={back}
        variant="subtle"
        color="gray"
        size="compact-sm"
        h={32}
        leftSection={<IconArrowLeft size={16} />}
        onClick={() => openChapter(undefined)}
      >
        All chapters
      </Button>
      <Text size="xs" c="dimmed" ml="auto" mr={6} aria-live="polite">
        {index + 1} of {story.chapters.length}
      </Text>
      <IconButton
        icon={IconChevronUp}
        label="Previous chapter"
        disabled={!previous}
        onClick={() => openChapter(previous.id)}
      />
      <IconButton
        icon={IconChevronDown}
        label="Next chapter"
        disabled={!next}
        onClick={() => openChapter(next.id)}
      />
      <IconButton icon={IconTrash} label="Delete chapter" onClick={remove} />
    </Group>
  );
}

function ChapterStop({ chapter }: { chapter: Chapter }): ReactNode {
  const { story, edit, view } = useWorkspace();
  const { pickStop } = useChapterActions();
  const { waypoints } = story.path;
  // No waypoint's id is empty.
  const choices = useMemo(
    () => [
      { value: '', label: 'Overview of the whole path' },
      ...waypoints.map(({ id }, index) => ({
        value: id,
        label: `Waypoint ${index + 1} of ${waypoints.length}`,
      })),
    ],
    [waypoints],
  );
  return (
    <Section title="Place on the path">
      <Group gap={8} wrap="nowrap">
        <Select
          flex={1}
          aria-label="Where the chapter happens"
          placeholder="Its waypoint is gone"
          data={choices}
          value={chapter.waypoint ?? ''}
          onChange={(waypoint) => edit((before) => attach(before, chapter.id, waypoint || undefined))}
        />
        <Button
          variant="default"
          px={12}
          disabled={!view}
          leftSection={<IconCurrentLocation size={16} />}
          onClick={() => pickStop(chapter)}
        >
          Pick
        </Button>
      </Group>
    </Section>
  );
}
