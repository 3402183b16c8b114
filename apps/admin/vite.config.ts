import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licenceNotices } from '../../scripts/licence-notices.ts';
import { copyWorld, worldAt } from '../../scripts/world/bundling.ts';
import { BROWSER_TARGETS, entryPointAliases } from '../../vite.shared.ts';

export default defineConfig({
  // Relative addresses, so that the editor works from any folder of any static host.
  base: './',
  plugins: [licenceNotices(), react(), worldAt('../world/'), copyWorld()],
  resolve: { alias: entryPointAliases, dedupe: ['three'] },
  worker: { format: 'es', rolldownOptions: { checks: { ineffectiveDynamicImport: false } } },
  build: {
    target: BROWSER_TARGETS,
    chunkSizeWarningLimit: 800,
    reportCompressedSize: false,
    rolldownOptions: {
      input: ['index.html', 'preview.html'],
      // Or the start page would load all that `storymap/internal` names, three included.
      treeshake: { moduleSideEffects: (id) => !/packages.storymap.src.\w+[\\/]/.test(id) },
      // The icon set alone is 6,000 modules, of which a few dozen are used.
      experimental: { lazyBarrel: true },
      checks: { ineffectiveDynamicImport: false, largeBarrelModules: false },
    },
  },
});
