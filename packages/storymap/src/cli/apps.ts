import { join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import { exists } from './disk.ts';

/** The built editor or reader site. This module is two folders deep both in `src/` and in `dist/`. */
export async function appFolder(name: 'admin' | 'client'): Promise<string> {
  const folder = join(import.meta.dirname, '../../dist', name);
  if (await exists(join(folder, 'index.html'))) return folder;
  throw new StorymapError('This copy of Storymap is not built. Run "npm run build" in its repository.');
}
