import type { InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import { parseDegrees } from '../tables/positions.ts';
import type { RouteDraft } from './draft.ts';
import { propertyReader } from './fields.ts';
import { walkXml } from './xml.ts';

/** The standard forbids spaces around the commas, but Google Earth takes them. */
const TUPLE = /[^\s,]+(?:\s*,\s*[^\s,]+){0,2}/g;

/** Reads placemarks from every folder. Says whether the file links to another for its content. */
export function readKml(file: InputFile, draft: RouteDraft): { linked: boolean } {
  const fieldsOf = propertyReader();
  let data = new Map<string, string>();
  let own: { name?: string; description?: string } = {};
  let point: LonLat | undefined;
  let track: LonLat[] = [];
  let shape: 'line' | 'area' | undefined;
  let [areas, unplaced, linked] = [0, 0, false];

  const position = ([lon = '', lat = '']: string[]): LonLat =>
    draft.position(parseDegrees(lon), parseDegrees(lat));
  const positions = (text: string): LonLat[] =>
    Array.from(text.matchAll(TUPLE), ([tuple]) => position(tuple.split(',')));

  walkXml(file, ({ name, text, attributes, parent }) => {
    const within = parent?.name;
    if (name === 'coordinates' && within === 'point') point ??= positions(text)[0];
    else if (name === 'coordinates' && within === 'linestring') {
      draft.addLine(positions(text));
      shape = 'line';
    } else if (name === 'coord' && text.trim()) track.push(position(text.trim().split(/[\s,]+/)));
    else if (name === 'track') {
      draft.addLine(track);
      [track, shape] = [[], 'line'];
    } else if (name === 'linearring') shape ??= 'area';
    else if (name === 'networklink') linked = true;
    else if (name === 'name' && within === 'document') draft.suggestTitle(text.replace(/\.km[lz]$/i, ''));
    else if ((name === 'name' || name === 'description') && within === 'placemark') own[name] = text.trim();
    else if (name === 'value' && within === 'data') data.set(parent!.attributes.name ?? '', text.trim());
    else if (name === 'simpledata') data.set(attributes.name ?? '', text.trim());
    else if (name === 'placemark') {
      const fields = fieldsOf(data);
      const images = [...(fields.images ?? []), ...(data.get('gx_media_links')?.split(/\s+/) ?? [])];
      if (point)
        draft.addStop(point, {
          ...fields,
          images,
          title: own.name || fields.title,
          text: own.description || fields.text,
        });
      else if (shape === 'line') draft.suggestTitle(own.name);
      else if (shape === 'area') areas++;
      else unplaced++;
      [data, own, point, shape] = [new Map(), {}, undefined, undefined];
    }
  });
  if (areas > 0)
    draft.warn(`areas are not part of a route, so ${areas} were left out. Add them as an overlay.`);
  if (unplaced > 0) draft.warn(`placemarks with no coordinates were left out: ${unplaced}.`);
  return { linked };
}
