// The flags that say where map data may come from, which several commands share.
import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { StorymapError } from '../base/errors.ts';
import { isWebAddress } from '../base/files.ts';
import { isArchive, type SupplyOptions } from '../make/options.ts';
import { DEFAULT_ARCHIVE, DEFAULT_ELEVATION } from '../sources/archive/defaults.ts';
import { DEFAULT_ROUTER } from '../sources/services/osrm.ts';
import { UsageError, type Args } from './args.ts';
import { reasonOf } from './explain.ts';
import { readDem, readInputs } from './inputs.ts';
import { urlArg } from './values.ts';

/** What `--map`, `--dem`, `--overpass`, `--region` and `--offline` ask for, with their files read. */
export async function supplyArgs(args: Args, usualRegion?: 'default'): Promise<SupplyOptions> {
  const overpass = urlArg(args, 'overpass');
  const map = await readInputs(args.all('map'));
  const region = await regionArg(args.one('region') ?? usualRegion);
  const terrain =
    region === DEFAULT_ARCHIVE && !args.has('dem')
      ? { demUrl: DEFAULT_ELEVATION, optionalDem: true }
      : await readDem(args.all('dem'));
  return { map, overpass, region, ...terrain, offline: args.has('offline'), plainCities: true };
}

export function routerArg(args: Args): string | undefined {
  return args.one('router') === 'default' ? DEFAULT_ROUTER : urlArg(args, 'router');
}

export function refuseServersOffline(args: Args): void {
  if (!args.has('offline')) return;
  const namesServer = (flag: string): boolean =>
    args.all(flag).some((value) => isWebAddress(value) || value === 'default');
  const flag = ['place', 'overpass', 'router'].find(args.has) ?? ['region', 'dem'].find(namesServer);
  if (flag) throw new UsageError(`--${flag} ${args.one(flag)} needs a server, and --offline asks none.`);
}

/** An archive is left on the disk, as it may hold the planet. */
export async function regionArg(value: string | undefined): Promise<SupplyOptions['region']> {
  if (value === undefined || isWebAddress(value)) return value;
  if (value === 'default') return DEFAULT_ARCHIVE;
  if (value === 'none') return false;
  try {
    const blob = (await stat(value)).isFile() && (await openAsBlob(value));
    if (blob && isArchive(new Uint8Array(await blob.slice(0, 8).arrayBuffer()))) return blob;
  } catch (error) {
    throw new StorymapError(`Could not read ${value}: ${reasonOf(error)}.`);
  }
  return (await readInputs([value]))[0];
}
