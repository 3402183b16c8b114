// Writes what describes the package: its type declarations and the JSON Schema of story.json.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { storyJsonSchema } from '../packages/storymap/src/story/json-schema.ts';

const PACKAGE = join(import.meta.dirname, '../packages/storymap');
const TYPES = join(PACKAGE, 'dist/types');

rmSync(TYPES, { recursive: true, force: true });
execFileSync('tsc', ['-p', 'tsconfig.build.json'], {
  cwd: PACKAGE,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});

// Only what the entry points lead to: the rest is private, and names packages that users do not have.
const kept = new Map<string, string>();
for (const name of ['index.d.ts', ...readdirSync(join(TYPES, 'entries')).map((each) => `entries/${each}`)]) {
  keep(join(TYPES, name));
}
rmSync(TYPES, { recursive: true });
for (const [path, text] of kept) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
writeFileSync(join(PACKAGE, 'dist/story.schema.json'), `${JSON.stringify(storyJsonSchema(), null, 2)}\n`);

function keep(path: string): void {
  if (kept.has(path)) return;
  const relativeImport = /(?<=(?:from |import\(?) ?['"])(\.[^'"]+)\.ts(?=['"])/g;
  const text = readFileSync(path, 'utf8');
  kept.set(path, text.replace(relativeImport, '$1.js'));
  for (const [, module] of text.matchAll(relativeImport)) keep(join(dirname(path), `${module}.d.ts`));
}
