import { fileURLToPath } from 'node:url';
import type { Alias, Plugin } from 'vite';
import browsers from './browsers.json' with { type: 'json' };

/** The oldest browsers that we support, for Vite's `build.target`. */
export const BROWSER_TARGETS = Object.entries(browsers).map(([name, version]) => name + version);

const source = fileURLToPath(new URL('./packages/storymap/src', import.meta.url));

/** Apps and tests reach the package's public entry points as source, so they need no build first. */
export const entryPointAliases: Alias[] = [
  { find: /^storymap$/, replacement: `${source}/index.ts` },
  { find: /^storymap\/(\w+)$/, replacement: `${source}/entries/$1.ts` },
];

/** A story never enters virtual reality, but three's renderer always brings its 5 kB of code for that. */
const WITHOUT_XR = `
  import { EventDispatcher } from '../../core/EventDispatcher.js';
  export class WebXRManager extends EventDispatcher {
    enabled = false;
    isPresenting = false;
    getEnvironmentBlendMode() {}
    setAnimationLoop() {}
    dispose() {}
  }`;

/**
 * Bundles three from its sources. Its own build is one module, which a bundler cannot split, so all that
 * a lazy layer uses of it would land in the chunk that every reader loads.
 */
export function threeInParts(): Plugin {
  return {
    name: 'three-in-parts',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^three$/ },
      handler(_id, importer) {
        return this.resolve('three/src/Three.js', importer);
      },
    },
    load: { filter: { id: /\/three\/src\/.*\/WebXRManager\.js$/ }, handler: () => WITHOUT_XR },
    // That build also strips the shaders of comments and indentation, which no minifier does.
    transform: {
      filter: { id: /\/three\/src\/.*\.glsl\.js$/ },
      handler: (code) => ({
        code: code.replace(/\/\*.*?\*\/|\/\/[^\n`]*/gs, '').replace(/\s*\n\s*/g, '\n'),
        map: null,
      }),
    },
  };
}
