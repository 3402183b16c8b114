import { Group, Slider, Text } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import {
  IconDeviceDesktop,
  IconDeviceMobile,
  IconPlayerSkipBack,
  IconPlayerSkipForward,
} from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { StoryMapElement } from 'storymap';
import { createJourney, usesEarth } from 'storymap/internal';
import { loadTimeline, type Timeline } from 'storymap/view';
import { chapterName } from '../chapters/edits.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { usePreferences } from '../settings/preferences.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import type { PreviewWindow } from './page.ts';
import classes from './Preview.module.css';

const SCREENS = { desktop: { width: 1280, height: 760 }, phone: { width: 390, height: 780 } };
const MAX_MARKS = 60;

/** The reader itself, at a reader's size, with a scrubber for its scroll position. */
export default function Preview({ startAt }: { startAt?: string }): ReactNode {
  const { story, folder, cities, region } = useWorkspace();
  const [{ quality }] = usePreferences();
  const [screen, setScreen] = useState<keyof typeof SCREENS>('desktop');
  const [page, setPage] = useState<{ window: PreviewWindow }>();
  const [reader, setReader] = useState<StoryMapElement>();
  const [{ progress, chapter }, setPlace] = useState<{ progress: number; chapter?: string }>({ progress: 0 });
  const { value: timeline } = useLoaded<{ stops: Timeline['stops'] }>(
    (signal) => {
      const city = cities?.[0]?.city;
      return usesEarth(story)
        ? Promise.resolve(createJourney(story))
        : city && loadTimeline(story, city, signal);
    },
    [story, cities],
  );
  const room = useElementSize();

  useEffect(
    () => setReader(page?.window.showStory?.(story, folder, quality)),
    [page, story, folder, quality],
  );
  useEffect(() => {
    if (!reader) return;
    const stop = new AbortController();
    const follow = (): void => setPlace({ progress: reader.progress, chapter: reader.chapter });
    reader.addEventListener('progress', follow, stop);
    reader.addEventListener('chapterchange', follow, stop);
    reader.addEventListener(
      'error',
      ({ detail }) => notifyFailure('The preview has a problem', detail.error),
      stop,
    );
    if (startAt) reader.goTo(startAt);
    return () => stop.abort();
  }, [reader, startAt]);

  function scrub(to: number): void {
    if (!reader) return;
    reader.progress = to;
    setPlace({ progress: to, chapter: reader.chapter });
  }

  /** As the reader's own keys go, which stop with the heading in view. */
  function step(by: -1 | 1): void {
    const { chapters } = story;
    const index = chapters.findIndex(({ id }) => id === chapter);
    const to = (index >= 0 ? index : progress < 0.5 ? -1 : chapters.length) + by;
    if (chapters[to]) reader?.goTo(chapters[to].id);
    else scrub(to < 0 ? 0 : 1);
  }

  const { width, height } = SCREENS[screen];
  const scale = Math.min(1, room.width / width, room.height / height);
  const stops = timeline?.stops.map(({ arrive, leave }) => (arrive + leave) / 2) ?? [];
  const shown = story.chapters.find(({ id }) => id === chapter);
  const place = shown ? chapterName(shown) : progress < 0.5 ? 'Cover' : 'Closing overview';

  return (
    <div className={classes.preview}>
      <div ref={room.ref} className={classes.room}>
        <iframe
          // A rebuilt city needs a new reader, as the old one holds its tiles.
          key={`${cities?.map(({ entry }) => entry.revision)} ${region.revision}`}
          title="The story as readers see it"
          src="preview.html"
          className={classes.screen}
          data-screen={screen}
          style={{ width, height, scale }}
          onLoad={(event) => setPage({ window: event.currentTarget.contentWindow! })}
        />
      </div>
      <Group gap={4} wrap="nowrap" className={classes.controls}>
        <IconButton icon={IconPlayerSkipBack} label="Previous chapter" onClick={() => step(-1)} />
        <IconButton icon={IconPlayerSkipForward} label="Next chapter" onClick={() => step(1)} />
        <Text className={classes.place} truncate dir="auto">
          {story.chapters.length > 0 ? place : `${Math.round(progress * 100)} %`}
        </Text>
        <Slider
          flex={1}
          mr={16}
          size={6}
          thumbSize={18}
          thumbLabel="Scroll position"
          thumbValueText={`${Math.round(progress * 100)} %, ${place}`}
          label={null}
          step={0.2}
          classNames={{ mark: classes.mark }}
          marks={stops.length <= MAX_MARKS ? stops.map((stop) => ({ value: stop * 100 })) : []}
          value={progress * 100}
          onChange={(percent) => scrub(percent / 100)}
        />
        <IconButton
          icon={IconDeviceDesktop}
          label="Desktop size"
          pressed={screen === 'desktop'}
          onClick={() => setScreen('desktop')}
        />
        <IconButton
          icon={IconDeviceMobile}
          label="Phone size"
          pressed={screen === 'phone'}
          onClick={() => setScreen('phone')}
        />
      </Group>
    </div>
  );
}
