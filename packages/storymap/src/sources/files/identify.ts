import type { InputFile } from '../../base/files.ts';
import { peekText } from '../../base/text.ts';
import { withoutPreamble } from './json.ts';
import { inflateStart, isGzip, isZip } from './unpack.ts';
import { zipEntries } from './zip.ts';

export type FileKind = 'map' | 'route' | 'elevation' | 'story' | 'image' | 'audio' | 'video' | 'model';

/** Each format that can be told by content: what it serves as, and its name in a message. */
const FORMATS = {
  osmPbf: ['map', 'an OSM PBF file'],
  osmXml: ['map', 'an OSM XML file'],
  overpassJson: ['map', 'an Overpass reply'],
  overpassError: ['map', 'an Overpass error page'],
  geoJsonMap: ['map', 'GeoJSON map data'],
  quaKit: ['map', 'a qua-kit scenario'],
  cityJson: ['map', 'a CityJSON file'],
  geoJsonRoute: ['route', 'a GeoJSON route'],
  gpx: ['route', 'a GPX route'],
  kml: ['route', 'a KML route'],
  table: ['route', 'a table'],
  tcx: ['route', 'a TCX course or activity'],
  fit: ['route', 'a FIT course or activity'],
  topoJson: ['route', 'a TopoJSON file'],
  esriJson: ['route', 'an Esri JSON file'],
  uMap: ['route', 'a uMap backup'],
  zippedShapefile: ['route', 'a zipped Shapefile'],
  storyMapJs: ['route', 'a StoryMapJS story'],
  mapboxStory: ['route', 'a Mapbox storytelling config'],
  photos: ['route', 'a zip of photos'],
  prototypePath: ['route', 'a path from the Storymap prototype'],
  hgt: ['elevation', 'an SRTM elevation tile'],
  tiff: ['elevation', 'a TIFF file'],
  terrarium: ['elevation', 'a Terrarium elevation tile'],
  story: ['story', 'a story'],
  image: ['image', 'a picture'],
  audio: ['audio', 'a sound file'],
  video: ['video', 'a video'],
  gltf: ['model', 'a glTF model'],
  tiles3d: [undefined, 'a 3D Tiles file, which a story shows as a layer'],
  shapefile: [undefined, 'a part of a Shapefile, which must be zipped together with its .dbf and .prj'],
  geoPackage: [undefined, 'a GeoPackage or SQLite file, which must be converted to GeoJSON first'],
  otherArchive: [undefined, 'an archive that is neither zip nor gzip, which must be unpacked first'],
  badArchive: [undefined, 'an archive that is damaged, cut short or locked'],
  osmChange: [undefined, 'a list of OSM edits'],
  html: [undefined, 'a web page'],
  otherJson: [undefined, 'JSON of an unknown kind'],
  empty: [undefined, 'empty'],
  unknown: [undefined, 'a file of an unknown kind'],
} as const satisfies Record<string, [FileKind | undefined, string]>;

export type Format = keyof typeof FORMATS;

const PEEK_BYTES = 1 << 20;
const MAX_PEEKS = 8;

/** Patterns for a file's first bytes, read as Latin-1. */
const SIGNATURES: readonly [RegExp, Format][] = [
  [/^.{4,12}OSMHeader/s, 'osmPbf'],
  [/^(II[*+].|MM.[*+])/s, 'tiff'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(avi[fs]|hei[cx]|mif1))/s, 'image'],
  [/^(RIFF.{4}WAVE|fLaC|OggS|ID3[^ -~]|\xff[\xe3\xf1\xf2\xf3\xf9\xfa\xfb]|.{4}ftypM4[AB])/s, 'audio'],
  [/^(.{4}ftyp|.E\xdf\xa3)/s, 'video'],
  [/^glTF/, 'gltf'],
  [/^.{8}\.FIT/s, 'fit'],
  [/^\xd0\xcf/, 'table'],
  [/^(b3dm|i3dm|pnts|cmpt)/, 'tiles3d'],
  [/^[^ -~]{2}'\n[^ -~]{20}/, 'shapefile'],
  [/^SQLite format/, 'geoPackage'],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]|\(\xb5\/\xfd)/, 'otherArchive'],
];

const XML_ROOTS: ReadonlyMap<string, Format> = new Map([
  ['osm', 'osmXml'],
  ['osmchange', 'osmChange'],
  ['gpx', 'gpx'],
  ['kml', 'kml'],
  ['trainingcenterdatabase', 'tcx'],
  ['svg', 'image'],
  ['html', 'html'],
] as const);

/**
 * What a file serves as, told by its content, also inside gzip and zip. Never throws.
 *
 * ```ts
 * identify({ name: 'walk.gpx', bytes }); // 'route'
 * ```
 */
export function identify(file: InputFile): FileKind | undefined {
  return FORMATS[formatOf(file)][0];
}

/** What a file is, to follow "x is " in a message. */
export function describeFile(file: InputFile): string {
  return FORMATS[formatOf(file)][1];
}

/** Whether it holds OpenStreetMap's own nodes, ways and relations. */
export function isOsmFile(file: InputFile): boolean {
  return ['osmPbf', 'osmXml', 'overpassJson'].includes(formatOf(file));
}

export function formatOf(file: InputFile): Format {
  try {
    return isZip(file.bytes) ? zipFormat(file) : packedFormat(file);
  } catch {
    return 'badArchive';
  }
}

function packedFormat({ name, bytes }: InputFile): Format {
  // Twice, because a web server may gzip a file that already is.
  for (let depth = 0; depth < 2 && isGzip(bytes); depth++) bytes = inflateStart(bytes, PEEK_BYTES);
  return plainFormat({ name, bytes });
}

