// What `new` reads with --from, and what it says of that.
import { stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import { zipFiles } from '../make/archive.ts';
import type { MakeStoryOptions } from '../make/options.ts';
import type { ImportAccount } from '../sources/routes/types.ts';
import { createPlaceSearch } from '../sources/services/nominatim.ts';
import { COLUMN_ROLES, type ColumnRole } from '../sources/tables/roles.ts';
import { UsageError, type Args } from './args.ts';
import { diskFolder, listFiles } from './disk.ts';
import { readInputs } from './inputs.ts';
import type { Terminal } from './terminal.ts';
import { urlArg } from './values.ts';

type ImportArgs = Pick<MakeStoryOptions, 'from' | 'fromFolder' | 'roles' | 'lookUp'>;

export async function importArgs(args: Args, terminal: Terminal): Promise<ImportArgs> {
  const path = args.one('from');
  if (!path) return {};
  const options = {
    roles: rolesArg(args),
    lookUp: args.has('look-up') ? lookUpArg(args, terminal) : undefined,
  };
  if (!(await stat(path).catch(() => {}))?.isDirectory()) {
    const [from] = await readInputs([path]);
    return { ...options, from, fromFolder: diskFolder(dirname(path)) };
  }
  const paths = await listFiles(path);
  if (paths.length === 0) throw new StorymapError(`${path} is an empty folder.`);
  const files = await readInputs(paths.map((each) => join(path, each)));
  const bytes = zipFiles(new Map(files.map((file, i) => [paths[i], file.bytes])), { compress: false });
  return { ...options, from: { name: basename(resolve(path)), bytes } };
}

export function describeImport(name: string, { taken, leftOut, columns }: ImportAccount): string {
  const used = columns
    .filter(({ role }) => role !== 'none')
    .map((column) => `"${column.name}" as ${column.role}`);
  return [
    `Taken from ${name}: ${taken.join(', ')}.`,
    ...(used.length > 0 ? [`Columns read: ${used.join(', ')}. To change one: --column "NAME=ROLE".`] : []),
    ...leftOut.map((line) => `Not taken: ${line}.`),
  ].join('\n  ');
}

function rolesArg(args: Args): Record<string, ColumnRole> {
  return Object.fromEntries(
    args.all('column').map((value) => {
      const [, name, role] = /^(.+)=(\w+)$/s.exec(value) ?? [];
      if (COLUMN_ROLES.includes(role as ColumnRole)) return [name, role as ColumnRole];
      throw new UsageError(
        `--column is NAME=ROLE, where ROLE is one of ${COLUMN_ROLES.join(', ')}; found ${value}.`,
      );
    }),
  );
}

function lookUpArg(args: Args, terminal: Terminal): ImportArgs['lookUp'] {
  if (args.has('offline')) throw new UsageError('--look-up asks a server, which --offline forbids.');
  const search = createPlaceSearch({ endpoint: urlArg(args, 'nominatim') });
  return async (address) => {
    const [found] = await search(address);
    if (found) terminal.print(`Check that "${address}" is ${found.name} (${found.at[1]}, ${found.at[0]}).`);
    return found;
  };
}
