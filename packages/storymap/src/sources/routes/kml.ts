import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft } from './draft.ts';
import { plainLine } from './stop-fields.ts';
import { readPointFeatures, type PointFeature } from './stop-table.ts';
import { walkXml } from './xml.ts';

/** The standard forbids spaces around the commas, but Google Earth takes them. */
const TUPLE = /[^\s,]+(?:\s*,\s*[^\s,]+){0,2}/g;
const OWN_WORDS = new Set(['name', 'description', 'snippet', 'address', 'styleurl']);
const OTHER_FEATURES = new Set(['groundoverlay', 'screenoverlay', 'tour', 'networklink']);
const UNUSED = new Set([
  'lookat',
  'camera',
  'timestamp',
  'timespan',
  'model',
  'iconstyle',
  'linestyle',
  'phonenumber',
]);

/** A placemark or a photo overlay, as far as it has been read. */
interface Mark {
  own: Record<string, string>;
  data: Map<string, string>;
  points: (LonLat | undefined)[];
  shape?: 'line' | 'area';
}

/** Reads placemarks and photos from every folder. */
export function readKml(file: InputFile, draft: RouteDraft): void {
  const marks: Mark[] = [];
  const balloons = new Map<string, string>();
  const blank = (): Mark => ({ own: {}, data: new Map(), points: [] });
  let mark = blank();
  let track: (LonLat | undefined)[] = [];
  let areas = 0;

  const position = ([lon = '', lat = '']: string[]): LonLat | undefined =>
    draft.position(parseDegrees(lon), parseDegrees(lat));
  const positions = (text: string): (LonLat | undefined)[] =>
    Array.from(text.matchAll(TUPLE), ([tuple]) => position(tuple.split(',')));
  const isMark = (name?: string): boolean => name === 'placemark' || name === 'photooverlay';

  walkXml(file, ({ name, text, attributes, parent }) => {
    const within = parent?.name;
    if (name === 'coordinates' && within === 'point') mark.points.push(positions(text)[0]);
    else if (name === 'coordinates' && within === 'linestring') {
      draft.addLine(positions(text));
      mark.shape = 'line';
    } else if (name === 'coord' && text.trim()) track.push(position(text.trim().split(/[\s,]+/)));
    else if (name === 'track') {
      draft.addLine(track);
      [track, mark.shape] = [[], 'line'];
    } else if (name === 'linearring') mark.shape ??= 'area';
    else if (name === 'name' && within === 'document') draft.suggestTitle(text.replace(/\.km[lz]$/i, ''));
    else if (name === 'description' && within === 'document' && plainLine(text))
      draft.route.subtitle ??= plainLine(text);
    else if (OWN_WORDS.has(name) && isMark(within)) mark.own[name] = text.trim();
    else if (name === 'href' && within === 'icon' && parent!.parent?.name === 'photooverlay')
      mark.own.photo = text.trim();
    else if (name === 'imageurl') mark.own.photo = `${mark.own.photo ?? ''} ${text.trim()}`.trim();
    else if (name === 'text' && within === 'balloonstyle') {
      const style = parent!.parent;
      if (isMark(style?.parent?.name)) mark.own.balloon = text;
      else balloons.set(`#${style?.attributes.id}`, text);
    } else if (name === 'value' && within === 'data')
      mark.data.set(parent!.attributes.name ?? '', text.trim());
    else if (name === 'simpledata') mark.data.set(attributes.name ?? '', text.trim());
    else if (UNUSED.has(name)) draft.leaveOut('elements', name);
    else if (isMark(name) || OTHER_FEATURES.has(name) || name === 'folder') {
      if (OTHER_FEATURES.has(name)) draft.warnOf('a story has no place for these parts', name);
      if (name === 'networklink') {
        draft.whyEmpty = new StorymapError(
          `${file.name} only links to a map on the web. In Google My Maps, export it without "Keep data up to date".`,
        );
      }
      if (isMark(name) && (mark.points.length > 0 || !mark.shape)) marks.push(mark);
      else if (mark.shape === 'line') draft.suggestTitle(mark.own.name);
      else if (mark.shape === 'area') areas++;
      if (mark.shape && !mark.points.length && mark.own.description)
        draft.leaveOut('descriptions of lines and areas', mark.own.name ?? 'unnamed');
      mark = blank();
    }
  });
  readPointFeatures(
    marks.flatMap((each) => featuresOf(each, balloons)),
    draft,
  );
  if (areas > 0)
    draft.warn(`areas are not part of a route, so ${areas} were left out. Add them as an overlay.`);
}

function featuresOf(
  { own, data, points: [at, ...more] }: Mark,
  balloons: Map<string, string>,
): PointFeature[] {
  // My Maps writes the columns of an imported table into the description as well.
  const lines = (own.description ?? '')
    .split(/<br\s*\/?>/i)
    .map((line) => line.replace(/<img[^<>]*>/gi, '').trim())
    .filter(Boolean);
  const isEcho =
    data.size > 0 &&
    [...data.keys()].every(
      (key) => key === 'gx_media_links' || lines.some((line) => line.startsWith(`${key}:`)),
    );
  const hasColumns = [...data.keys()].some((key) => key !== 'gx_media_links');
  const balloon = (own.balloon ?? balloons.get(own.styleurl))?.replace(
    /\$\[([^\]]*)\]/g,
    (_, key: string) => data.get(key) ?? '',
  );
  const words = {
    name: own.name,
    description: (!(isEcho && hasColumns) && own.description) || balloon?.trim() || own.snippet,
    address: own.address,
  };
  const pictures = [own.photo, data.get('gx_media_links')]
    .flatMap((list) => list?.split(/\s+(?=https?:)/) ?? [])
    .filter(Boolean);
  data.delete('gx_media_links');
  const properties = Object.fromEntries(data);
  for (const [key, value] of Object.entries(words)) {
    if (!value) continue;
    if (properties[key] && properties[key] !== value) properties[`${key} (data)`] = properties[key];
    properties[key] = value;
  }
  return [
    { at, properties, fields: { media: pictures.map((src) => ({ src })) } },
    ...more.map((other) => ({ at: other, properties: {} })),
  ];
}
