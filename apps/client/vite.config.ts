import { defineConfig, type Plugin } from 'vite';
import { entryPointAliases, threeInParts } from '../../vite.shared.ts';

export default defineConfig({
  base: './',
  resolve: { alias: entryPointAliases },
  plugins: [threeInParts(), preloadScene()],
  build: {
    target: 'es2023',
    // A strict Content-Security-Policy refuses data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 800,
  },
});

/** The scene is imported lazily so that text never waits for it, but its download can start with the page. */
function preloadScene(): Plugin {
  return {
    name: 'preload-scene',
    transformIndexHtml(page, { bundle = {} }) {
      const chunks = Object.values(bundle).filter((each) => each.type === 'chunk');
      const scene = chunks.find(({ moduleIds }) =>
        moduleIds.some((id) => id.endsWith('/scene/city-view.ts')),
      );
      const needed = new Set(scene ? [scene.fileName] : []);
      for (const name of needed) {
        for (const imported of chunks.find(({ fileName }) => fileName === name)!.imports)
          needed.add(imported);
      }
      return [...needed]
        .filter((name) => !page.includes(name))
        .map((name) => ({
          tag: 'link',
          attrs: { rel: 'modulepreload', crossorigin: true, href: `./${name}` },
          injectTo: 'head',
        }));
    },
  };
}
