import { isWebAddress } from '../base/files.ts';
import { isStoryPath } from '../base/paths.ts';

/** The plain form of a path inside a story's folder; nothing for one that leaves it or is an address. */
export function pathInside(src: string): string | undefined {
  const path = src.replace(/^(\.\/)+/, '');
  return isStoryPath(path) ? path : undefined;
}

/** A path as a relative URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodePart).join('/');
}

export function encodePart(text: string): string {
  // Half a surrogate pair, left by cutting text in an emoji, makes encodeURIComponent throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

export function decodePart(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Where a page finds a file that a story names. Nothing for what is neither on the web nor in its folder. */
export function addressOf(src: string, urlOf: (path: string) => string | undefined): string | undefined {
  if (isWebAddress(src)) return src;
  const path = pathInside(src);
  return path && urlOf(path);
}
