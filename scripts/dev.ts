// Serves the reader and the editor from source, and reloads them on each change. Everything is built by now:
// the reader shows a baked story, and the editor publishes with the built reader.
// Usage: npm run dev [-- STORY_FOLDER]
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';

const at = (path: string): string => join(import.meta.dirname, '..', path);
const story = process.argv[2] ? resolve(process.env.INIT_CWD ?? '', process.argv[2]) : at('examples/astana');

if (!existsSync(join(story, 'story.json'))) {
  console.error(`${story} holds no story.json.`);
  process.exit(1);
}
// Without the built pages, which would be served in place of their source.
const assets = at('.cache/editor-assets');
rmSync(assets, { recursive: true, force: true });
cpSync(at('apps/admin/dist'), assets, { recursive: true, filter: (path) => !path.endsWith('.html') });

console.log(`
  The reader (client):  ${await serve('apps/client', story, 4270)}
  The editor (admin):   ${await serve('apps/admin', assets, 4271)}

  Press Ctrl-C to stop.`);

/** The app's source, with the files of `publicDir` beside it. On `port`, or the next free one. */
async function serve(app: string, publicDir: string, port: number): Promise<string> {
  const server = await createServer({
    root: at(app),
    publicDir,
    appType: 'mpa',
    logLevel: 'warn',
    server: { host: '127.0.0.1', port },
  });
  return (await server.listen()).resolvedUrls!.local[0];
}
