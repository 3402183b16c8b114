import type { Folder } from '../base/files.ts';
import type { Story } from '../story/schema.ts';
import { checkChapters } from './chapters.ts';
import { checkCities } from './city.ts';
import { checkFieldNames } from './field-names.ts';
import { checkFiles } from './files.ts';
import type { Problem } from './problem.ts';
import { checkRegion } from './region.ts';

export type { Problem } from './problem.ts';

/**
 * What is wrong with a valid story or its files, errors first. Addresses on the web are not fetched.
 *
 * ```ts
 * for (const { severity, message } of await checkStory(story, folder)) console.log(severity, message);
 * ```
 */
export async function checkStory(story: Story, folder: Folder): Promise<Problem[]> {
  const problems = [
    ...(await checkCities(story, folder)),
    ...(await checkRegion(story, folder)),
    ...(await checkFiles(story, folder)),
    ...checkChapters(story),
    ...checkFieldNames(story),
  ];
  return problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
}
