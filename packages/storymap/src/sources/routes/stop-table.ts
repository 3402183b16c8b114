// Rows as stops, be they a table's or the properties of features.
import type { LonLat } from '../../geo/types.ts';
import { TRAVEL_MODES } from '../../story/schema.ts';
import { isObject, numberOf, type JsonObject } from '../files/json.ts';
import { addressesIn } from '../media/address.ts';
import { distanceAtZoomM } from '../stories/zoom.ts';
import { linkIn, type Table } from '../tables/columns.ts';
import { MAX_CELLS, tableTooLarge } from '../tables/grid.ts';
import { modeOf } from '../tables/modes.ts';
import {
  linesInWkt,
  noPositionsError,
  pairIn,
  positionChoices,
  positionInLink,
} from '../tables/positions.ts';
import { guessRoles, type ColumnRole } from '../tables/roles.ts';
import type { RouteDraft } from './draft.ts';
import type { StopFields } from './stop-fields.ts';

/** A point feature. `fields` are those that its format settles, whatever its properties say. */
export interface PointFeature {
  at?: LonLat;
  properties: JsonObject;
  fields?: StopFields;
}

export function readStopTable(table: Table, draft: RouteDraft): void {
  for (const problem of table.problems ?? []) draft.warn(problem);
  const roles = rolesOf(table, draft, false);
  const pair = [roles.indexOf('longitude'), roles.indexOf('latitude')];
  const columns = [pair, [roles.indexOf('position')]].find((each) => !each.includes(-1));
  if (!columns) draft.whyEmpty = noPositionsError(table);
  const isGuessed =
    columns === pair && !positionChoices(table).length && !Object.values(draft.roles).includes('latitude');
  if (isGuessed)
    draft.warn(
      `"${table.columns[pair[1]]}" was taken for the latitude and "${table.columns[pair[0]]}" for the longitude, by their numbers alone.`,
    );

  const rows = inOrder(table, roles).flatMap((row) => {
    const place = `row ${table.rowNumbers[row]}`;
    const lines = columns?.length === 1 && linesInWkt(table.rows[row][columns[0]]);
    if (!lines) {
      const numbers = columns && draft.tolerate(() => pairIn(table, columns, row));
      return [{ row, place, at: numbers && draft.position(...numbers, place) }];
    }
    for (const line of lines) draft.addLine(line.map(([lon, lat]) => draft.position(lon, lat, place)));
    draft.suggestTitle(table.rows[row][roles.indexOf('title')]);
    return [];
  });
  const lastPlaced = rows.findLastIndex(({ at }) => at);
  rows.forEach(({ row, place, at }, i) => {
    const fields = fieldsOf(table.rows[row], roles, at, place, draft);
    const isFootnote = lastPlaced >= 0 && i > lastPlaced && table.rows[row].filter(Boolean).length === 1;
    if (!at && (isFootnote || !(fields.title || fields.text || fields.address || fields.media?.length))) {
      return draft.warnOf('rows with no position were left out', String(table.rowNumbers[row]));
    }
    if (!at && !fields.address)
      draft.warnOf('rows with no position became overview chapters', String(table.rowNumbers[row]));
    draft.addStop(at, fields);
  });
}

export function readPointFeatures(features: PointFeature[], draft: RouteDraft): void {
  if (features.length === 0) return;
  const table = tableOfRecords(
    draft.route.name,
    features.map(({ properties }) => properties),
  );
  const { rows } = table;
  const roles = rolesOf(table, draft, true);
  for (const row of inOrder(table, roles)) {
    const place = `point ${row + 1}`;
    // Google's export of saved places has some at 0,0, with the position in their link.
    const linked = features[row].at ? undefined : rows[row].map(positionInLink).find(Boolean);
    const at = linked ? draft.position(...linked, place) : features[row].at;
    if (linked) draft.warnOf('the position was taken from a link to a map', place);
    const [read, own] = [fieldsOf(rows[row], roles, at, place, draft), features[row].fields];
    if (!at && !read.address)
      draft.warnOf(
        'points with no position are no stops, and any words of theirs became overview chapters',
        read.title ?? place,
      );
    draft.addStop(at, {
      ...read,
      ...own,
      media: [...(own?.media ?? []), ...read.media!],
      links: [...(own?.links ?? []), ...read.links!],
    });
  }
}

