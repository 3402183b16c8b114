import type { InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft, StopFields } from './draft.ts';
import { walkXml } from './xml.ts';

const POINTS = new Set(['wpt', 'rtept', 'trkpt']);
const PICTURE = /\.(jpe?g|png|gif|webp|avif)($|\?)/i;

interface NamedPoint extends StopFields {
  at: LonLat;
}

export function readGpx(file: InputFile, draft: RouteDraft): void {
  const tracks: LonLat[][] = [];
  const routes: LonLat[][] = [];
  const waypoints: NamedPoint[] = [];
  const onLines: NamedPoint[] = [];
  let line: LonLat[] = [];
  let fields: StopFields = {};
  /** Garmin keeps the line between route points in an extension. */
  let between: LonLat[] = [];

  walkXml(file, ({ name, text, attributes, parent }) => {
    const position = (): LonLat =>
      draft.position(parseDegrees(attributes.lon ?? ''), parseDegrees(attributes.lat ?? ''));
    if (POINTS.has(name)) {
      const at = position();
      if (name === 'wpt') waypoints.push({ at, ...fields });
      else {
        line.push(at);
        for (const point of between) line.push(point);
        if (fields.title) onLines.push({ at, ...fields });
      }
      [fields, between] = [{}, []];
    } else if (name === 'rpt') between.push(position());
    else if (name === 'trkseg' || name === 'trk' || name === 'rte') {
      if (line.length > 0) (name === 'rte' ? routes : tracks).push(line);
      line = [];
    } else if (POINTS.has(parent?.name ?? '')) {
      if (name === 'name') fields.title = text;
      else if (name === 'desc' && text.trim()) fields.text = text;
      else if (name === 'cmt') fields.text ??= text;
      else if (name === 'link' && PICTURE.test(attributes.href ?? ''))
        (fields.images ??= []).push(attributes.href);
    } else if (name === 'name' && /^(gpx|metadata|trk|rte)$/.test(parent?.name ?? ''))
      draft.suggestTitle(text);
  });

  // A planner that writes both means the route as the track's outline.
  for (const each of tracks.length > 0 ? tracks : routes) draft.addLine(each);
  const key = ({ title, at }: NamedPoint): string => `${title} ${at.join()}`;
  const listed = new Set(waypoints.map(key));
  // Devices number every point of a line: "RPT001", "RPT002".
  const stems = new Set(onLines.map(({ title }) => title!.replace(/\d+/g, '')));
  const numbered = onLines.length > 1 && stems.size === 1;
  const extra = onLines.filter((point) => (!numbered || point.text?.trim()) && !listed.has(key(point)));
  for (const { at, ...words } of [...waypoints, ...extra]) draft.addStop(at, words);
}
