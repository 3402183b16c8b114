// Puts the built parts together: the reader site and the samples into the editor, and both apps into the package.
import { cp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readFiles } from '../packages/storymap/src/cli/disk.ts';
import { zipFiles } from '../packages/storymap/src/make/archive.ts';

const at = (path: string): string => join(import.meta.dirname, '..', path);

await writeFile(at('apps/admin/dist/template.zip'), zipFiles(await readFiles(at('apps/client/dist'))));
await writeFile(at('apps/admin/dist/sample.zip'), zipFiles(await readFiles(at('examples/astana'))));
await writeFile(at('apps/admin/dist/journey.zip'), zipFiles(await readFiles(at('examples/journey'))));
// The editor's own list leaves out what only its worker bundles.
await cp(at('packages/storymap/dist/lib/licenses.md'), at('apps/admin/dist/licenses-storymap.md'));
for (const app of ['admin', 'client']) {
  await rm(at(`packages/storymap/dist/${app}`), { recursive: true, force: true });
  // The editor's server hands out the package's one copy of the world.
  const filter = (path: string): boolean => path !== at(`apps/${app}/dist/world`);
  await cp(at(`apps/${app}/dist`), at(`packages/storymap/dist/${app}`), { recursive: true, filter });
}
