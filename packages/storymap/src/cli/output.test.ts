import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { writeWhole } from './disk.ts';
import { writeOutput } from './output.ts';

let root, site;
const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));

function contents(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).filter((path) => path !== '.storymap-files');
  const read = (path) => (fs.lstatSync(path).isFile() ? fs.readFileSync(path, 'utf8') : 'folder');
  return Object.fromEntries(paths.map((path) => [path, read(join(folder, path))]));
}

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'storymap-'));
  site = join(root, 'site');
});
afterEach(() => fs.rmSync(root, { recursive: true }));

it('removes its own stale files, and nobody else’s', async () => {
  await writeOutput(site, filesOf({ 'index.html': '1', 'assets/a.js': 'a', 'city/tiles/0.glb': '0' }));
  fs.writeFileSync(join(site, 'CNAME'), 'mine');
  fs.writeFileSync(join(site, 'assets/logo.svg'), 'mine');
  await writeOutput(site, filesOf({ 'index.html': '2' }));
  expect(contents(site)).toEqual({
    'index.html': '2',
    CNAME: 'mine',
    assets: 'folder',
    'assets/logo.svg': 'mine',
  });
});

it('does not overwrite a file that it did not write', async () => {
  fs.mkdirSync(site);
  fs.writeFileSync(join(site, 'index.html'), 'mine');
  await expect(writeOutput(site, filesOf({ 'a.js': 'a', 'index.html': '1' }))).rejects.toThrow(
    'is in the way',
  );
  expect(contents(site)).toEqual({ 'index.html': 'mine' });
});

it('does not delete a file of its own that somebody has since replaced', async () => {
  await writeOutput(site, filesOf({ 'index.html': '1', 'media/a.jpg': 'a' }));
  fs.writeFileSync(join(site, 'media/a.jpg'), 'mine');
  await writeOutput(site, filesOf({ 'index.html': '2' }));
  expect(contents(site)['media/a.jpg']).toBe('mine');
});

it('deletes nothing outside, whatever its list of files says', async () => {
  await writeOutput(site, filesOf({ 'a.txt': 'same', 'b.txt': 'same' }));
  fs.writeFileSync(join(root, 'notes.txt'), 'same');
  fs.symlinkSync(root, join(site, 'link'));
  const list = join(site, '.storymap-files');
  fs.writeFileSync(
    list,
    fs.readFileSync(list, 'utf8').replace('a.txt', '../notes.txt').replace('b.txt', 'link/notes.txt'),
  );
  await writeOutput(site, filesOf({ 'index.html': '2' }));
  expect(fs.readFileSync(join(root, 'notes.txt'), 'utf8')).toBe('same');
});

it('writes through no link that leads outside, even beside an ordinary file', async () => {
  await writeOutput(site, filesOf({ 'tiles/a.glb': 'old', 'tiles/b.glb': 'old' }));
  fs.writeFileSync(join(root, 'notes.txt'), 'mine');
  fs.rmSync(join(site, 'tiles/b.glb'));
  fs.symlinkSync(join(root, 'notes.txt'), join(site, 'tiles/b.glb'));
  await expect(writeOutput(site, filesOf({ 'tiles/a.glb': 'new', 'tiles/b.glb': 'new' }))).rejects.toThrow(
    'leads outside',
  );
  expect(fs.readFileSync(join(root, 'notes.txt'), 'utf8')).toBe('mine');
});

it('leaves earlier output as it was when a later file cannot be written', async () => {
  await writeOutput(site, filesOf({ 'a.js': 'old', 'stale.js': 'old' }));
  const before = contents(site);
  const clashing = filesOf({ 'a.js': 'new', 'media/b': 'file', 'media/b/c.jpg': 'needs a folder' });
  await expect(writeOutput(site, clashing)).rejects.toThrow('Could not write to');
  expect(contents(site)).toEqual(before);
  await expect(writeOutput(join(root, 'new/site'), clashing)).rejects.toThrow('Could not write to');
  expect(fs.readdirSync(root)).toEqual(['site']);
});

it('keeps the old file when the new one breaks off', async () => {
  await writeWhole(join(root, 'a.txt'), 'old');
  async function* breaking() {
    yield Buffer.from('half');
    throw new Error('cut off');
  }
  await expect(writeWhole(join(root, 'a.txt'), breaking())).rejects.toThrow('cut off');
  expect(contents(root)).toEqual({ 'a.txt': 'old' });
});
