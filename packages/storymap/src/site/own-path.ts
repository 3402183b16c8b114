import { pathInside } from '../article/addresses.ts';
import { StorymapError } from '../base/errors.ts';

/** The path of a file that a story names and that is to be copied into its site. */
export function ownPath(src: string): string {
  const path = pathInside(src);
  if (path) return path;
  throw new StorymapError(`"${src}" is neither a file inside the story's folder nor an http(s) address.`);
}
