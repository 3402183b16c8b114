import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

const source = fileURLToPath(new URL('./packages/storymap/src', import.meta.url));

/** Apps and tests reach the package's public entry points as source, so they need no build first. */
export const entryPointAliases: Alias[] = [
  { find: /^storymap$/, replacement: `${source}/index.ts` },
  { find: /^storymap\/(\w+)$/, replacement: `${source}/entries/$1.ts` },
];
