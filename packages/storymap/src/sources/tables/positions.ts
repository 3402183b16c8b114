import { StorymapError } from '../../base/errors.ts';
import type { LonLat } from '../../geo/types.ts';
import { findColumn, headingKey, wordsOf, type Table } from './columns.ts';

const LATITUDES = (
  'latitude lat latitud latitudine breitengrad breite breedtegraad breddgrad breddegrad leveysaste szerokość enlem ' +
  'широта 緯度 纬度 위도 خطالعرض'
).split(' ');
const LONGITUDES = (
  'longitude lon lng long longitud longitudine längengrad laengengrad länge lengtegraad längdgrad lengdegrad ' +
  'pituusaste długość boylam долгота довгота 経度 经度 經度 경도 خطالطول'
).split(' ');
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
const BLANK = /^(|-|#?n\/?a|null|nan|#[a-z/0]+[!?])$/i;
/** How web maps write a place into their addresses, latitude first. A pin comes before the middle of the view. */
const MAP_LINKS = [
  /!3d(-?[\d.]+)!4d(-?[\d.]+)/,
  /[?&]mlat=(-?[\d.]+)&mlon=(-?[\d.]+)/,
  /(?:[?&](?:q|query|ll|daddr|destination|cp)=(?:loc:)?|\/(?:search|place)\/)(-?\d+\.\d+)(?:,|%2C|~)(?:\+|%20| )?(-?\d+\.\d+)/i,
  /\/@(-?\d+\.\d+),(-?\d+\.\d+)/,
  /#map=[\d.]+\/(-?[\d.]+)\/(-?[\d.]+)/,
];

/** The longitude's and the latitude's column, or the one column that holds both, by their headings. */
export function positionColumns(table: Pick<Table, 'columns'>): number[] | undefined {
  return positionChoices(table)[0];
}

/** Every such reading of the headings, the likeliest first. */
export function positionChoices(table: Pick<Table, 'columns'>): number[][] {
  const wordOf = (words: string[]): number => {
    const keys = words.map(headingKey);
    return table.columns.findIndex((column) => wordsOf(column).some((word) => keys.includes(word)));
  };
  const choices = [
    [findColumn(table, LONGITUDES), findColumn(table, LATITUDES)],
    ...AXES.map((axes) => axes.map((axis) => findColumn(table, [axis]))),
    // "stop_lat", "GPS Latitude"
    [wordOf(LONGITUDES), wordOf(LATITUDES)],
    [findColumn(table, PAIRS)],
  ];
  return choices.filter(([first, second]) => first >= 0 && second !== -1 && first !== second);
}

export function noPositionsError({ name, columns }: Table): StorymapError {
  const found = columns.slice(0, 12).map((column) => `"${column.slice(0, 30)}"`);
  return new StorymapError(
    `${name} has no column of positions among ${found.join(', ')}. ` +
      'Head two columns "latitude" and "longitude", or one "coordinates" with cells such as 51.2089, 3.2243.',
  );
}

/** Each row's position, or nothing for a row that has none. Only a table in which most are wrong is refused. */
export function positionsIn(table: Table): (LonLat | undefined)[] {
  const columns = positionColumns(table);
  if (!columns) throw noPositionsError(table);
  const faults: unknown[] = [];
  const positions = table.rows.map((_, row) => {
    try {
      const pair = pairIn(table, columns, row);
      return pair && checkedPosition(...pair, () => `${table.name}, row ${table.rowNumbers[row]}`);
    } catch (error) {
      return void faults.push(error);
    }
  });
  if (faults.length > positions.filter(Boolean).length) throw faults[0];
  return positions;
}

/** The two numbers in a row's position cells, whatever their range; nothing if it leaves them blank. */
export function pairIn(table: Table, columns: number[], row: number): LonLat | undefined {
  const cells = columns.map((column) => table.rows[row][column]);
  if (cells.every((cell) => BLANK.test(cell))) return undefined;
  const lonFirst = /(lon|lng).*lat/.test(headingKey(table.columns[columns[0]]));
  const pair = cells.length === 2 ? orient(cells[0], cells[1]) : parsePair(cells[0], lonFirst);
  if (pair) return pair;
  const shown = cells.toReversed().map((cell) => `"${cell.slice(0, 40)}"`);
  throw new StorymapError(
    `${table.name}, row ${table.rowNumbers[row]}: ${shown.join(', ')} is not a latitude and longitude such as 51.2089, 3.2243.`,
  );
}

/** The place in a link to a web map. */
export function positionInLink(cell: string): LonLat | undefined {
  if (!/https?:\/\/\S*(map|osm\.org)/i.test(cell.slice(0, 300))) return undefined;
  const found = MAP_LINKS.map((pattern) => pattern.exec(cell)).find(Boolean);
  return found ? [Number(found[2]), Number(found[1])] : undefined;
}

/** The lines of a cell in well-known text. */
export function linesInWkt(cell: string): number[][][] | undefined {
  if (!/^(SRID=4326;)?(MULTI)?LINESTRING\s*[ZM]*\s*\(/i.test(cell)) return undefined;
  return Array.from(cell.matchAll(/\(([^()]*)\)/g), ([, line]) =>
    line.split(',').map((point) => point.trim().split(/\s+/).map(Number)),
  );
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

/** "51.2, 3.2", "51,2; 3,2", "51°12′N 3°13′E" WKT's "POINT (3.2 51.2)", or a link to a web map. */
export function parsePair(cell: string, lonFirst = false): LonLat | undefined {
  if (cell.length > 100 || cell.includes('://')) return positionInLink(cell);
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
    String.raw`(?:\s*[°º˚]\s*(?:(${NUMBER})\s*['′’]?\s*(?:(${NUMBER})\s*(?:["″”]|['’′]{2})?)?)?)?\s*([NSEW])?$`,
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
