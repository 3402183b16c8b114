// The root's npm scripts start here, so that they need nothing but Node: no pnpm and no earlier install.
// Usage: node scripts/workspace.js [--build | --package] [TOOL ARGUMENT…]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PNPM_VERSION = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).packageManager.split(
  '@',
)[1];
const PNPM_HOME = join(ROOT, '.cache', `pnpm-${PNPM_VERSION}`);
const OUTPUTS = ['packages/storymap/dist', 'apps/admin/dist', 'apps/client/dist', 'examples/astana/city'];

const [major, minor] = process.versions.node.split('.').map(Number);
if (major * 1000 + minor < 20_019) {
  console.error(`Storymap needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

Object.assign(process.env, {
  PATH:
    [ROOT, PNPM_HOME].map((folder) => join(folder, 'node_modules', '.bin') + delimiter).join('') +
    process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
});

const words = process.argv.slice(2);
/** Builds too, but installs nothing that only tests need. */
const packages = words[0] === '--package';
const builds = packages || words[0] === '--build';
const [tool, ...toolArguments] = words.slice(builds ? 1 : 0);

await install();
if (builds) {
  // turbo restores cached files over what is there, and would leave another build's chunks beside them.
  for (const output of OUTPUTS) rmSync(join(ROOT, output), { recursive: true, force: true });
  await run('turbo', ['run', 'build', '--output-logs=errors-only']);
  process.env.STORYMAP_BUILT = '1';
}
if (tool) await run(tool, toolArguments);

async function install() {
  const hasPnpm = process.env.npm_config_user_agent?.startsWith(`pnpm/${PNPM_VERSION} `);
  if (!hasPnpm && !existsSync(join(PNPM_HOME, 'node_modules', '.bin', 'pnpm'))) {
    // npm hands its own flags down to scripts, so a surrounding --global or --dry-run must be undone.
    const flags = ['--no-global', '--no-dry-run', '--no-save', '--no-audit', '--no-fund', '--loglevel=error'];
    await run('npm', ['install', `pnpm@${PNPM_VERSION}`, '--prefix', PNPM_HOME, ...flags]);
  }
  // pnpm keeps a copy of the lockfile that it last installed.
  const [wanted, installed] = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml'].map(
    (path) => existsSync(join(ROOT, path)) && readFileSync(join(ROOT, path), 'utf8'),
  );
  if (wanted === installed) return;
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'];
  await run('pnpm', ['install', ...flags, ...(packages ? ['--filter=!./tests', '--filter=!./bench'] : [])]);
}

async function run(command, args) {
  // Windows runs npm and other tools through .cmd files, which need a shell.
  const shell = process.platform === 'win32';
  const child = spawn(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: ROOT,
    stdio: 'inherit',
    shell,
  });
  const pass = (signal) => child.kill(signal);
  process.on('SIGINT', pass).on('SIGTERM', pass);
  const [code] = await once(child, 'exit');
  process.off('SIGINT', pass).off('SIGTERM', pass);
  if (code !== 0) process.exit(code ?? 1);
}
