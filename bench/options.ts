import { parseArgs } from 'node:util';
import { chooseCities, type BenchCity } from './cities.ts';
import { CONTENDERS, type ContenderName } from './measure.ts';

const PARTS = ['first', 'first-low', 'low', 'high', 'idle', 'read', 'bake', 'tenfold', 'journeys'] as const;

const HELP = `Usage: npm run bench -- [options]

  --city NAME    midtown, aachen or astana. Default: the first two, or astana where they are absent
  --only PARTS   some of ${PARTS.join(',')}. Default: all but first-low
  --with NAMES   some of ${CONTENDERS.join(',')}
  --stretches N  places along the route at which five frames are timed (default 6)
  --runs N       first views and bakes to take the median of (default 3)
  --prepare      only bake the cities and build the sites
  --reuse        measure the sites of an earlier run
  --record       put the table into docs/performance.md`;

export interface Options {
  cities: BenchCity[];
  parts: (typeof PARTS)[number][];
  contenders: ContenderName[];
  stretches: number;
  runs: number;
  prepare: boolean;
  reuse: boolean;
  record: boolean;
}

export function readOptions(): Options {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
  const { values } = parseArgs({
    options: {
      city: text,
      only: text,
      with: text,
      stretches: text,
      runs: text,
      prepare: flag,
      reuse: flag,
      record: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(HELP);
    process.exit(0);
  }
  return {
    cities: chooseCities(values.city),
    parts: someOf(PARTS, values.only).filter((part) => values.only || part !== 'first-low'),
    contenders: someOf(CONTENDERS, values.with),
    stretches: Math.max(1, Number(values.stretches) || 6),
    runs: Math.max(1, Number(values.runs) || 3),
    prepare: values.prepare,
    reuse: values.reuse,
    record: values.record,
  };
}

function someOf<T extends string>(known: readonly T[], list?: string): T[] {
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name as T));
  if (unknown) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}
