// The values of flags, read and checked before any slow work starts.
import { StorymapError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { longestSideM } from '../geo/bbox.ts';
import type { Bbox, LonLat } from '../geo/types.ts';
import { UsageError, type Args } from './args.ts';

export function folderArg({ positionals }: Args): string {
  if (positionals.length === 1 && positionals[0]) return positionals[0];
  if (positionals.length < 2) throw new UsageError('Name the story’s folder, ahead of the options.');
  throw new UsageError(`Expected one folder, found ${positionals.join(', ')}. Quote a name that has spaces.`);
}

export function outputArg(args: Args): string {
  const output = args.one('output');
  if (!output) throw new UsageError('Say where to write, with -o.');
  return output;
}

export function bboxArg(args: Args): Bbox | undefined {
  const bbox = positions(args, 'bbox', 'WEST,SOUTH,EAST,NORTH') as Bbox | undefined;
  if (!bbox) return undefined;
  const [west, south, east, north] = bbox;
  // West may pass east only across the antimeridian.
  if (south >= north || west === east || (west > east && west - east < 180)) {
    throw new UsageError('--bbox is WEST,SOUTH,EAST,NORTH: west must be below east, and south below north.');
  }
  const sizeM = longestSideM(bbox);
  if (sizeM > LIMITS.cityWidthM) {
    throw new StorymapError(
      `--bbox is ${Math.ceil(sizeM / 1000)} km across, and the limit for a city is ${LIMITS.cityWidthM / 1000} km.`,
    );
  }
  return bbox;
}

export function originArg(args: Args): LonLat | undefined {
  return positions(args, 'origin', 'LON,LAT') as LonLat | undefined;
}

export function choiceArg<T extends string>(args: Args, flag: string, choices: readonly T[]): T | undefined {
  const value = args.one(flag) as T | undefined;
  if (value === undefined || choices.includes(value)) return value;
  throw new UsageError(`--${flag} is one of ${choices.join(', ')}; found ${value}.`);
}

export function urlArg(args: Args, flag: string): string | undefined {
  const value = args.one(flag);
  if (value === undefined || (/^https?:\/\//i.test(value) && URL.canParse(value))) return value;
  throw new UsageError(`--${flag} is an address that starts with https:// or http://; found ${value}.`);
}

export function portArg(args: Args): number | undefined {
  const value = args.one('port');
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new UsageError(`--port is a number from 0 to 65535; found ${value}.`);
}

function positions(args: Args, flag: string, shape: string): number[] | undefined {
  const value = args.one(flag);
  if (value === undefined) return undefined;
  const numbers = value.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length !== shape.split(',').length || !numbers.every(Number.isFinite)) {
    throw new UsageError(`--${flag} is ${shape} in degrees, with no spaces; found ${value}.`);
  }
  if (numbers.some((number) => Math.abs(number) > 180)) {
    throw new UsageError(
      `--${flag} is in degrees, from -180 to 180; ${value} looks like projected coordinates.`,
    );
  }
  if (numbers.some((number, i) => i % 2 && Math.abs(number) > 90)) {
    throw new UsageError(`--${flag} is ${shape}, longitude first; in ${value} the two look swapped.`);
  }
  return numbers;
}
