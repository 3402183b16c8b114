import { readFile, rm, stat } from 'node:fs/promises';
import { STORY_FILE } from '../../story/create.ts';
import { MAX_VERSIONS, outlineOf } from '../../story/outline.ts';
import { diskFolder, exists, hashOf, listFiles, pathInside, writeWhole } from '../disk.ts';
import { ifMissing } from '../explain.ts';
import { HttpError } from './http.ts';

const VERSIONS = '.storymap/versions';
const VERSION_NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)\.json$/;

/** `story.json` and its earlier versions. */
export class StoryFile {
  readonly #dir: string;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(dir: string) {
    this.#dir = dir;
  }

  /** No bytes and no date where there is no story. */
  async read(): Promise<{ bytes: Uint8Array; revision: string; changedAt?: Date }> {
    const path = await pathInside(this.#dir, STORY_FILE);
    const bytes = (await readFile(path).catch(ifMissing)) ?? new Uint8Array();
    return { bytes, revision: revisionOf(bytes), changedAt: (await stat(path).catch(ifMissing))?.mtime };
  }

  /** Returns the new revision, and refuses if the file is no longer at `base`. */
  write(bytes: Uint8Array, base: string, keep: boolean): Promise<string> {
    const unchanged = async (): Promise<Uint8Array> => {
      const old = await this.read();
      if (old.revision !== base) throw new HttpError(412, `${STORY_FILE} has changed meanwhile.`);
      return old.bytes;
    };
    return this.#inTurn(async () => {
      const old = await unchanged();
      if (keep && old.length) await this.#keep(old);
      // Once more at the last moment: flushing to the disk gives a text editor time to save.
      await writeWhole(await pathInside(this.#dir, STORY_FILE), bytes, async () => void (await unchanged()));
      return revisionOf(bytes);
    });
  }

  keep(bytes: Uint8Array): Promise<void> {
    return this.#inTurn(() => this.#keep(bytes));
  }

  /** Newest first. */
  async versions(): Promise<{ id: string; keptAt: Date; title: string; chapters: number }[]> {
    const versions = [];
    for (const id of (await this.#names()).toReversed()) {
      versions.push({ id, keptAt: dateOf(id), ...outlineOf(await this.readVersion(id)) });
    }
    return versions;
  }

  async readVersion(id: string): Promise<Uint8Array> {
    if (!(await this.#names()).includes(id)) throw new HttpError(404, 'That version is no longer kept.');
    return diskFolder(this.#dir).read(`${VERSIONS}/${id}`);
  }

  async #keep(bytes: Uint8Array): Promise<void> {
    const names = await this.#names();
    const last = names.at(-1);
    if (last && Buffer.compare(await this.readVersion(last), bytes) === 0) return;
    // Later than the last one, also within one millisecond or after the clock was set back.
    const keptAt = new Date(Math.max(Date.now(), last ? dateOf(last).getTime() + 1 : 0));
    const pathOf = (name: string): Promise<string> => pathInside(this.#dir, `${VERSIONS}/${name}`);
    await writeWhole(await pathOf(`${keptAt.toISOString().replaceAll(':', '-')}.json`), bytes);
    const ignore = await pathInside(this.#dir, '.storymap/.gitignore');
    if (!(await exists(ignore))) await writeWhole(ignore, '*\n');
    for (const name of names.slice(0, 1 - MAX_VERSIONS)) await rm(await pathOf(name));
  }

  async #names(): Promise<string[]> {
    return (await listFiles(await pathInside(this.#dir, VERSIONS))).filter((name) => VERSION_NAME.test(name));
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }
}

function revisionOf(bytes: Uint8Array): string {
  return `"${hashOf(bytes)}"`;
}

function dateOf(versionName: string): Date {
  return new Date(versionName.replace(VERSION_NAME, '$1:$2:$3'));
}
