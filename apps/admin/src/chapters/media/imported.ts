import type { Chapter, Media, Story } from 'storymap';
import { freePath, mediaTypeOf } from 'storymap/internal';
import { serializeStory, type FileMap } from 'storymap/publish';
import { prepareMedia } from './prepare.ts';

/** Pictures that came with a list of stops get the same care as dropped ones. */
export async function withPreparedPictures(
  chapters: Chapter[],
  originals: FileMap,
  store: (name: string, bytes: Uint8Array) => string | Promise<string>,
): Promise<Chapter[]> {
  const prepared = new Map<string, Partial<Media>>();
  for (const { src } of chapters.flatMap(({ media = [] }) => media)) {
    const original = originals.get(src);
    if (!original || prepared.has(src)) continue;
    const file = new File([original as BlobPart], src.replace(/^.*\//, ''), { type: mediaTypeOf(src) });
    const { name, bytes, facts } = await prepareMedia(file);
    prepared.set(src, { ...facts, src: await store(name, bytes) });
  }
  return chapters.map((chapter) =>
    chapter.media
      ? { ...chapter, media: chapter.media.map((each) => ({ ...each, ...prepared.get(each.src) })) }
      : chapter,
  );
}

/** The same for a whole new story folder. */
export async function folderWithPreparedPictures(story: Story, originals: FileMap): Promise<FileMap> {
  const files: FileMap = new Map([...originals].filter(([path]) => !path.startsWith('media/')));
  const chapters = await withPreparedPictures(story.chapters, originals, (name, bytes) => {
    const path = freePath('media', name, files.keys());
    files.set(path, bytes);
    return path;
  });
  return files.set('story.json', new TextEncoder().encode(serializeStory({ ...story, chapters })));
}
