import { Group, Paper, Stack, TextInput, Textarea } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconPhotoPlus, IconTrash } from '@tabler/icons-react';
import type { ChangeEvent, ReactNode } from 'react';
import type { Chapter, Media } from 'storymap';
import { useWorkspace } from '../../editor/workspace.ts';
import { DropZone } from '../../ui/DropZone.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Section } from '../../ui/Section.tsx';
import { moved, patched, updateChapter } from '../edits.ts';
import classes from './MediaList.module.css';
import type { MediaAdding } from './use-add-media.ts';

const NOUNS = { image: 'picture', audio: 'sound', video: 'video' };

export function MediaList({ chapter, adding }: { chapter: Chapter; adding: MediaAdding }): ReactNode {
  return (
    <Section title="Media">
      {chapter.media?.map((media, index) => (
        <MediaCard key={index} chapter={chapter} media={media} index={index} />
      ))}
      <DropZone
        icon={IconPhotoPlus}
        title="Add a picture, sound or video"
        hint="Drop it here, or click to choose"
        accept="image/*,.heic,.heif,audio/*,video/*"
        busy={adding.busy}
        onFiles={adding.add}
      />
    </Section>
  );
}

function MediaCard({ chapter, media, index }: { chapter: Chapter; media: Media; index: number }): ReactNode {
  const { edit, folder } = useWorkspace();
  const [noun, count] = [NOUNS[media.type], chapter.media!.length];
  const src = folder.url(media.src);

  function change(next: (list: Media[]) => Media[], coalesce?: string): void {
    edit(
      (story) =>
        updateChapter(story, chapter.id, (present) => {
          const list = next(present.media ?? []);
          return { media: list.length > 0 ? list : undefined };
        }),
      { coalesce },
    );
  }

  const field = (name: 'alt' | 'caption' | 'credit'): object => ({
    size: 'xs',
    dir: 'auto',
    value: media[name] ?? '',
    onChange: ({ target: { value } }: ChangeEvent<HTMLInputElement>) =>
      change(
        (list) => list.with(index, patched(list[index], { [name]: value || undefined })),
        `${media.src} ${name}`,
      ),
  });

  return (
    <Paper withBorder className={classes.card} role="group" aria-label={`${noun} ${index + 1}`}>
      {media.type === 'image' && <img className={classes.picture} src={src} alt={media.alt ?? ''} />}
      {media.type === 'video' && <video className={classes.picture} src={src} controls preload="metadata" />}
      {media.type === 'audio' && <audio className={classes.sound} src={src} controls preload="metadata" />}
      <Group gap={0} className={classes.tools}>
        {index > 0 && (
          <IconButton
            size={28}
            icon={IconArrowUp}
            label={`Move ${noun} up`}
            onClick={() => change((list) => moved(list, index, index - 1))}
          />
        )}
        {index < count - 1 && (
          <IconButton
            size={28}
            icon={IconArrowDown}
            label={`Move ${noun} down`}
            onClick={() => change((list) => moved(list, index, index + 1))}
          />
        )}
        <IconButton
          size={28}
          icon={IconTrash}
          label={`Remove ${noun}`}
          onClick={() => change((list) => list.toSpliced(index, 1))}
        />
      </Group>
      <Stack gap={8} p={12}>
        <Textarea
          autosize
          label="Alt text"
          placeholder={
            media.type === 'audio'
              ? 'What is heard, for people who cannot hear it'
              : 'What it shows, for people who cannot see it'
          }
          {...field('alt')}
        />
        <Textarea autosize label="Caption" {...field('caption')} />
        <TextInput label="Credit" {...field('credit')} />
      </Stack>
    </Paper>
  );
}
