import { CITY_FILE, STORY_VERSION, type Story } from './schema.ts';
import { validateStory } from './validate.ts';

export const STORY_FILE = 'story.json';

/**
 * A valid story, with defaults for whatever `fields` leaves out.
 *
 * ```ts
 * const text = serializeStory(newStory({ title: 'A walk', theme: 'dusk' }));
 * ```
 */
export function newStory(fields: Partial<Story> = {}): Story {
  return validateStory({ ...fields, version: STORY_VERSION });
}

/** The text of `story.json`: one position a line, so that a moved leg makes a small diff. */
export function serializeStory(story: Story): string {
  // A line break inside a string is escaped, so this only ever matches a list of two numbers.
  const position = /\[\n +([\d.e+-]+),\n +([\d.e+-]+)\n +\]/g;
  const fields = story.cities && story.city === CITY_FILE ? { ...story, city: undefined } : story;
  return `${JSON.stringify(fields, null, 2).replace(position, '[$1, $2]')}\n`;
}