/** Objects as the rows of a table that has a column for every property. */
export function tableOfRecords(name: string, objects: JsonObject[]): Table {
  const records = objects.map((properties) => new Map(cellsOf(properties)));
  const columns = [...new Set(records.flatMap((record) => [...record.keys()]))];
  if (columns.length * records.length > MAX_CELLS) throw tableTooLarge(name);
  const rows = records.map((record) => columns.map((column) => record.get(column) ?? ''));
  return { name, columns, rows, rowNumbers: rows.map((_, i) => i + 1) };
}

/** Properties as cells. Nested ones are named by their path, as in "location.name". */
function cellsOf(properties: JsonObject, prefix = ''): [string, string][] {
  return Object.entries(properties).flatMap(([key, given]): [string, string][] => {
    // Converters from KML wrap a description as {"@type": "html", "value": ...}.
    const value = isObject(given) && '@type' in given ? given.value : given;
    if (isObject(value)) return prefix ? [[prefix + key, JSON.stringify(value)]] : cellsOf(value, `${key}.`);
    const parts = [value].flat().map((part) => (isObject(part) ? JSON.stringify(part) : String(part ?? '')));
    return [[prefix + key, parts.join('|').trim()]];
  });
}

function rolesOf(table: Table, draft: RouteDraft, isPlaced: boolean): ColumnRole[] {
  const roles = guessRoles(table, draft.roles, isPlaced);
  const unused: string[] = [];
  table.columns.forEach((name, column) => {
    const sample = table.rows.find((row) => row[column])?.[column].slice(0, 80) ?? '';
    if (sample && roles[column] === 'none') unused.push(`"${name}"`);
    if (!draft.route.account.columns.some((each) => each.name === name))
      draft.route.account.columns.push({ name, role: roles[column], sample });
  });
  for (const name of unused) draft.leaveOut(isPlaced ? 'properties' : 'columns', name);
  if (unused.length > 0 && !roles.includes('title') && !roles.includes('text')) {
    draft.warn(
      `none of ${unused.slice(0, 12).join(', ')} looks like a title or a text, so the points made a path but no chapters.`,
    );
  }
  return roles;
}

/** The rows' indices by their column of order. A row that leaves it blank stays behind the one above. */
function inOrder({ rows }: Table, roles: ColumnRole[]): number[] {
  const column = roles.indexOf('order');
  let last = -Number.MAX_VALUE;
  const ranks = rows.map(
    (row) => (last = Number.isNaN(numberOf(row[column])) ? last : numberOf(row[column])),
  );
  return [...rows.keys()].sort((a, b) => ranks[a] - ranks[b]);
}

function fieldsOf(
  row: string[],
  roles: ColumnRole[],
  at: LonLat | undefined,
  place: string,
  draft: RouteDraft,
): StopFields {
  const all = (role: ColumnRole): string[] => row.filter((cell, column) => cell && roles[column] === role);
  const [[title], [mode], [zoom]] = [all('title'), all('mode'), all('zoom')];
  const linked = title ? linkIn(title) : undefined;
  const by = mode ? modeOf(mode) : undefined;
  if (mode && !by)
    draft.warn(`${place} travels by "${mode.slice(0, 40)}", which is none of ${TRAVEL_MODES.join(', ')}.`);
  const distance = at && distanceAtZoomM(numberOf(zoom), at[1], 256);
  return {
    title: linked?.text ?? title,
    text: all('text').join('\n\n'),
    media: all('media')
      .flatMap(addressesIn)
      .map((src) => ({ src })),
    links: [...(linked ? [linked] : []), ...all('link').map((cell) => linkIn(cell) ?? { href: cell })],
    alt: all('alt')[0],
    caption: all('caption')[0],
    credit: all('credit')[0],
    address: all('address').join(', '),
    by,
    camera: distance ? { distance } : undefined,
  };
}
