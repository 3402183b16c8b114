import type { BakeReport } from 'storymap/city';
import { counted } from '../ui/format.ts';

/** Real map data always has a few broken objects. They are worth a word when they leave visible gaps. */
const NOTICEABLE_SHARE = 0.05;

/** What an editor should hear about a bake that worked. */
export function bakeNotes({ counts, skipped }: BakeReport): string[] {
  const [first] = skipped;
  return [
    counts.buildings === 0 && 'The map data has no buildings in this area.',
    counts.roads === 0 && 'The map data has no streets in this area, so the path will go in straight lines.',
    skipped.length > NOTICEABLE_SHARE * (counts.buildings + counts.roads) &&
      `Left out as broken or incomplete: ${counted(skipped.length, 'object')}, such as ${first.id} (${first.reason}).`,
  ].filter((note) => note !== false);
}
