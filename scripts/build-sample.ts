// Bakes examples/astana/city, always afresh: a change to the baker leaves a city's stamp as it was.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeStoryFiles } from '../packages/storymap/src/cli/output.ts';
import { openStoryFolder } from '../packages/storymap/src/cli/story-folder.ts';
import { bakeIfStale } from '../packages/storymap/src/make/stale-city.ts';

const SAMPLE = join(import.meta.dirname, '../examples/astana');

await rm(join(SAMPLE, 'city'), { recursive: true, force: true });
await writeStoryFiles(SAMPLE, (await bakeIfStale(await openStoryFolder(SAMPLE), {}))!);
