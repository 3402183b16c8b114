import { decodeText } from '../base/text.ts';

/** How many earlier versions of a story are kept. */
export const MAX_VERSIONS = 200;

/** What a list shows of a `story.json`, also of a broken one. */
export function outlineOf(bytes: Uint8Array): { title: string; chapters: number } {
  try {
    const { title, chapters } = JSON.parse(decodeText(bytes));
    return { title: String(title ?? ''), chapters: Array.isArray(chapters) ? chapters.length : 0 };
  } catch {
    return { title: '', chapters: 0 };
  }
}
