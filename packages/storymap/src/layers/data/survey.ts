import { StorymapError } from '../../base/errors.ts';
import type { Folder, InputFile } from '../../base/files.ts';
import { describeFile, formatOf, identify, isOsmFile } from '../../sources/files/identify.ts';
import { numbersIn } from '../../sources/tables/numbers.ts';
import { positionColumns } from '../../sources/tables/positions.ts';
import { readTable } from '../../sources/tables/table.ts';
// What an editor needs to know of a layer's data in order to style it.
import { OSM_CREDIT } from '../../sources/types.ts';
import type { Layer, Rule } from '../../story/layer-schema.ts';
import { readBuildings } from '../../tiles/find-buildings.ts';
import type { City } from '../../tiles/open-city.ts';
import { numberIn, type Properties } from '../style/rules.ts';
import { describe3d, linksIn } from './files.ts';
import { joinTable, reportJoin, suggestJoin, type JoinReport } from './join.ts';
import { readOverlay } from './overlay-data.ts';
import { readShapes } from './shapes.ts';
import { readSource } from './source.ts';

export interface PropertySurvey {
  name: string;
  /** How many features have it. */
  count: number;
  /** The commonest first. */
  values: string[];
  /** If it holds numbers: round bounds for a ramp, which a few outliers do not stretch. */
  range?: [min: number, max: number];
}

export interface LayerSurvey {
  /** Those of a joined table first, then the commonest. */
  properties: PropertySurvey[];
  /** A joined table's. */
  columns?: string[];
  join?: JoinReport;
}

const MAX_VALUES = 200;
const MAX_CATEGORIES = 7;

export async function surveyLayer(layer: Layer, folder: Folder, city?: City): Promise<LayerSurvey> {
  if (layer.type === 'overlay') {
    const features = await featuresOf(await readSource(folder, layer.src), city);
    return { properties: surveyProperties(features.map(({ properties }) => properties)) };
  }
  if (layer.type !== 'buildings' || !city) return { properties: [] };
  const buildings = await readBuildings(city);
  const properties = surveyProperties(buildings.map((building) => building.properties));
  if (!layer.join) return { properties };
  const joined = await joinTable(await readSource(folder, layer.join.src), layer.join, city);
  const own = surveyProperties(buildings.map((building) => joined.valuesOf(building) ?? {}));
  return {
    properties: [...own, ...properties.filter(({ name }) => !own.some((each) => each.name === name))],
    columns: joined.table.columns,
    join: reportJoin(joined, layer.join, buildings),
  };
}

/**
 * The layer that a file of shapes, a glTF model or a table makes, once it is stored at `src`. Throws if it makes none.
 *
 * ```ts
 * const layerAt = await draftLayer({ name: 'parks.geojson', bytes }, city);
 * const layer = layerAt('parks', 'media/parks.geojson');
 * ```
 */
export async function draftLayer(file: InputFile, city?: City): Promise<(id: string, src: string) => Layer> {
  const title = file.name.replace(/\.[^.]*$/, '');
  const kind = identify(file);
  if (kind === 'model') {
    const linked = linksIn(describe3d(file)).find((link) => !link.startsWith('data:'));
    if (linked)
      throw new StorymapError(`${file.name} needs another file, ${linked}. Export the model as one .glb.`);
    return (id, src) => ({ id, type: 'model', title, src });
  }
  if (kind && kind !== 'map' && kind !== 'route') {
    throw new StorymapError(
      `${file.name} is ${describeFile(file)}. A layer takes a table, shapes such as GeoJSON or KML, or a glTF model.`,
    );
  }
  const isOsm = isOsmFile(file);
  if (!['table', 'unknown', 'empty'].includes(formatOf(file))) {
    await featuresOf(file, city);
    return (id, src) => ({ id, type: 'overlay', title, src, ...(isOsm && { attribution: OSM_CREDIT }) });
  }

  const table = await readTable(file);
  const join = suggestJoin(table);
  const keys = [table.columns.indexOf(join.column ?? ''), ...(positionColumns(table) ?? [])];
  const columns = surveyProperties(
    table.columns.flatMap((name, column) =>
      keys.includes(column)
        ? []
        : (numbersIn(table, column)?.values ?? table.rows.map((row) => row[column])).map((value) => ({
            [name]: value,
          })),
    ),
  );
  const telling =
    columns.find(({ range }) => range) ?? columns.find(({ values }) => values.length <= MAX_CATEGORIES);
  const rules = telling ? suggestRules(telling) : [];
  return (id, src) => ({ id, type: 'buildings', title, join: { src, ...join }, rules });
}

/** Without a city, an overlay may lie anywhere on Earth. */
function featuresOf(file: InputFile, city?: City): Promise<{ properties: Properties }[]> {
  return city ? readOverlay(file, city) : readShapes(file);
}

/** A ramp for numbers, else a colour for each of the commonest values. */
export function suggestRules({ name: property, range, values }: PropertySurvey): Rule[] {
  if (range) return [{ ramp: { property, min: range[0], max: range[1] } }];
  return values
    .slice(0, MAX_CATEGORIES)
    .map((value) => ({ label: value, where: [{ property, equals: value }] }));
}

function surveyProperties(features: Properties[]): PropertySurvey[] {
  const columns = new Map<string, unknown[]>();
  for (const [name, value] of features.flatMap((properties) => Object.entries(properties))) {
    if (value === undefined || value === '' || typeof value === 'object') continue;
    if (!columns.has(name)) columns.set(name, []);
    columns.get(name)!.push(value);
  }
  const surveys = [...columns].map(([name, cells]): PropertySurvey => {
    const counts = new Map<string, number>();
    for (const cell of cells) counts.set(String(cell), (counts.get(String(cell)) ?? 0) + 1);
    const values = [...counts]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MAX_VALUES)
      .map(([value]) => value);
    const numbers = cells.flatMap((cell) => numberIn(cell) ?? []);
    return {
      name,
      count: cells.length,
      values,
      range: numbers.length > 0.8 * cells.length ? rangeOf(numbers) : undefined,
    };
  });
  return surveys.sort((a, b) => b.count - a.count);
}

function rangeOf(numbers: number[]): [number, number] {
  const sorted = Float64Array.from(numbers).sort();
  const outliers = Math.floor(sorted.length / 100);
  const [min, max] = [sorted[outliers], sorted[sorted.length - 1 - outliers]];
  const step = 10 ** Math.floor(Math.log10((max - min || 1) / 2));
  const round = (steps: number): number => Number((steps * step).toPrecision(12));
  return [round(Math.floor(min / step)), round(Math.ceil(max / step))];
}
