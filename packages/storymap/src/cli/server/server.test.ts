import * as fs from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { MAX_VERSIONS } from '../../story/outline.ts';
import { listFiles } from '../disk.ts';
import { writeOutput } from '../output.ts';
import { startServer } from './server.ts';

const STORY = '{ "version": 1, "title": "First" }';
const bytes = (text) => new TextEncoder().encode(text);
let root, server;
const at = (path) => join(root, path);
const read = (path) => fs.readFileSync(at(path), 'utf8');

/** Not `fetch`, which would tidy the path and the Host header. */
function ask(method, path, { headers = {}, body = undefined } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request(server.url, { method, path, headers, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    });
    sent.on('error', reject).end(body);
  });
}

async function save(body, path = '/api/story') {
  const { etag } = (await ask('GET', '/api/story')).headers;
  return ask('PUT', path, { body, headers: { 'if-match': etag } });
}

beforeEach(async () => {
  root = fs.mkdtempSync(join(tmpdir(), 'storymap-'));
  for (const folder of ['tour/media', 'app', 'outside']) fs.mkdirSync(at(folder), { recursive: true });
  fs.writeFileSync(at('tour/story.json'), STORY);
  fs.writeFileSync(at('tour/media/a.svg'), '0123456789');
  fs.writeFileSync(at('tour/.env'), 'private');
  fs.writeFileSync(at('app/index.html'), '<html><head></head></html>');
  fs.writeFileSync(at('outside/notes.txt'), 'private');
  const settings = { overpass: 'http://127.0.0.1:1/?a="><b>' };
  const limits = { storyBytes: 1000, fileBytes: 2000 };
  server = await startServer({ dir: at('tour'), app: at('app'), port: 0, settings, limits });
});

afterEach(async () => {
  await server.close();
  expect(fs.readdirSync(root)).toEqual(['app', 'outside', 'tour']);
  expect(fs.readdirSync(at('outside'))).toEqual(['notes.txt']);
  expect(read('outside/notes.txt')).toBe('private');
  fs.rmSync(root, { recursive: true });
});

it('listens on loopback only', () => expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/));

it('hands out the package’s world', async () => {
  expect(JSON.parse((await ask('GET', '/world/index.json')).text).packs).toHaveProperty('root');
  expect((await ask('GET', '/world/none.bin')).status).toBe(404);
});

it('tells the page its home and its settings, as text', async () => {
  const { text } = await ask('GET', '/');
  expect(text).toContain('<meta name="storymap-folder-name" content="tour">');
  expect(text).toContain('content="http://127.0.0.1:1/?a=&#34;&#62;&#60;b&#62;"');
});

