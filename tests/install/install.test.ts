import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { built, scratchFolder, startEditor } from '../support/built.ts';
import { REPO } from '../support/paths.ts';
import { serveStatic } from '../support/serve.ts';
import { largeTownFile, townFile } from '../support/town.ts';

const scratch = scratchFolder();
const PACKAGE = join(REPO, 'packages/storymap');
const tool = (name) => join(REPO, name === 'tsc' ? '' : 'tests', 'node_modules/.bin', name);
const manifestOf = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));

/** As in a user's shell, with none of what `npm test` and vitest have set, and none of the checkout's tools. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(user_agent|local_prefix)|NODE_ENV|NODE_PATH|VITEST|STORYMAP_)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.startsWith(REPO))
    .join(':'),
};

async function run(cwd, command, ...args) {
  const ran = promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity });
  return (await ran.catch((error) => Promise.reject(new Error(error.message + error.stdout)))).stdout;
}

const CONSUMER = `
import { StoryView, type Story } from 'storymap';
import { makeStory } from 'storymap/city';
import { appendWaypoint } from 'storymap/path';
import { newStory } from 'storymap/publish';
import { createCityView, type CityView } from 'storymap/view';

const story: Story = appendWaypoint(newStory({ title: 'Tour' }), [10, 50], { by: 'straight' });
// @ts-expect-error A title is text.
newStory.bind(null, { title: 1 });
// @ts-expect-error three's own types come through.
export const wrong = (view: CityView): string => view.three.camera.fov;
export const progress = () => document.querySelector('story-map')!.progress.toFixed(2);
console.log(story.path.waypoints.length, typeof StoryView, typeof makeStory, typeof createCityView);
`;

let tarball, installs;

beforeAll(async () => {
  built();
  const [{ filename }] = JSON.parse(
    await run(PACKAGE, 'npm', 'pack', '--json', '--pack-destination', scratch.path),
  );
  tarball = join(scratch.path, filename);
  // Side by side, as the git install has a whole build to wait for.
  installs = { tarball: install('tarball', tarball), git: install('git', await repository()) };
  void Promise.allSettled(Object.values(installs));
});

afterAll(async () => {
  await Promise.allSettled(Object.values(installs ?? {}));
  scratch.remove();
});

function install(name, source) {
  const project = join(scratch.path, name);
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  return run(project, 'npm', 'install', '--no-audit', '--no-fund', source);
}

/** The work tree as a repository of its own, so that changes count before they are committed. */
async function repository() {
  const copy = join(scratch.path, 'repository');
  for (const path of (await run(REPO, 'git', 'ls-files', '-coz', '--exclude-standard')).split('\0')) {
    if (path && fs.existsSync(join(REPO, path))) fs.cpSync(join(REPO, path), join(copy, path));
  }
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Copy',
  );
  return `git+${pathToFileURL(copy)}`;
}

it('is clean by publint and are-the-types-wrong', async () => {
  expect(await run(REPO, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  expect(await run(REPO, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed')).toContain(
    '"storymap/path"',
  );
});

describe.each(['tarball', 'git'])('installed from the %s', (name) => {
  const project = join(scratch.path, name);
  const bin = join(project, 'node_modules/.bin/storymap');

  beforeAll(() => installs[name], 900_000);

  it('bakes a city that is large enough for its worker', async () => {
    fs.writeFileSync(join(project, 'large.json'), largeTownFile().bytes);
    expect(await run(project, bin, 'city', 'large.json', '-o', 'large')).toMatch(/2,\d{3} buildings/);
  });

  it('makes, edits and builds a story', async () => {
    fs.writeFileSync(join(project, 'town.json'), townFile().bytes);
    await run(project, bin, 'new', 'tour', '--map', 'town.json', '--title', 'Installed');
    await run(project, bin, 'build', 'tour', '-o', 'site');
    const html = fs.readFileSync(join(project, 'site/index.html'), 'utf8');
    expect(html).toContain('<title>Installed</title>');
    expect(fs.existsSync(join(project, 'site', /<script[^>]* src="([^"]+)"/.exec(html)[1]))).toBe(true);

    const editor = await startEditor(join(project, 'tour'), { bin });
    try {
      const page = await (await fetch(editor.url)).text();
      for (const path of [
        /<script[^>]* src="([^"]+)"/.exec(page)[1],
        'sample.zip',
        'template.zip',
        'world/index.json',
        'api/story',
      ]) {
        expect((await fetch(new URL(path, editor.url))).status, path).toBe(200);
      }
    } finally {
      await editor.close();
    }
  });

  it('holds the world once, and publishes a journey with it', async () => {
    const paths = fs.readdirSync(join(project, 'node_modules/storymap'), {
      recursive: true,
      encoding: 'utf8',
    });
    expect(paths.filter((path) => /world.index\.json$/.test(path))).toHaveLength(1);
    fs.writeFileSync(join(project, 'far.csv'), 'title,lat,lon\nSuva,-18.14,178.44\nLima,-12.05,-77.04\n');
    await run(project, bin, 'new', 'far', '--from', 'far.csv', '--offline');
    await run(project, bin, 'build', 'far', '-o', 'far-site');
    expect(fs.readdirSync(join(project, 'far-site/world'))).toContain('index.json');
  });

  it('imports in Node, with strict types', async () => {
    fs.writeFileSync(join(project, 'main.ts'), CONSUMER);
    await run(project, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts');
    expect(await run(project, process.execPath, 'main.js')).toBe('1 function function function\n');
  });

  it('has the standalone script, the schema and the licences', async () => {
    const script = `for (const name of ['story.schema.json', 'standalone/storymap.js', 'standalone/licenses.md'])
      console.log(fs.readFileSync(require.resolve('storymap/' + name), 'utf8'))`;
    const texts = await run(project, process.execPath, '--input-type=commonjs', '-e', script);
    for (const part of ['"Storymap story"', 'story-map', 'three.js authors']) expect(texts).toContain(part);
    expect(fs.readFileSync(join(project, 'node_modules/storymap/LICENSE'), 'utf8')).toContain('MIT');
  });
});

it('plays a story when a user’s bundler has bundled it', async () => {
  const project = join(scratch.path, 'tarball');
  await installs.tarball;
  const html =
    '<story-map src="tour/story.json" quality="low"></story-map><script type="module">import "storymap"</script>';
  fs.writeFileSync(join(project, 'index.html'), html);
  await run(project, join(REPO, 'node_modules/.bin/vite'), 'build');
  expect(fs.readdirSync(join(project, 'dist/assets'))).toContainEqual(
    expect.stringMatching(/^root\..*\.bin$/),
  );
  const host = await serveStatic({
    '/': join(project, 'dist'),
    '/tour/': join(REPO, 'tests/fixtures/story-v1'),
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
    await page.goto(host.url);
    const stats = await page.locator('story-map').evaluate((map) => map.ready.then(() => map.stats));
    expect(stats.triangles).toBeGreaterThan(100);
  } finally {
    await Promise.all([browser.close(), host.close()]);
  }
});

it('has a root package that stands in for the real one', () => {
  const [root, real] = [manifestOf(REPO), manifestOf(PACKAGE)];
  for (const field of [
    'name',
    'version',
    'type',
    'bin',
    'files',
    'exports',
    'dependencies',
    'peerDependencies',
    'engines',
  ]) {
    expect(JSON.parse(JSON.stringify(root[field]).replaceAll('packages/storymap/', '')), field).toEqual(
      real[field],
    );
  }
});
