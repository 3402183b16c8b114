import { StorymapError } from '../../base/errors.ts';
import type { LonLat } from '../../geo/types.ts';
import { findColumn, headingKey, type Table } from './columns.ts';

const LATITUDES = 'latitude lat latitud latitudine breitengrad breite breedtegraad широта'.split(' ');
const LONGITUDES =
  'longitude lon lng long longitud longitudine längengrad laengengrad länge lengtegraad долгота'.split(' ');
const PAIRS = (
  'latlon latlng latlong latitudelongitude lonlat lnglat longlat longitudelatitude coordinates coordinate coords ' +
  'koordinaten coordonnées coordenadas gps gpscoordinates geopoint geopoint2d wkt geometry geom position location'
).split(' ');
const AXES = [
  ['x', 'y'],
  ['point x', 'point y'],
  ['x coord', 'y coord'],
  ['x coordinate', 'y coordinate'],
  ['easting', 'northing'],
];

/** The longitude's and the latitude's column, or the one column that holds both. */
export function positionColumns(table: Pick<Table, 'columns'>): number[] | undefined {
  const wordOf = (words: string[]): number => {
    const keys = words.map(headingKey);
    return table.columns.findIndex((column) =>
      column
        .slice(0, 200)
        .split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u, 5)
        .some((word) => keys.includes(headingKey(word))),
    );
  };
  const choices = [
    [findColumn(table, LONGITUDES), findColumn(table, LATITUDES)],
    ...AXES.map((axes) => axes.map((axis) => findColumn(table, [axis]))),
    // "stop_lat", "GPS Latitude"
    [wordOf(LONGITUDES), wordOf(LATITUDES)],
    [findColumn(table, PAIRS)],
  ];
  return choices.find(([first, second]) => first >= 0 && second !== -1 && first !== second);
}

/** Each row's position, or nothing for a row that leaves it empty. */
export function positionsIn(table: Table): (LonLat | undefined)[] {
  const columns = positionColumns(table);
  if (!columns) {
    const found = table.columns.slice(0, 12).map((column) => `"${column.slice(0, 30)}"`);
    throw new StorymapError(
      `${table.name} has no column of positions among ${found.join(', ')}. ` +
        'Head two columns "latitude" and "longitude", or one "coordinates" with cells such as 51.2089, 3.2243.',
    );
  }
  const lonFirst = /(lon|lng).*lat/.test(headingKey(table.columns[columns[0]]));
  return table.rows.map((row, i) => {
    const cells = columns.map((column) => row[column]);
    if (cells.every((cell) => /^(|-|n\/?a|null)$/i.test(cell))) return undefined;
    const where = `${table.name}, row ${table.rowNumbers[i]}`;
    const pair = cells.length === 2 ? orient(cells[0], cells[1]) : parsePair(cells[0], lonFirst);
    if (pair) return checkedPosition(pair[0], pair[1], () => where);
    const shown = cells.toReversed().map((cell) => `"${cell.slice(0, 40)}"`);
    throw new StorymapError(
      `${where}: ${shown.join(', ')} is not a latitude and longitude such as 51.2089, 3.2243.`,
    );
  });
}

/** The position, if it is one on Earth; otherwise an error that names the likely cause. */
export function checkedPosition(lon: number, lat: number, where: () => string): LonLat {
  if (Math.abs(lon) <= 180 && Math.abs(lat) <= 90) return [lon, lat];
  let cause = `latitude ${lat} and longitude ${lon} are out of range.`;
  if (!Number.isFinite(lon) || !Number.isFinite(lat)) cause = 'a position is missing or is not two numbers.';
  else if (Math.abs(lon) <= 90 && Math.abs(lat) <= 180) {
    cause = `latitude ${lat} is past the pole, so latitude and longitude look swapped. Exchange them.`;
  } else if (Math.max(Math.abs(lon), Math.abs(lat)) > 360) {
    cause =
      `${lon}, ${lat} are not degrees. They look like projected coordinates with no CRS named, or have lost ` +
      'their decimal point. Export the file in WGS 84 (EPSG:4326).';
  }
  throw new StorymapError(`${where()}: ${cause}`);
}

/** "51.2, 3.2", "51,2; 3,2", "51°12′N 3°13′E" or WKT's "POINT (3.2 51.2)". */
function parsePair(cell: string, lonFirst: boolean): LonLat | undefined {
  if (cell.length > 100) return undefined;
  const wkt = /^(?:SRID=4326;)?POINT\s*Z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)$/i.exec(cell);
  if (wkt) return orient(wkt[1], wkt[2]);
  const inner = cell.replace(/^(geo:|[([])|[)\]]$/gi, '').trim();
  // "51,2089" alone is one number, not two.
  if (/^-?\d+,\d+$/.test(inner)) return undefined;
  const halves = [/[;/|]/, /,\s/, /,/, /\s+/, /(?<=[NS])\s+/i, /\s+(?=[EW])/i].map((at) => inner.split(at));
  const commas = /^(-?\d+,\d+),(-?\d+,\d+)$/.exec(inner);
  if (commas) halves.push(commas.slice(1));
  for (const parts of halves.filter(({ length }) => length === 2)) {
    const pair = lonFirst ? orient(parts[0], parts[1]) : orient(parts[1], parts[0]);
    if (pair) return pair;
  }
  return undefined;
}

/** Compass letters, where there are any, overrule the order. */
function orient(lonText: string, latText: string): LonLat | undefined {
  const [lon, lat] = [parseDegrees(lonText), parseDegrees(latText)];
  if (Number.isNaN(lon) || Number.isNaN(lat)) return undefined;
  return /[NS]/i.test(lonText) && /[EW]/i.test(latText) ? [lat, lon] : [lon, lat];
}

const NUMBER = String.raw`\d+(?:\.\d*)?`;
const DEGREES = new RegExp(
  String.raw`^([NSEW])?\s*([-+])?\s*(${NUMBER}|\.\d+)` +
    String.raw`(?:\s*[°º˚]\s*(?:(${NUMBER})\s*['′’]?\s*(?:(${NUMBER})\s*(?:["″”]|'')?)?)?)?\s*([NSEW])?$`,
  'i',
);

/** Decimal degrees with a point or a comma, or degrees, minutes and seconds. NaN for anything else. */
export function parseDegrees(cell: string): number {
  if (cell.length > 50) return NaN;
  const text = cell
    .trim()
    .replace(/^'|^="|(?<=^=".*)"$/g, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-');
  const ungrouped = /^-?\d{1,3}(([., ])\d{3})(\2\d{3})+([.,]\d+)?$/.exec(text);
  const plain = (ungrouped ? text.replaceAll(ungrouped[2], '') : text).replace(',', '.');
  if (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(plain)) return Number(plain);
  const match = DEGREES.exec(plain);
  if (!match) return NaN;
  const [, before, sign, degrees, minutes = '0', seconds = '0', after] = match;
  if (+minutes >= 60 || +seconds >= 60) return NaN;
  const negative = sign === '-' || /[SW]/i.test(before ?? after ?? '');
  return (negative ? -1 : 1) * (+degrees + +minutes / 60 + +seconds / 3600);
}
