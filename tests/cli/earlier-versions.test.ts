// The folders in tests/fixtures are stories as earlier releases wrote them. Never regenerate one.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { diskFolder } from '../../packages/storymap/src/cli/disk.ts';
import { loadStreetGraph } from '../../packages/storymap/src/path/graph.ts';
import { loadPlaces } from '../../packages/storymap/src/path/places.ts';
import { parseStory } from '../../packages/storymap/src/story/parse.ts';
import { STORY_VERSION } from '../../packages/storymap/src/story/schema.ts';
import { openCity } from '../../packages/storymap/src/tiles/open-city.ts';
import { readTile } from '../../packages/storymap/src/tiles/tile-read.ts';
import { loadTimeline } from '../../packages/storymap/src/timeline/load.ts';
import { scratchFolder, storymap } from '../support/built.ts';
import { REPO } from '../support/paths.ts';

const scratch = scratchFolder();
afterAll(scratch.remove);

describe.each(Array.from({ length: STORY_VERSION }, (_, i) => i + 1))('a story of version %i', (version) => {
  const fixture = join(REPO, `tests/fixtures/story-v${version}`);

  it('opens with the city that it was baked with', async () => {
    const folder = diskFolder(fixture);
    const story = parseStory(await folder.read('story.json'));
    expect(story).toMatchObject({ version: STORY_VERSION, 'x-desk': 'An unknown field' });
    const city = await openCity(folder, story.city);
    const { buildings } = readTile(await city.folder.read(city.root.content.uri));
    expect(Math.max(...buildings.positions.filter((_, i) => i % 3 === 1))).toBeCloseTo(80, 0);
    expect((await loadPlaces(city)).map(({ name }) => name)).toContain('Clock Tower');
    await loadStreetGraph(city);

    const timeline = await loadTimeline(story, city);
    const { chapter, head } = timeline.frameAt(timeline.stops[1].arrive);
    expect(chapter).toBe('tower');
    expect(Math.hypot(head.east, head.north - 100)).toBeLessThan(10);
  });

  it.each(['source', 'city'])('builds from a copy without %s/', async (missing) => {
    const dir = join(scratch.path, `v${version}-${missing}`);
    fs.cpSync(fixture, dir, { recursive: true, filter: (path) => path !== join(fixture, missing) });
    expect(await storymap(['build', dir, '-o', `${dir}-site`])).toMatchObject({ code: 0 });
    expect(fs.readFileSync(`${dir}-site/index.html`, 'utf8')).toContain('Eighty metres.');
  });
});
