import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
// All that a built package promises, one fact a line. To record a release:
//   npx tsx tests/api/report.ts packages/storymap > tests/api/released/COMMIT.txt
import { filesIn } from '../support/paths.ts';
import { reportTypes } from './type-report.ts';

/** Only Storymap makes these, so a new member breaks nobody, though programs pass them back in. */
const MADE_BY_US = ['City', 'CityView', 'StreetGraph', 'StoryView'];

/** With a `released` report, types are referred to by the names that it knows, so that the two compare. */
export async function reportApi(folder: string, released?: string[]) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const lines = Object.keys(exports).map((path) => `entry: ${path}`);
  const types = new Map<string, string>();
  for (const [path, target] of Object.entries<any>(exports)) {
    if (!target.types || path === './internal') continue;
    types.set(path, resolve(folder, target.types));
    const module = await importFile(resolve(folder, target.default));
    lines.push(...Object.keys(module).map((name) => `export ${path}: at run time ${name}`));
    lines.push(...(module.StoryMapElement?.observedAttributes ?? []).map((name) => `attribute: ${name}`));
  }
  const named =
    released && new Set(released.flatMap((line) => /^export .*: type (\w+)$/.exec(line)?.[1] ?? []));
  return [
    ...new Set([...lines, ...reportTypes(types, named), ...(await styleHooks(folder)), ...commands(folder)]),
  ].sort();
}

/** The released lines that no longer hold, and the new ones that ask more of a caller. */
export function breaksOf(released: string[], current: string[]) {
  const before = new Set(released);
  // A parameter that has become optional still takes what it took.
  const now = new Set(current.flatMap((line) => [line, line.replace(/\((\d+)\?\)/, '($1)')]));
  const pathOf = (line: string) => line.slice(0, line.lastIndexOf(': '));
  const knownPaths = new Set(released.flatMap((line) => stepsOf(pathOf(line))));
  const inputs = inputTypes(released);
  const isInput = (path: string) => /\(\d/.test(path) || inputs.has(/^type (\w+)/.exec(path)?.[1]);
  const demands = current.filter((line) => {
    if (before.has(line) || !/^(type|value) /.test(line)) return false;
    const steps = stepsOf(pathOf(line));
    const fresh = steps.findIndex((step) => !knownPaths.has(step));
    // What may now be missing breaks whoever reads it.
    if (fresh < 0) return /: (undefined|null)$/.test(line) && !/\(\d\??\)$/.test(steps.at(-1));
    return fresh > 0 && /(\.\w+|\(\d+\))$/.test(steps[fresh]) && isInput(steps[fresh]);
  });
  return [
    ...released.filter((line) => !now.has(line)).map((line) => `gone: ${line}`),
    ...demands.map((line) => `newly asked: ${line}`),
  ];
}

/** "value f(0).a?" gives "value f", "value f(0)" and itself. */
function stepsOf(path: string) {
  return [...path.matchAll(/[.[(<]|$/g)].map(({ index }) => path.slice(0, index));
}

/** The named types that programs make and hand to Storymap. */
function inputTypes(lines: string[]) {
  const typeOf = (line: string) => line.slice(line.lastIndexOf(': ') + 2);
  const inputs = new Set(
    lines.filter((line) => /^value .*\(\d/.test(line) || /^type [^:]*\.\w+\(\d/.test(line)).map(typeOf),
  );
  for (const name of inputs) {
    if (MADE_BY_US.includes(name)) continue;
    for (const line of lines) if (/^type (\w+)/.exec(line)?.[1] === name) inputs.add(typeOf(line));
  }
  for (const name of MADE_BY_US) inputs.delete(name);
  return inputs;
}

/** From the library's code, and from a built site, as some names are only put together at run time. */
async function styleHooks(folder: string) {
  const { buildSite, memoryFolder, newStory } = await importFile(resolve(folder, 'dist/lib/publish.js'));
  const site = await buildSite({
    story: newStory({ city: 'https://example.org/tileset.json' }),
    folder: memoryFolder(new Map()),
    template: filesIn(join(folder, 'dist/client')),
  });
  const code = [...filesIn(join(folder, 'dist/lib')), ...site]
    .flatMap(([path, bytes]) => (/\.(js|css)$/.test(path) ? new TextDecoder().decode(bytes) : []))
    .join('\n');
  // The baker has parts of buildings, too.
  const parts = [...code.matchAll(/\bpart(?:: |=)\\?"([a-z -]+)\\?"/g)]
    .flatMap((match) => match[1].split(' '))
    .filter((name) => name !== 'parts');
  return [
    ...parts.map((name) => `part: ${name}`),
    ...[...code.matchAll(/--story-map-[a-z-]*[a-z]/g)].map(([name]) => `css property: ${name}`),
  ];
}

function importFile(path: string) {
  return import(/* @vite-ignore */ pathToFileURL(path).href);
}

function commands(folder: string) {
  const help = (...words: string[]) =>
    execFileSync(process.execPath, [join(folder, 'bin/storymap.js'), ...words, '--help'], {
      encoding: 'utf8',
    });
  const names = [...help().matchAll(/^ {2}([a-z]+) {2,}/gm)].map((match) => match[1]);
  return names.flatMap((name) => [
    `command: ${name}`,
    ...[...help(name).matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [^ …]+)?(…)?/gm)].flatMap(
      ([, short, flag, value, many]) =>
        [value ? 'takes a value' : 'is a switch', short && `is also ${short}`, many && 'takes several']
          .filter(Boolean)
          .map((fact) => `flag ${name} ${flag}: ${fact}`),
    ),
  ]);
}

if (process.argv[1] === import.meta.filename)
  console.log((await reportApi(resolve(process.argv[2]))).join('\n'));
