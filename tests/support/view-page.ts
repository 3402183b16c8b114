import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { entryPointAliases } from '../../vite.shared.ts';

/** The files of a blank page whose `window.kit` holds `storymap/view` and the helpers of view-page/main.ts. */
export async function buildViewPage() {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: entryPointAliases },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: join(import.meta.dirname, 'view-page/main.ts'),
        output: { entryFileNames: 'main.js' },
      },
    },
  })) as Rolldown.RolldownOutput;
  const files = new Map<string, Uint8Array | string>(
    output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]),
  );
  return files.set(
    'index.html',
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="main.js"><script type="module" src="main.js"></script>',
  );
}
