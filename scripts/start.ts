// Serves the samples as readers get them, and the editor as a static site. Everything is built by now.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { preview } from 'vite';

const at = (path: string): string => join(import.meta.dirname, '..', path);

console.log(`
  Read the sample (client):  ${await serve(build('astana'), 4270)}
  Make a story (admin):      ${await serve(at('apps/admin/dist'), 4271)}
  Read the sample journey:   ${await serve(build('journey'), 4272)}

  Press Ctrl-C to stop.`);

function build(sample: string): string {
  const site = at(`.cache/${sample}-site`);
  execFileSync(process.execPath, [
    at('packages/storymap/bin/storymap.js'),
    'build',
    at(`examples/${sample}`),
    '-o',
    site,
  ]);
  return site;
}

/** On `port`, or the next free one. */
async function serve(outDir: string, port: number): Promise<string> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'warn',
    build: { outDir },
    preview: { host: '127.0.0.1', port },
  });
  return server.resolvedUrls!.local[0];
}
