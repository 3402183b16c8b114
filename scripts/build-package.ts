// Builds the code of packages/storymap: ES modules, the standalone script and the command.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { dependencies } from '../packages/storymap/package.json' with { type: 'json' };
import { BROWSER_TARGETS, threeInParts } from '../vite.shared.ts';
import { licenceNotices } from './licence-notices.ts';
import { copyWorld, listWorld, worldAt } from './world/bundling.ts';

const PACKAGE = join(import.meta.dirname, '../packages/storymap');
const SOURCE = join(PACKAGE, 'src');
const entries = readdirSync(join(SOURCE, 'entries')).filter((name) => !name.includes('.test.'));

// For bundlers. Three packages stay outside: the types refer to three and valibot, and micromark has
// one build for pages and another for Node and workers.
await bundle('lib', {
  plugins: [listWorld()],
  build: {
    minify: false,
    lib: {
      formats: ['es'],
      entry: {
        index: join(SOURCE, 'index.ts'),
        ...Object.fromEntries(entries.map((name) => [basename(name, '.ts'), join(SOURCE, 'entries', name)])),
      },
    },
    rolldownOptions: {
      external: [/^three(\/|$)/, ...Object.keys(dependencies)],
      output: { entryFileNames: '[name].js', chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});

// Not in library mode, which leaves whitespace in.
await bundle('standalone', {
  plugins: [threeInParts(), worldAt('./world/'), copyWorld()],
  build: {
    modulePreload: false,
    rolldownOptions: {
      input: { storymap: join(SOURCE, 'index.ts'), scrollama: join(SOURCE, 'entries/scrollama.ts') },
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: '[name].js', chunkFileNames: 'storymap-[name]-[hash].js' },
    },
  },
});

await bundle('cli', {
  plugins: [worldAt('../standalone/world/')],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20.19',
    rolldownOptions: {
      input: [join(SOURCE, 'cli/main.ts'), join(SOURCE, 'cli/land/land-worker.ts')],
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});

function bundle(name: string, config: InlineConfig): Promise<unknown> {
  return build({
    ...config,
    plugins: [licenceNotices(), ...(config.plugins ?? [])],
    root: PACKAGE,
    base: './',
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir: join('dist', name),
      target: BROWSER_TARGETS,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      ...config.build,
      // An import that is lazy for the command's sake need not be so in every bundle.
      rolldownOptions: { checks: { ineffectiveDynamicImport: false }, ...config.build?.rolldownOptions },
    },
  });
}
