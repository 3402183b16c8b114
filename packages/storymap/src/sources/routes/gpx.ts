import type { InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Media } from '../../story/schema.ts';
import { mediaTypeOfAddress } from '../media/address.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft } from './draft.ts';
import { isTimestamp, plainLine, type StopFields } from './stop-fields.ts';
import { walkXml } from './xml.ts';

const POINTS = new Set(['wpt', 'rtept', 'trkpt']);
const HOLDERS = new Set(['gpx', 'metadata', 'trk', 'rte']);

interface NamedPoint extends StopFields {
  at?: LonLat;
}

export function readGpx(file: InputFile, draft: RouteDraft): void {
  const tracks: (LonLat | undefined)[][] = [];
  const routes: (LonLat | undefined)[][] = [];
  const waypoints: NamedPoint[] = [];
  const onLines: NamedPoint[] = [];
  let line: (LonLat | undefined)[] = [];
  let fields: StopFields = {};
  /** The point's other parts, and those of its link, by name. */
  let parts: Record<string, string> = {};
  /** Garmin keeps the line between route points in an extension. */
  let between: (LonLat | undefined)[] = [];

  walkXml(file, ({ name, text, attributes, parent }) => {
    const within = parent?.name ?? '';
    const position = (): LonLat | undefined =>
      draft.position(parseDegrees(attributes.lon ?? ''), parseDegrees(attributes.lat ?? ''));
    if (POINTS.has(name)) {
      const at = position();
      // Garmin's software copies the description into the comment.
      const notes = [...new Set([parts.desc, parts.cmt])].filter(
        (note) => note && note !== fields.title && !isTimestamp(note),
      );
      if (notes.length > 0) fields.text = notes.join('\n\n');
      if (name === 'wpt') waypoints.push({ at, ...fields });
      else {
        line.push(at);
        for (const point of between) line.push(point);
        if (fields.title) onLines.push({ at, ...fields });
        if (at && parts.time) draft.fixes.push({ at, timeMs: Date.parse(parts.time) });
      }
      [fields, parts, between] = [{}, {}, []];
    } else if (name === 'rpt') between.push(position());
    else if (name === 'trkseg' || name === 'trk' || name === 'rte') {
      if (line.length > 0) (name === 'rte' ? routes : tracks).push(line);
      line = [];
    } else if (POINTS.has(within) && name === 'name') fields.title = text.trim();
    else if (POINTS.has(within) && (name === 'link' || name === 'url')) {
      addLink(fields, attributes.href ?? text.trim(), parts['link text'], parts['link type']);
      parts['link text'] = parts['link type'] = '';
    } else if (within === 'link' && POINTS.has(parent!.parent?.name ?? ''))
      parts[`link ${name}`] = text.trim();
    else if (POINTS.has(within) && (name === 'desc' || name === 'cmt')) parts[name] = text.trim();
    else if (HOLDERS.has(within) && name === 'name') draft.suggestTitle(text);
    else if (HOLDERS.has(within) && name === 'desc' && text.trim() && !draft.route.subtitle)
      draft.route.subtitle = plainLine(text);
    else if (text.trim() || attributes.href) {
      if (POINTS.has(within) && name === 'time') parts.time = text.trim();
      draft.leaveOut('elements', name);
    }
  });

  // A planner that writes both means the route as the track's outline.
  for (const each of tracks.length > 0 ? tracks : routes) draft.addLine(each);
  if (tracks.length > 0 && routes.length > 0) draft.leaveOut('lines', 'the route, as there is a track');
  const key = ({ title, at }: NamedPoint): string => `${title} ${at}`;
  const listed = new Set(waypoints.map(key));
  // Devices number the points of a line that nobody named: "RPT001", "0002".
  const stemOf = ({ title }: NamedPoint): string => title!.replace(/\d+/g, '');
  const stems = new Map<string, number>();
  for (const point of onLines)
    if (/\d/.test(point.title!)) stems.set(stemOf(point), (stems.get(stemOf(point)) ?? 0) + 1);
  const isNumbered = (point: NamedPoint): boolean =>
    !point.text && /\d/.test(point.title!) && (!stemOf(point) || stems.get(stemOf(point))! > 1);
  for (const point of onLines)
    if (isNumbered(point)) draft.leaveOut('names that only number the points of a line', point.title!);
  const extra = onLines.filter((point) => !isNumbered(point) && !listed.has(key(point)));
  for (const { at, ...words } of [...waypoints, ...extra]) draft.addStop(at, words);
}

function addLink(fields: StopFields, href: string, text: string | undefined, mimeType = ''): void {
  const type = (/^(image|audio|video)\//.exec(mimeType)?.[1] as Media['type']) ?? mediaTypeOfAddress(href);
  if (type) (fields.media ??= []).push({ src: href, type });
  else if (href) (fields.links ??= []).push({ href, text });
}
