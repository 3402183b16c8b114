// `storymap/publish`: a story's files, from reading story.json to writing the site. No DOM, no Node.
export {
  StorymapError,
  /** @deprecated A helper of the editor, kept for programs that use it. */
  messageOf,
} from '../base/errors.ts';
export {
  /** @deprecated A helper of the editor, kept for programs that use it. */
  isWebAddress,
  memoryFolder,
  webFolder,
  type FileMap,
  type Folder,
  type InputFile,
} from '../base/files.ts';
export {
  readStoryZip,
  /** @deprecated A helper of the editor, kept for programs that use it. */
  unzipFiles,
  zipFiles,
} from '../make/archive.ts';
export {
  /** @deprecated A helper of the editor, kept for programs that use it. */
  mediaTypeOf,
} from '../base/media-types.ts';
export {
  /** @deprecated A helper of the editor, kept for programs that use it. */
  freePath,
} from '../base/paths.ts';
export { newStory, serializeStory } from '../story/create.ts';
export {
  /** @deprecated A helper of the editor, kept for programs that use it. */
  MAX_VERSIONS as MOST_VERSIONS,
  /** @deprecated A helper of the editor, kept for programs that use it. */
  outlineOf,
} from '../story/outline.ts';
export { parseStory } from '../story/parse.ts';
export { buildSite, type SiteOptions } from '../site/site.ts';
export { checkStory, type Problem } from '../check/check.ts';
export { LIMITS } from '../base/limits.ts';
