import type { Story } from 'storymap';
import { chapterName } from '../chapters/edits.ts';

const MAX_NAMED = 4;

/** Where two versions of a story differ, in words; empty if they do not. */
export function differences(mine: Story, theirs: Story): string {
  const [myChapters, theirChapters] = [mine, theirs].map(
    ({ chapters }) => new Map(chapters.map((each) => [each.id, each])),
  );
  const changed = [...new Map([...theirChapters, ...myChapters]).values()].filter(({ id }) =>
    differ(myChapters.get(id), theirChapters.get(id)),
  );
  const settingsOf = (story: Story): object => ({
    ...story,
    title: 0,
    path: 0,
    chapters: 0,
    layers: 0,
    corrections: 0,
    map: 0,
    cities: 0,
    region: 0,
  });
  const mapsOf = ({ map, cities, region }: Story): unknown[] => [map, cities, region];
  const parts = [
    mine.title !== theirs.title && 'the title',
    differ(mine.path, theirs.path) && 'the path',
    ...(changed.length > MAX_NAMED
      ? [`${changed.length} chapters`]
      : changed.map((chapter) => `“${chapterName(chapter)}”`)),
    changed.length === 0 && differ(mine.chapters, theirs.chapters) && 'the order of the chapters',
    differ(mine.layers, theirs.layers) && 'the layers',
    differ(mine.corrections, theirs.corrections) && 'the corrections',
    differ(mapsOf(mine), mapsOf(theirs)) && 'the map data',
    differ(settingsOf(mine), settingsOf(theirs)) && 'the settings',
  ];
  return new Intl.ListFormat('en-GB').format(parts.filter((part) => part !== false));
}

function differ(one: unknown, other: unknown): boolean {
  return JSON.stringify(one, withSortedKeys) !== JSON.stringify(other, withSortedKeys);
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
