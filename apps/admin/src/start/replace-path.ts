import type { Chapter, Story } from 'storymap';
import { addStop, insertChapter, type ImportedStory } from 'storymap/path';
import { newChapter, patched, withinLimits } from '../chapters/edits.ts';

/** The story on an imported path. Its own chapters stay, each where the new path passes closest. */
export function replacePath(
  story: Story,
  { waypoints, chapters, title }: Pick<ImportedStory, 'waypoints' | 'chapters' | 'title'>,
): Story {
  const positions = new Map<string | undefined, [number, number]>(
    story.path.waypoints.map(({ id, at }) => [id, at]),
  );
  let next: Story = {
    ...story,
    title: story.title || (title ?? ''),
    path: { ...story.path, waypoints },
    chapters: [],
  };
  const kept = story.chapters.map((chapter): Chapter => {
    const at = positions.get(chapter.waypoint);
    if (!at) return patched(chapter, { waypoint: undefined });
    const stop = addStop(next, at);
    next = stop.story;
    return { ...chapter, waypoint: stop.waypoint };
  });
  next = { ...next, chapters: kept };
  for (const { id, ...fields } of chapters) {
    const isTaken = kept.some((chapter) => chapter.id === id);
    next = insertChapter(next, isTaken ? newChapter(next, fields) : { id, ...fields });
  }
  return withinLimits(next);
}