function plainFormat({ name, bytes }: InputFile): Format {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const signed = SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
  if (signed === 'image' && isTerrariumTile(name, bytes)) return 'terrarium';
  // A height tile is bare numbers: only its name and its size say what it is.
  if (/\.hgt(\.gz)?$/i.test(name) && bytes.length > 0 && (!signed || signed === 'audio')) return 'hgt';
  if (signed) return signed;
  if (bytes.length === 2 * 1201 ** 2 || bytes.length === 2 * 3601 ** 2) {
    if (bytes.subarray(0, 4096).some((byte) => byte < 9)) return 'hgt';
  }
  const text = withoutPreamble(peekText(bytes, PEEK_BYTES).replaceAll('\u001e', '')).trimStart();
  if (text === '') return 'empty';
  if (text[0] === '<') return xmlFormat(text);
  if (text[0] === '{' || /^\[\s*[[{\]]/.test(text)) return jsonFormat(text);
  if (
    /(=|export\s+default)\s*\{/.test(text) &&
    /\bchapters['"]?\s*[:,}]/.test(text) &&
    /\blocation\b/.test(text)
  )
    return 'mapboxStory';
  const head = text.slice(0, 4096);
  return !head.includes('\0') && /[,;\t].*[\r\n]\s*\S.*[,;\t]/.test(head) ? 'table' : 'unknown';
}

function isTerrariumTile(name: string, bytes: Uint8Array): boolean {
  if (bytes[0] !== 0x89 || bytes.length < 24 || !/(^|\D)\d{1,2}[/\\_-]\d+[/\\_-]\d+(@2x)?\.png$/i.test(name))
    return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return view.getUint32(16) === view.getUint32(20) && [256, 512].includes(view.getUint32(16));
}

function xmlFormat(text: string): Format {
  const markup = text.slice(0, 1 << 16).replace(/<!--.*?(-->|$)/gs, '');
  const root = /<(?:!DOCTYPE\s+|(?:\w+:)?)(\w+)/i.exec(markup)?.[1].toLowerCase();
  const format = XML_ROOTS.get(root ?? '') ?? 'unknown';
  return format === 'html' && /OSM3S Response/.test(text) ? 'overpassError' : format;
}

/** Judged from the text and not the parsed value, so that a broken file still reaches its own reader. */
function jsonFormat(text: string): Format {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (/"CityJSON(Feature)?"|"CityObjects"\s*:/.test(text)) return 'cityJson';
  if (/"osm3s"\s*:|"elements"\s*:\s*\[/.test(text)) return 'overpassJson';
  if (/"type"\s*:\s*"umap"/.test(text)) return 'uMap';
  if (/"type"\s*:\s*"Topology"/.test(text)) return 'topoJson';
  if (/"esriGeometry\w+"|"spatialReference"\s*:/.test(text) && /"attributes"\s*:/.test(text))
    return 'esriJson';
  if (/"slides"\s*:\s*\[/.test(text) && !/"Feature"/.test(text)) return 'storyMapJs';
  if (/"chapters"\s*:\s*\[/.test(text) && /"location"\s*:\s*\{[^{}]*"center"/.test(text))
    return 'mapboxStory';
  if (/"(chapters|waypoints)"\s*:\s*\[|"city"\s*:\s*"[^"]*\.json"/.test(text) && !/"Feature"/.test(text))
    return 'story';
  if (/"geometricError"\s*:/.test(text)) return 'tiles3d';
  if (/"asset"\s*:\s*\{/.test(text)) return 'gltf';
  if (/^\[\s*\[/.test(text)) return 'prototypePath';
  if (!/"(features|coordinates)"\s*:/.test(text)) return 'otherJson';
  if (/"geometry"\s*:\s*\{[^{}[]*("features"|"FeatureCollection")/.test(text)) return 'quaKit';
  const isTagged = /"(building|building:part|highway|landuse|waterway|railway)"\s*:\s*"/.test(text);
  const polygons = count(/"(Multi)?Polygon"/g);
  return (isTagged && count(/"Feature"/g) > 1) || polygons > count(/"(Multi)?(Point|LineString)"/g)
    ? 'geoJsonMap'
    : 'geoJsonRoute';
}

function zipFormat(file: InputFile): Format {
  const entries = zipEntries(file);
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  if (entries.length === 0) return 'empty';
  if (has(/(^|\/)story\.json$/)) return 'story';
  if (has(/^xl\/workbook\.(xml|bin)$/) || isOpenDocumentSheet(file.bytes, has)) return 'table';
  if (has(/\.km[lz]$/i)) return 'kml';
  if (has(/\.shp$/i)) return 'zippedShapefile';
  // Its largest data file says what it is for; pictures and licences only come along.
  for (const { name, isDeflated, data } of entries
    .sort((a, b) => b.unpackedBytes - a.unpackedBytes)
    .slice(0, MAX_PEEKS)) {
    const format = packedFormat({ name, bytes: isDeflated ? inflateStart(data, PEEK_BYTES) : data });
    const isProse = format === 'table' && !/\.[ct]sv$/i.test(name);
    if (['map', 'route', 'elevation'].includes(FORMATS[format][0] ?? '') && !isProse) return format;
  }
  return has(/\.[ct]sv$/i)
    ? 'table'
    : has(/\.gpx$/i)
      ? 'gpx'
      : has(/\.(jpe?g|hei[cf])$/i)
        ? 'photos'
        : 'unknown';
}

function isOpenDocumentSheet(bytes: Uint8Array, has: (pattern: RegExp) => boolean): boolean {
  return has(/^content\.xml$/) && !/opendocument\.(text|presentation|graphics)/.test(peekText(bytes, 200));
}
