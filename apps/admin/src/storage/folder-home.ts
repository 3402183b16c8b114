import { isWebAddress, outlineOf } from 'storymap/internal';
import { StorymapError, webFolder, zipFiles, type FileMap } from 'storymap/publish';
import type { Home, StoryStore, Version } from './types.ts';

const POLL_MS = 1500;
const UNREACHABLE =
  'The editor’s server does not answer. Start “storymap edit” again and keep this tab open: ' +
  'your changes will then be saved.';

/** The folder that `storymap edit` serves at `base`. */
export function openFolderHome(base: string, key: string, folderName?: string): Home {
  const url = (route: string): string => new URL(route, base).href;
  const fileRoute = (path: string): string => `files/${path.split('/').map(encodeURIComponent).join('/')}`;
  const web = webFolder(url('files/'));
  const bytesOf = async (response: Response): Promise<Uint8Array> =>
    new Uint8Array(await response.arrayBuffer());

  async function request(route: string, init: RequestInit = {}): Promise<Response> {
    // The key keeps this tab from writing into another folder that is later served on the same port.
    const headers = { ...init.headers, 'storymap-folder': key };
    const response = await fetch(url(route), { cache: 'no-store', ...init, headers }).catch(() => {
      init.signal?.throwIfAborted();
      throw new StorymapError(UNREACHABLE);
    });
    if (response.ok || response.status === 412) return response;
    throw new StorymapError(await response.text());
  }

  function put(route: string, body: Uint8Array | string, headers = {}): Promise<Response> {
    return request(route, { method: 'PUT', body: body as BodyInit, headers });
  }

  const store: StoryStore = {
    key,
    url: (path) => web.url(path),
    read: async (path, signal) =>
      isWebAddress(path) ? web.read(path, signal) : bytesOf(await request(fileRoute(path), { signal })),
    list: async () => (await request('api/files')).json(),
    write: async (path, bytes) => void (await put(fileRoute(path), bytes)),
    writeBaked: async (files) => void (await put('api/city', zipFiles(files, { compress: false }))),
    remove: async (path) =>
      void (await request(path.endsWith('/') ? `api/city/${path}` : fileRoute(path), { method: 'DELETE' })),
    async readStory() {
      const response = await request('api/story');
      return { bytes: await bytesOf(response), revision: response.headers.get('etag')! };
    },
    async writeStory(text, revision, keep) {
      const response = await put(keep ? 'api/story?keep' : 'api/story', text, { 'if-match': revision });
      return response.ok ? response.headers.get('etag')! : undefined;
    },
    watch(listener) {
      let seen: string | null = null;
      const timer = setInterval(async () => {
        if (globalThis.document?.hidden) return;
        const response = await request('api/story', { method: 'HEAD' }).catch(() => undefined);
        if (!response || response.headers.get('etag') === seen) return;
        seen = response.headers.get('etag');
        listener();
      }, POLL_MS);
      return () => clearInterval(timer);
    },
    async versions() {
      const versions: Version[] = await (await request('api/versions')).json();
      return versions.map((version) => ({ ...version, keptAt: new Date(version.keptAt) }));
    },
    readVersion: async (id) => bytesOf(await request(`api/versions/${encodeURIComponent(id)}`)),
    keepVersion: async (text) => void (await request('api/versions', { method: 'POST', body: text })),
    close() {},
  };

  return {
    kind: 'folder',
    folderName,
    open: async () => store,
    async list() {
      const response = await request('api/story');
      const bytes = await bytesOf(response);
      const modified = response.headers.get('last-modified');
      return modified ? [{ id: 'story', ...outlineOf(bytes), changedAt: new Date(modified) }] : [];
    },
    async create(files: FileMap) {
      await put('api/folder', zipFiles(files, { compress: false }));
      return 'story';
    },
  };
}
