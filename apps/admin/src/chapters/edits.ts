import type { Chapter, Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { slug } from 'storymap/internal';
import { LIMITS } from 'storymap/publish';
import { counted } from '../ui/format.ts';
import { randomId } from '../ui/ids.ts';

/** Starts the id of a chapter that was added with no title. */
const UNTITLED = 'untitled';

export function chapterName(chapter: Chapter): string {
  return chapter.title.trim() || 'Untitled chapter';
}

/** The id becomes the chapter's link, so it is readable where it can be. */
export function newChapter(story: Story, fields: Partial<Chapter> = {}): Chapter {
  const words = slug(fields.title ?? '');
  const isFree = words && !story.chapters.some(({ id }) => id === words);
  return {
    id: isFree ? words : `${words || UNTITLED}-${randomId().slice(0, 6)}`,
    title: '',
    text: '',
    ...fields,
  };
}

/** Readable ids, by the old ones, for the chapters that have got a title since they were added. */
export function newLinks({ chapters }: Story): Map<string, string> {
  const taken = new Set(chapters.map(({ id }) => id));
  const links = new Map<string, string>();
  for (const { id, title } of chapters) {
    const words = slug(title);
    if (!words || !id.startsWith(`${UNTITLED}-`) || words.startsWith(UNTITLED)) continue;
    let link = words;
    for (let number = 2; taken.has(link); number++) link = `${words}-${number}`;
    taken.add(link);
    links.set(id, link);
  }
  return links;
}

export function withLinks(story: Story, links: Map<string, string>): Story {
  const taken = new Set(story.chapters.map(({ id }) => id));
  // An earlier state of the story may have another chapter under the new id.
  const linkOf = (id: string): string => (links.has(id) && !taken.has(links.get(id)!) ? links.get(id)! : id);
  const chapters = story.chapters.map((chapter) => ({ ...chapter, id: linkOf(chapter.id) }));
  return { ...withPinsLeading(story, linkOf), chapters };
}

export function updateChapter(
  story: Story,
  id: string,
  change: (chapter: Chapter) => Partial<Chapter>,
): Story {
  const chapters = story.chapters.map((chapter) =>
    chapter.id === id ? patched(chapter, change(chapter)) : chapter,
  );
  return { ...story, chapters };
}

export function deleteChapter(story: Story, id: string): Story {
  const chapters = story.chapters.filter((chapter) => chapter.id !== id);
  return { ...withPinsLeading(story, (each) => (each === id ? undefined : each)), chapters };
}

function withPinsLeading(story: Story, to: (chapter: string) => string | undefined): Story {
  const layers = story.layers?.map((layer) =>
    layer.type === 'pins'
      ? { ...layer, pins: layer.pins.map((pin) => patched(pin, { chapter: pin.chapter && to(pin.chapter) })) }
      : layer,
  );
  return patched(story, { layers });
}

export function moved<Item>(items: Item[], from: number, to: number): Item[] {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}

/** Puts the stops in the order that the path passes them. Overviews keep their places. */
export function sortAlongPath(story: Story): Story {
  const order = new Map(story.path.waypoints.map(({ id }, index) => [id, index]));
  const isStop = ({ waypoint }: Chapter): boolean => waypoint !== undefined && order.has(waypoint);
  const stops = story.chapters
    .filter(isStop)
    .toSorted((a, b) => order.get(a.waypoint!)! - order.get(b.waypoint!)!);
  let next = 0;
  const chapters = story.chapters.map((chapter) => (isStop(chapter) ? stops[next++] : chapter));
  return chapters.every((chapter, index) => chapter === story.chapters[index])
    ? story
    : { ...story, chapters };
}

/** Refuses a story that could be saved but never opened again. */
export function withinLimits(story: Story): Story {
  if (story.chapters.length <= LIMITS.chapters) return story;
  throw new Error(`A story has at most ${counted(LIMITS.chapters, 'chapter')}. Split it in two.`);
}

/** A copy with these fields set, and without those set to `undefined`. */
export function patched<Value extends object>(value: Value, fields: NoInfer<Partial<Value>>): Value {
  return Object.fromEntries(
    Object.entries({ ...value, ...fields }).filter(([, field]) => field !== undefined),
  ) as Value;
}

/** Where a chapter happens. Nothing for an overview. */
export function placeOfChapter({ path }: Story, { waypoint, at }: Chapter): LonLat | undefined {
  return at ?? path.waypoints.find(({ id }) => id === waypoint)?.at;
}
