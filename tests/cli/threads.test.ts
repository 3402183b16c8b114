import * as fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { hashOf, readFiles } from '../../packages/storymap/src/cli/disk.ts';
import { readElevation } from '../../packages/storymap/src/sources/elevation/read.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { built, scratchFolder, storymap, storymapOk } from '../support/built.ts';
import { largeTownFile, townFile } from '../support/town.ts';

const scratch = scratchFolder();
const at = (path) => join(scratch.path, path);
const hashes = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, hashOf(bytes)]));
const large = largeTownFile();
const hills = {
  name: 'N50E010.hgt',
  bytes: new Uint8Array(1201 * 1201 * 2).map((_, i) => (i % 2) * (i % 23)),
};

/** A copy of the command, with other code for its worker. */
function commandWithWorker(name: string, code: string) {
  const root = dirname(dirname(built().bin));
  for (const path of ['bin', 'dist/cli', 'package.json'])
    fs.cpSync(join(root, path), at(`${name}/${path}`), { recursive: true });
  fs.writeFileSync(at(`${name}/dist/cli/land-worker.js`), code);
  return { cwd: scratch.path, bin: at(`${name}/bin/storymap.js`) };
}

beforeAll(() => {
  for (const { name, bytes } of [large, hills, townFile()]) fs.writeFileSync(at(name), bytes);
});
afterAll(() => scratch.remove());

it.each([
  ['level', []],
  ['hilly', [hills]],
])('the command bakes a large %s city to the same bytes and report as one thread does', async (name, dem) => {
  const args = ['city', large.name, '-o', name, '--json', ...dem.flatMap((file) => ['--dem', file.name])];
  const printed = await storymapOk(args, { cwd: scratch.path });
  const elevation = dem.length ? await readElevation(dem) : undefined;
  const { files, report } = await bakeCity(await readMap([large]), { elevation });
  expect(hashes(await readFiles(at(name)))).toEqual(hashes(files));
  expect(JSON.parse(printed)).toEqual(report);
});

it('a small city needs no worker', async () => {
  const command = commandWithWorker('unused', 'throw new Error("started")');
  expect(await storymapOk(['city', 'town.json', '-o', 'small'], command)).toContain('Wrote small');
});

describe.skipIf(availableParallelism() < 2)('a worker that fails', () => {
  const onMessage = (action) =>
    `import { parentPort } from 'node:worker_threads'; parentPort.on('message', () => { ${action} });`;

  it.each([
    ['throws', onMessage('throw new RangeError("No room")'), 'No room'],
    ['stops', onMessage('process.exit()'), 'its second thread stopped'],
    ['is-damaged', 'not code', 'Unexpected identifier'],
  ])('gives one message and leaves earlier output, if it %s', async (name, code, reason) => {
    await storymapOk(['city', 'town.json', '-o', `${name}-city`], { cwd: scratch.path });
    const before = hashes(await readFiles(at(`${name}-city`)));
    const result = await storymap(['city', large.name, '-o', `${name}-city`], commandWithWorker(name, code));
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(reason) });
    expect(result.stderr.trim().split('\n')).toHaveLength(1);
    expect(hashes(await readFiles(at(`${name}-city`)))).toEqual(before);
  });
});
