// What the editor's folder home talks to. The two ship together, so these routes are no public API.
import { readFile, rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { isStoryPath } from '../../base/paths.ts';
import { readStoryZip, unzipFiles } from '../../make/archive.ts';
import { bakedFolderOf } from '../../story/baked-folders.ts';
import { STORY_FILE } from '../../story/create.ts';
import { parseStory } from '../../story/parse.ts';
import { exists, listFiles, pathInside, writeWhole } from '../disk.ts';
import { ifMissing } from '../explain.ts';
import { asideFolder, isBuiltSite, writeStoryFiles } from '../output.ts';
import { HttpError, bodyOf, readBody, sendFile, sendJson } from './http.ts';
import { StoryFile } from './story-file.ts';

export interface UploadLimits {
  storyBytes: number;
  fileBytes: number;
}

/** `rest` is what the `*` of its route stands for. */
export type Handler = (request: IncomingMessage, response: ServerResponse, rest: string) => Promise<unknown>;

export function storyRoutes(dir: string, limits: UploadLimits): Record<string, Handler> {
  const story = new StoryFile(dir);

  async function readStory(request: IncomingMessage): Promise<Uint8Array> {
    const bytes = await readBody(request, limits.storyBytes);
    parseStory(bytes);
    return bytes;
  }

  async function filePath(path: string): Promise<string> {
    if (!isStoryPath(path)) throw new HttpError(403, `${path} is not a file of this story.`);
    return pathInside(dir, path);
  }

  return {
    async 'GET /api/story'(_request, response) {
      const { bytes, revision, changedAt } = await story.read();
      if (changedAt) response.setHeader('last-modified', changedAt.toUTCString());
      response.setHeader('etag', revision).setHeader('content-type', 'application/json').end(bytes);
    },

    async 'PUT /api/story'(request, response) {
      const keep = request.url!.endsWith('?keep');
      const revision = await story.write(await readStory(request), request.headers['if-match'] ?? '', keep);
      response.setHeader('etag', revision).end();
    },

    'GET /api/versions': async (_request, response) => sendJson(response, await story.versions()),

    'GET /api/versions/*': async (_request, response, id) => response.end(await story.readVersion(id)),

    async 'POST /api/versions'(request, response) {
      await story.keep(await readStory(request));
      response.end();
    },

    async 'GET /api/files'(_request, response) {
      const paths: string[] = [];
      for (const path of await listFiles(dir, isNoPartOfStory)) {
        if (path !== STORY_FILE && (await filePath(path).catch(() => false))) paths.push(path);
      }
      sendJson(response, paths);
    },

    'GET /files/*': async (_request, response, path) => sendFile(response, await filePath(path), path),

    async 'PUT /files/*'(request, response, path) {
      if (!/^(media|source)\//.test(path)) throw new HttpError(403, 'Files go into media/ or source/.');
      const target = await filePath(path);
      await writeWhole(target, bodyOf(request, limits.fileBytes), async () => {
        if (await exists(target))
          throw new HttpError(409, `${path} has just been taken. Add the file again.`);
      });
      response.end();
    },

    async 'DELETE /files/*'(_request, response, path) {
      if (!/^source\/region[\w-]*\.zip$/.test(path))
        throw new HttpError(403, 'Only cuts of the region can be removed.');
      await rm(await filePath(path), { force: true });
      response.end();
    },

    async 'PUT /api/city'(request, response) {
      const files = unzipFiles(await readBody(request, limits.fileBytes));
      const stray = [...files.keys()].find((path) => !bakedFolderOf(path));
      if (stray) throw new HttpError(403, `${stray} is not a file of a city or of the region.`);
      await writeStoryFiles(dir, files);
      response.end();
    },

    async 'DELETE /api/city/*'(_request, response, path) {
      const folder = path.replace(/\/?$/, '/');
      if (bakedFolderOf(folder) !== folder) throw new HttpError(403, `${path} is not a baked folder.`);
      await writeStoryFiles(dir, new Map(), [folder]);
      response.end();
    },

    async 'PUT /api/folder'(request, response) {
      const files = readStoryZip(await readBody(request, limits.fileBytes));
      const old = await story.read();
      if (old.bytes.length) await story.keep(old.bytes);
      // Files that the new story's would overwrite are set aside, as the old story is.
      const aside = asideFolder();
      for (const [path, bytes] of Array.from(files)) {
        if (path === STORY_FILE || bakedFolderOf(path)) continue;
        const there = await readFile(await filePath(path)).catch(ifMissing);
        if (there && !there.equals(bytes)) files.set(aside + path, there);
      }
      await writeStoryFiles(dir, files);
      response.end();
    },
  };
}

function isNoPartOfStory(folder: string): boolean {
  return basename(folder) === 'node_modules' || isBuiltSite(folder);
}
