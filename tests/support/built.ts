import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REPO } from './paths.ts';

const DIST = join(REPO, 'packages/storymap/dist');

/** Builds what has changed, unless `npm test` or you (STORYMAP_BUILT=1) have, and says where it all is. */
export function built() {
  if (!process.env.STORYMAP_BUILT) {
    // Vitest sets NODE_ENV, which would make this a development build.
    const env = { ...process.env, NODE_ENV: undefined };
    execFileSync(process.execPath, [join(REPO, 'scripts/workspace.js'), '--build'], {
      env,
      encoding: 'utf8',
    });
    process.env.STORYMAP_BUILT = '1';
  }
  return {
    bin: join(REPO, 'packages/storymap/bin/storymap.js'),
    /** The editor as a static site. */
    admin: join(REPO, 'apps/admin/dist'),
    /** The template that `build` fills. */
    client: join(DIST, 'client'),
    /** `storymap.js` and its chunks. */
    standalone: join(DIST, 'standalone'),
    /** The sample story's folder, baked. Copy it before changing it. */
    sample: join(REPO, 'examples/astana'),
  };
}

/** Runs the built command to its end. */
export function storymap(args: string[], { cwd = REPO, bin = built().bin } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [bin, ...args], { cwd, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** The same, for a run that is meant to work. */
export async function storymapOk(...run: Parameters<typeof storymap>) {
  const { code, stdout, stderr } = await storymap(...run);
  if (code !== 0) throw new Error(`storymap ${run[0].join(' ')} failed:\n${stderr}`);
  return stdout;
}

/** Starts `storymap edit`, by default on a free port. Its `url` ends in a slash. */
export async function startEditor(dir: string, { args = [] as string[], port = 0, bin = built().bin } = {}) {
  const child = spawn(process.execPath, [bin, 'edit', dir, '--no-open', '--port', String(port), ...args]);
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const found = /http:\/\/\S+\/(?=\n)/.exec((output += text));
      if (found) resolve(found[0]);
    });
    child.on('close', () => reject(new Error(`storymap edit ended:\n${output}`)));
  });
  return {
    url,
    async close(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}

/** An empty folder outside the checkout. */
export function scratchFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'storymap-')));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
