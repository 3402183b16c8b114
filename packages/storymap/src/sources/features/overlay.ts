// Whatever can be a route can be an overlay.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { describeFile, formatOf, identify, isOsmFile } from '../files/identify.ts';
import { parseJsonValues } from '../files/json.ts';
import { unpack } from '../files/unpack.ts';
import { RouteDraft } from '../routes/draft.ts';
import { readContent } from '../routes/read-content.ts';
import type { Table } from '../tables/columns.ts';
import { linesInWkt, noPositionsError, pairIn } from '../tables/positions.ts';
import { guessRoles } from '../tables/roles.ts';
import { readTable } from '../tables/table.ts';
import { isFeatureFormat, readFeatures } from './read-features.ts';

/** A file of any format that holds places, as GeoJSON values. */
export async function overlayFeatures(file: InputFile): Promise<unknown[]> {
  if (isOsmFile(file)) return [(await import('../osm-objects/geojson.ts')).osmToGeoJson(file)];
  const format = formatOf(file);
  if (format === 'zippedShapefile') return [await readFeatures(file, format)];
  if (format === 'table') return tableFeatures(await readTable(file));
  if (format === 'otherJson') return parseJsonValues(file);
  const parts = unpack(file);
  const own = parts
    .filter((part) => formatOf(part) === format)
    .map(({ bytes }) => ({ name: file.name, bytes }));
  if (isFeatureFormat(format)) return Promise.all(own.map((part) => readFeatures(part, format)));
  if (format.startsWith('geoJson')) return own.flatMap(parseJsonValues);
  const draft = new RouteDraft(file.name);
  if (identify(file) !== 'route' || !(await readContent(file, parts, draft))) {
    throw new StorymapError(
      `${file.name} is ${describeFile(file)}. An overlay takes GeoJSON, OSM data, or any file that can be a route.`,
    );
  }
  return draft.route.stops.map(({ at, title, text }) =>
    featureOf({ title, description: text }, at && { type: 'Point', coordinates: at }),
  );
}

function tableFeatures(table: Table): unknown[] {
  const roles = guessRoles(table);
  const columns = [[roles.indexOf('longitude'), roles.indexOf('latitude')], [roles.indexOf('position')]].find(
    (each) => !each.includes(-1),
  );
  if (!columns) throw noPositionsError(table);
  const draft = new RouteDraft(table.name);
  return table.rows.map((row, i) => {
    const cells = row.flatMap((cell, column) =>
      cell && !columns.includes(column) ? [[table.columns[column], cell]] : [],
    );
    const properties = {
      title: row[roles.indexOf('title')],
      description: row[roles.indexOf('text')],
      ...Object.fromEntries(cells),
    };
    const lines = linesInWkt(row[columns[0]]);
    const at = lines ? undefined : draft.tolerate(() => pairIn(table, columns, i));
    return featureOf(
      properties,
      lines
        ? { type: 'MultiLineString', coordinates: lines }
        : at?.some(Boolean) && { type: 'Point', coordinates: at },
    );
  });
}

function featureOf(properties: object, geometry: unknown): object {
  return { type: 'Feature', properties, geometry: geometry || null };
}
