import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { LonLat } from '../packages/storymap/src/geo/types.ts';
import { dataPath, REPO } from '../tests/support/paths.ts';

export interface BenchCity {
  name: string;
  source: string;
  /** A chapter at each; the walk through them is about 2 km. */
  stops: LonLat[];
}

export const WORK = join(REPO, '.cache/bench');

const CITIES: BenchCity[] = [
  {
    name: 'Midtown',
    source: dataPath('data/osm/manhattan-midtown.osm.pbf'),
    stops: [
      [-73.9893, 40.7414],
      [-73.985, 40.7481],
      [-73.9878, 40.7497],
      [-73.9848, 40.7535],
      [-73.9812, 40.753],
    ],
  },
  {
    name: 'Aachen',
    source: dataPath('data/osm/aachen.osm.pbf'),
    stops: [
      [6.0912, 50.7685],
      [6.0868, 50.7726],
      [6.0838, 50.7744],
      [6.0836, 50.7764],
      [6.0783, 50.7815],
    ],
  },
  {
    name: 'Astana',
    source: join(REPO, 'examples/astana/source/astana.osm.gz'),
    stops: [
      [71.4075, 51.1323],
      [71.4141, 51.1312],
      [71.4229, 51.1297],
      [71.4295, 51.1285],
      [71.4325, 51.128],
    ],
  },
];

/** The named city; else Midtown and Aachen, or the sample where they are absent. */
export function chooseCities(name?: string): BenchCity[] {
  const present = CITIES.filter(({ source }) => existsSync(source));
  if (!name) return present.length > 1 ? present.slice(0, -1) : present;
  const named = present.filter((city) => city.name.toLowerCase() === name.toLowerCase());
  if (named.length === 0)
    throw new Error(`--city must be one of ${present.map((city) => city.name).join(', ')}.`);
  return named;
}
