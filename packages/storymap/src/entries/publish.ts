// `storymap/publish`: a story's files, from reading story.json to writing the site. No DOM, no Node.
export { StorymapError, messageOf } from '../errors.ts';
export {
  isWebAddress,
  memoryFolder,
  webFolder,
  type FileMap,
  type Folder,
  type InputFile,
} from '../files.ts';
export { readStoryZip, unzipFiles, zipFiles } from '../publish/archive.ts';
export { mediaTypeOf } from '../publish/media-types.ts';
export { freePath } from '../publish/paths.ts';
export { newStory, serializeStory } from '../story/create.ts';
export { MOST_VERSIONS, outlineOf } from '../story/outline.ts';
export { parseStory } from '../story/parse.ts';
export { buildSite, type SiteOptions } from '../publish/site.ts';
export { checkStory, type Problem } from '../publish/check.ts';
export { LIMITS } from '../limits.ts';
