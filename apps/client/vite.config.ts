import { defineConfig, type Plugin } from 'vite';
import { SCRIPT_LIST, type ListedScript } from '../../packages/storymap/src/site/scripts.ts';
import { licenceNotices } from '../../scripts/licence-notices.ts';
import { worldAt } from '../../scripts/world/bundling.ts';
import { BROWSER_TARGETS, entryPointAliases, threeInParts } from '../../vite.shared.ts';

export default defineConfig({
  base: './',
  resolve: { alias: entryPointAliases },
  plugins: [licenceNotices(), threeInParts(), worldAt('../world/'), listScripts()],
  build: {
    target: BROWSER_TARGETS,
    // A strict Content-Security-Policy refuses data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 800,
  },
});

/** Tells `buildSite` how the scripts depend on one another, so that a site holds only those that its story uses. */
function listScripts(): Plugin {
  return {
    name: 'list-scripts',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((each) => each.type === 'chunk');
      const facades = new Set(chunks.map(({ facadeModuleId }) => facadeModuleId));
      const scripts = chunks.map(
        ({ fileName, imports, dynamicImports, facadeModuleId, moduleIds }): ListedScript => {
          const ids = [facadeModuleId ?? '', ...moduleIds.filter((id) => !facades.has(id))];
          const modules = ids.flatMap((id) => /\/storymap\/src\/(.*)/.exec(id)?.[1] ?? []);
          return { path: fileName, imports, lazyImports: dynamicImports, modules };
        },
      );
      this.emitFile({ type: 'asset', fileName: SCRIPT_LIST, source: JSON.stringify(scripts) });
    },
  };
}
