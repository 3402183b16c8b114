// Bakes the samples, always afresh: a change to the baker leaves a stamp as it was.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeStoryFiles } from '../packages/storymap/src/cli/output.ts';
import { openStoryFolder } from '../packages/storymap/src/cli/story-folder.ts';
import { bakeIfStale } from '../packages/storymap/src/make/stale-city.ts';

for (const name of ['astana', 'journey']) {
  const sample = join(import.meta.dirname, '../examples', name);
  for (const baked of ['city', 'cities', 'region'])
    await rm(join(sample, baked), { recursive: true, force: true });
  await writeStoryFiles(sample, (await bakeIfStale(await openStoryFolder(sample), {}))!);
}
