import type { PlannedCity } from '../make/journey/clusters.ts';
import type { FailedCity } from '../make/journey/make-city.ts';
import { UsageError, columns, type Args } from './args.ts';
import { describeSize } from './city-summary.ts';
import { count, megabytes, typed, type Terminal } from './terminal.ts';

/** A table of cities, and what they add up to. */
export function describePlan(cities: PlannedCity[], regionBytes = 0): string {
  const wanted = cities.filter((city) => city.wanted);
  const bytes = wanted.reduce((sum, city) => sum + city.bytes, regionBytes);
  const download = bytes ? `, with about ${megabytes(bytes)} to download` : '';
  const heading = `The plan: ${wanted.length ? countCities(wanted.length) : 'no city'} in 3D${download}.`;
  const rows = cities.map((city): [string, string] => {
    const source = city.bytes ? `about ${megabytes(city.bytes)}` : 'from your files';
    return [city.id, `${describePlace(city)}, ${city.wanted ? source : 'not in 3D'}`];
  });
  if (regionBytes)
    rows.push(['(region)', `the country around and between them, about ${megabytes(regionBytes)}`]);
  return rows.length ? `${heading}\n${columns(rows)}` : heading;
}

export function describePlace({ stops, bbox }: Pick<PlannedCity, 'stops' | 'bbox'>): string {
  return `${count(stops, 'stop')} on ${describeSize(bbox)}`;
}

export function countCities(number: number): string {
  return number === 1 ? '1 city' : `${number} cities`;
}

/** The plan with those cities wanted that `--cities` names. */
export function chooseCities(cities: PlannedCity[], names: string[]): PlannedCity[] {
  if (names.length === 0) return cities;
  const unknown = names.find((name) => !['all', 'none', ...cities.map(({ id }) => id)].includes(name));
  if (unknown) throw new UsageError(`The plan has no city ${unknown}. --dry-run lists those that it has.`);
  return cities.map((city) => ({ ...city, wanted: names.includes('all') || names.includes(city.id) }));
}

export function describeFailure({ city, message }: FailedCity): string {
  return `${city.name} could not be made in 3D. ${message}`;
}

export function warnOfFailures(failed: FailedCity[], dir: string, args: Args, terminal: Terminal): void {
  for (const each of failed) terminal.warn(`Warning: ${describeFailure(each)}`);
  const ids = failed.flatMap(({ city }) => (city.files ? [] : city.id)).join(' ');
  if (!ids) return;
  const server = args.has('overpass') ? ` --overpass ${typed(args.one('overpass')!)}` : '';
  terminal.warn(`Nothing else is lost. To try again: storymap cities ${typed(dir)} --add ${ids}${server}`);
}
