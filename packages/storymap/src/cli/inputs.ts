import { readFile, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import type { InputFile } from '../base/files.ts';
import { LIMITS } from '../base/limits.ts';
import { UsageError } from './args.ts';
import { listFiles, plainBytes } from './disk.ts';
import { reasonOf } from './explain.ts';

/** Reads the files that a command line names. Past the limit it refuses before reading any. */
export async function readInputs(
  paths: string[],
  nameOf: (path: string) => string = basename,
): Promise<InputFile[]> {
  const fail = (path: string) => (error: unknown) => {
    throw new StorymapError(`Could not read ${path}: ${reasonOf(error)}.`);
  };
  let totalBytes = 0;
  for (const path of paths) {
    totalBytes += (await stat(path).catch(fail(path))).size;
    if (totalBytes > LIMITS.inputBytes) {
      throw new StorymapError(
        `${path} is too large: the limit is ${LIMITS.inputBytes / 1e9} GB of input. Use a smaller extract.`,
      );
    }
  }
  const files: InputFile[] = [];
  for (const path of paths) {
    files.push({ name: nameOf(path), bytes: plainBytes(await readFile(path).catch(fail(path))) });
  }
  return files;
}

/** The values of `--dem`: files, folders of them, and at most one address. */
export async function readDem(values: string[]): Promise<{ dem: InputFile[]; demUrl?: string }> {
  const [demUrl, secondUrl] = values.filter((value) => /^https?:\/\//i.test(value));
  if (secondUrl) throw new UsageError('--dem takes one address at most.');
  const paths: string[] = [];
  for (const value of values.filter((each) => each !== demUrl)) {
    if (!(await stat(value).catch(() => {}))?.isDirectory()) {
      paths.push(value);
      continue;
    }
    const inside = (await listFiles(value)).filter((path) => /\.(png|hgt|tiff?|zip|gz)$/i.test(path));
    if (!inside.length) throw new StorymapError(`${value} holds no .hgt, .tif or .png elevation files.`);
    for (const path of inside) paths.push(join(value, path));
  }
  return { dem: await readInputs(paths, tileName), demUrl };
}

/** A Terrarium tile's folders are part of its name: 11/385/803.png. */
function tileName(path: string): string {
  return /\/(\d+\/\d+\/\d+\.png)$/i.exec(resolve(path).replaceAll(sep, '/'))?.[1] ?? basename(path);
}