it.each([
  { host: 'stranger.example' },
  { host: 'localhost.stranger.example' },
  { origin: 'https://stranger.example' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
])('refuses %o', async (headers) => {
  expect((await ask('GET', '/files/story.json', { headers })).status).toBe(403);
  expect((await ask('PUT', '/files/media/b.jpg', { headers, body: 'b' })).status).toBe(403);
  expect(fs.existsSync(at('tour/media/b.jpg'))).toBe(false);
});

it('answers its own page, and not a tab of another folder', async () => {
  const headers = { origin: server.url.slice(0, -1) };
  expect((await ask('PUT', '/files/media/b.jpg', { headers, body: 'b' })).status).toBe(200);
  expect((await ask('GET', '/api/story', { headers: { 'storymap-folder': 'other' } })).status).toBe(409);
});

it.each([
  '/files/../outside/notes.txt',
  '/files/media/..%2f..%2foutside/notes.txt',
  '/files/media/..%5c..%5coutside/notes.txt',
  '/files/media/link/notes.txt',
  '/files/media/link.txt',
  '/files/.env',
  '/files/media/%00',
  '/files/%E0%A4%A',
  '/../outside/notes.txt',
  '/api/versions/..%2f..%2f.env',
])('neither reads nor writes %s', async (path) => {
  fs.symlinkSync(at('outside'), at('tour/media/link'));
  fs.symlinkSync(at('outside/notes.txt'), at('tour/media/link.txt'));
  expect((await ask('GET', path)).status).toBeOneOf([400, 403, 404]);
  expect((await ask('PUT', path, { body: 'changed' })).status).toBeOneOf([400, 403, 405]);
  expect(JSON.parse((await ask('GET', '/api/files')).text)).toEqual(['media/a.svg']);
});

it('writes nothing through a link that leads outside, even to where no file is yet', async () => {
  fs.symlinkSync(at('outside'), at('tour/city'));
  fs.symlinkSync(at('outside'), at('tour/.storymap'));
  fs.symlinkSync(at('outside/new.txt'), at('tour/media/dangling.txt'));
  const zip = zipSync({ 'story.json': bytes(STORY), 'city/notes.txt': bytes('changed') });
  expect((await ask('PUT', '/api/folder', { body: zip })).status).toBe(403);
  expect((await ask('PUT', '/api/city', { body: zipSync({ 'city/a': bytes('a') }) })).status).toBe(403);
  expect((await ask('PUT', '/files/media/dangling.txt', { body: 'a' })).status).toBe(409);
  expect((await save(STORY, '/api/story?keep')).status).toBe(403);
});

it.each(['../outside/new.txt', 'city/../../outside/new.txt'])('refuses the zip entry %s', async (name) => {
  const body = zipSync({ 'story.json': bytes('{ "version": 1 }'), [name]: bytes('new') });
  for (const route of ['/api/folder', '/api/city'])
    expect((await ask('PUT', route, { body })).status).toBe(400);
  expect(read('tour/story.json')).toBe(STORY);
});

it.each([{}, { 'transfer-encoding': 'chunked' }])('caps uploads sent with %o', async (headers) => {
  const put = (path, size) => ask('PUT', path, { headers, body: 'x'.repeat(size) });
  for (const path of ['/files/media/big.mp4', '/api/city', '/api/folder', '/api/story']) {
    expect((await put(path, 2001)).status).toBe(413);
  }
  expect(fs.readdirSync(at('tour/media'))).toEqual(['a.svg']);
  expect((await put('/files/media/big.mp4', 2000)).status).toBe(200);
});

it('replaces and deletes one baked folder at a time, and nothing else', async () => {
  const put = (...paths) =>
    ask('PUT', '/api/city', { body: zipSync(Object.fromEntries(paths.map((path) => [path, bytes('a')]))) });
  await put('cities/a/old', 'cities/ab/old', 'region/old');
  await put('cities/a/new');
  expect((await put('cities/loose')).status).toBe(403);
  for (const path of ['media/', 'cities/', 'cities/../', 'cities/a/new'])
    expect((await ask('DELETE', `/api/city/${path}`)).status).toBe(403);
  await ask('DELETE', '/api/city/region/');
  expect(await listFiles(at('tour'))).toEqual(['cities/a/new', 'cities/ab/old', 'media/a.svg', 'story.json']);
});

it('leaves a site that was built inside the folder out of the story’s files', async () => {
  await writeOutput(at('tour/site'), new Map([['index.html', bytes('page')]]));
  expect(JSON.parse((await ask('GET', '/api/files')).text)).toEqual(['media/a.svg']);
});

it('serves ranges, and lets no file of the story run as a page', async () => {
  expect(await ask('GET', '/files/media/a.svg', { headers: { range: 'bytes=2-4' } })).toMatchObject({
    status: 206,
    text: '234',
    headers: { 'content-range': 'bytes 2-4/10', 'content-security-policy': 'sandbox' },
  });
});

it('takes only one of two saves on the same revision, and no invalid story', async () => {
  const headers = { 'if-match': (await ask('GET', '/api/story')).headers.etag };
  expect((await ask('PUT', '/api/story', { headers, body: '{ "version": 1' })).status).toBe(400);
  const bodies = ['A', 'B'].map((title) => STORY.replace('First', title));
  const answers = await Promise.all(bodies.map((body) => ask('PUT', '/api/story', { headers, body })));
  expect(answers.map(({ status }) => status).toSorted()).toEqual([200, 412]);
  expect(read('tour/story.json')).toBe(bodies[answers.findIndex(({ status }) => status === 200)]);
});

it('keeps the newest versions, out of git', async () => {
  fs.mkdirSync(at('tour/.storymap/versions'), { recursive: true });
  for (let i = 0; i < MAX_VERSIONS; i++) {
    fs.writeFileSync(at(`tour/.storymap/versions/${1700 + i}-01-01T00-00-00.000Z.json`), '{}');
  }
  await save(STORY.replace('First', 'Second'), '/api/story?keep');
  const versions = JSON.parse((await ask('GET', '/api/versions')).text);
  expect(versions).toHaveLength(MAX_VERSIONS);
  expect([versions[0].title, versions.at(-1).keptAt.slice(0, 4)]).toEqual(['First', '1701']);
  expect(read('tour/.storymap/.gitignore')).toBe('*\n');
});

it('sets aside what an imported story would overwrite', async () => {
  const body = zipSync({ 'story.json': bytes('{ "version": 1 }'), 'media/a.svg': bytes('new') });
  expect((await ask('PUT', '/api/folder', { body })).status).toBe(200);
  const kept = await listFiles(at('tour/.storymap'));
  expect(kept.map((path) => read(`tour/.storymap/${path}`))).toEqual(['0123456789', STORY]);
  expect(read('tour/media/a.svg')).toBe('new');
});

it('says so when its port is taken', async () => {
  const port = Number(new URL(server.url).port);
  await expect(startServer({ dir: at('tour'), app: at('app'), port })).rejects.toThrow('another program');
});
