import type { BakeReport } from '../bake/city/bake.ts';
import type { FileMap, InputFile } from '../base/files.ts';
import { STORY_FILE, newStory, serializeStory } from '../story/create.ts';
import type { Chapter, ChapterCamera, Story } from '../story/schema.ts';
import type { RouteOptions } from './along-route.ts';
import { makeMap } from './make-map.ts';

export interface MakeStoryOptions extends RouteOptions {
  /** A route or a list of stops. With no `map` and no `bbox`, its surroundings are fetched. */
  from?: InputFile;
  /** Absent: the route's own name. */
  title?: string;
}

export interface MadeStory {
  story: Story;
  /** The whole story folder, `story.json` included. */
  files: FileMap;
  report: BakeReport;
  /** What could not be taken over from the route as it was. */
  warnings: string[];
}

/** Turns what people have into a story folder. Both `storymap new` and the editor start here. */
export async function makeStory(options: MakeStoryOptions): Promise<MadeStory> {
  const { baked, fields, media, warnings } = options.from
    ? await (await import('./along-route.ts')).alongRoute(options.from, options)
    : { baked: await makeMap(options), fields: {}, media: [], warnings: [] };
  const story = newStory({ ...fields, ...(options.title && { title: options.title }), map: baked.map });
  if (baked.camera) story.chapters.unshift(openingChapter(story, baked.camera));
  const files: FileMap = new Map([...baked.files, ...media]);
  files.set(STORY_FILE, new TextEncoder().encode(serializeStory(story)));
  return { story, files, report: baked.report, warnings };
}

function openingChapter({ chapters }: Story, camera: ChapterCamera): Chapter {
  let id = 'overview';
  for (let n = 2; chapters.some((chapter) => chapter.id === id); n++) id = `overview-${n}`;
  return { id, title: 'Overview', text: '', camera };
}
