// How each build finds the world. The package holds it once, in dist/standalone, which people copy whole.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const WORLD = join(import.meta.dirname, '../../packages/storymap/world');
const URLS_MODULE = './world-urls.js';

/** Says where the world lies, seen from a build's scripts. */
export function worldAt(path: string): Plugin {
  // Served from source, the scripts find the package's own folder.
  return {
    name: 'world-at',
    apply: 'build',
    config: () => ({ define: { STORYMAP_WORLD: JSON.stringify(path) } }),
  };
}

/** Puts the world in a build's `world/`. */
export function copyWorld(): Plugin {
  return {
    name: 'copy-world',
    generateBundle() {
      for (const name of readdirSync(WORLD)) {
        this.emitFile({ type: 'asset', fileName: `world/${name}`, source: readFileSync(join(WORLD, name)) });
      }
    },
  };
}

/** For the library. A bundler takes along only those files that a `new URL()` names in full, so this lists them. */
export function listWorld(): Plugin {
  return {
    name: 'list-world',
    enforce: 'pre',
    resolveId: (id) => (id === URLS_MODULE ? { id: `.${URLS_MODULE}`, external: true } : null),
    load: {
      filter: { id: /\/tiles\/earth\/world-url\.ts$/ },
      handler: () =>
        `export const worldUrl = async (name) => (await import('${URLS_MODULE}')).default[name];`,
    },
    generateBundle() {
      // Vite would turn the small ones into data: addresses, which a strict Content-Security-Policy refuses.
      const entries = readdirSync(WORLD).map(
        (name) => `  '${name}': new URL('../standalone/world/${name}?no-inline', import.meta.url),\n`,
      );
      const source = `export default {\n${entries.join('')}};\n`;
      this.emitFile({ type: 'asset', fileName: URLS_MODULE.slice(2), source });
    },
  };
}
