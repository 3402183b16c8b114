import { StorymapError } from '../base/errors.ts';
import { withFiles, type FileMap } from '../base/files.ts';
import { decodeText } from '../base/text.ts';
import { checkStory } from '../check/check.ts';
import { bakeIfStale } from '../make/stale-city.ts';
import { bakedFoldersOf } from '../story/baked-folders.ts';
import { STORY_FILE } from '../story/create.ts';
import { findLines } from '../story/parse.ts';
import type { Args } from './args.ts';
import { openStoryFolder, type StoryFolder } from './story-folder.ts';
import { count, type Terminal } from './terminal.ts';
import { folderArg } from './values.ts';

export async function run(args: Args, terminal: Terminal): Promise<void> {
  const opened = await openStoryFolder(folderArg(args));
  const city = await bakeIfStale(opened, terminal);
  const warnings = await reportProblems(opened, city, terminal);
  const { chapters, path } = opened.story;
  const contents = `${count(chapters.length, 'chapter')}, ${count(path.waypoints.length, 'waypoint')}`;
  terminal.print(`${opened.dir} is valid: ${contents}${warnings ? `, ${count(warnings, 'warning')}` : ''}.`);
  const stale = bakedFoldersOf(city?.keys() ?? []).join(', ');
  if (stale) terminal.print(`Missing or out of date: ${stale}. "build" and "edit" bake that again.`);
}

/** Prints the story's problems, throws if any is an error, and returns the number of warnings. */
export async function reportProblems(
  { dir, story, bytes, folder }: StoryFolder,
  newCity: FileMap | undefined,
  terminal: Terminal,
): Promise<number> {
  terminal.onProgress({ step: 'Checking the story' });
  const problems = await checkStory(story, withFiles(folder, newCity));
  if (!problems.length) return 0;
  const fields = problems.map(({ field = '' }) => field);
  const lines = findLines(decodeText(bytes), fields);
  const texts = problems.map(({ field, message }, i) =>
    field ? `${STORY_FILE}, line ${lines[i]}, ${field}: ${message}` : message,
  );
  const errors = texts.filter((_, i) => problems[i].severity === 'error');
  if (errors.length === 1) throw new StorymapError(errors[0]);
  if (errors.length) throw new StorymapError([`${dir} has ${errors.length} errors:`, ...errors].join('\n  '));
  for (const text of texts) terminal.warn(`Warning: ${text}`);
  return problems.length;
}
