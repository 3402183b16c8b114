import { appendFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { WORK, type BenchCity } from './cities.ts';
import { run } from './commands.ts';
import { placeOf } from './prepare.ts';

/** Two columns and five rows of copies, with the original in the middle row. */
const COPIES = [0, 1].flatMap((column) => [0, 1, -1, 2, -2].map((row) => ({ column, row })));
/** Above every OSM id. */
const ID_STEP = 2e10;

/** The city ten times over, as one PBF file, made once with osmium. */
export function tenfold(city: BenchCity): BenchCity {
  const name = `${city.name}-x10`;
  const source = join(WORK, `${name.toLowerCase()}.osm.pbf`);
  if (existsSync(source)) return { ...city, name, source };
  const [west, south, east, north] = placeOf(city).bbox;
  const text = `${source}.opl`;
  mkdirSync(WORK, { recursive: true });
  rmSync(text, { force: true });
  for (const type of ['node', 'way', 'relation']) {
    const original = run('osmium', ['cat', city.source, '-t', type, '-f', 'opl,add_metadata=false']).stdout;
    for (const [i, { column, row }] of COPIES.entries()) {
      const renumber = (ids: string): string =>
        ids.replace(/(?<=(?:^|[ ,NM])[nwr])\d+/g, (id) => `${Number(id) + i * ID_STEP}`);
      const copy = original
        .replace(/^[nwr]\d+| [NM]\S+$/gm, renumber)
        .replace(
          / x(\S+) y(\S+)$/gm,
          (_, lon, lat) =>
            ` x${(+lon + column * (east - west)).toFixed(7)} y${(+lat + row * (north - south)).toFixed(7)}`,
        );
      appendFileSync(text, copy);
    }
  }
  run('osmium', ['cat', text, '-o', source, '-f', 'pbf,add_metadata=false']);
  rmSync(text);
  return { ...city, name, source };
}
