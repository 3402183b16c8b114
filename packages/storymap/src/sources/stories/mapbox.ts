// The config.js of Mapbox's and MapLibre's storytelling templates.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { clamp } from '../../base/maths.ts';
import { decodeText } from '../../base/text.ts';
import { wrapDeg } from '../../geo/frame.ts';
import type { ChapterCamera } from '../../story/schema.ts';
import { listOf, numberOf, objectOf, parseJsonValues, textOf, type JsonObject } from '../files/json.ts';
import { addressesIn } from '../media/address.ts';
import type { RouteDraft } from '../routes/draft.ts';
import { plainLine } from '../routes/stop-fields.ts';
import { leaveOut } from './leave-out.ts';
import { valuesInScript } from './script-values.ts';
import { distanceAtZoomM } from './zoom.ts';

/** The template's slow turn is half a circle in 30 s, of which a reader sees about this much. */
const ORBIT_DEG = 60;

export function readMapboxStory(file: InputFile, draft: RouteDraft): void {
  const source = decodeText(file.bytes, file.name);
  const values = source.trimStart().startsWith('{')
    ? parseJsonValues(file)
    : valuesInScript(file.name, source);
  const config = values.map(objectOf).findLast(({ chapters }) => Array.isArray(chapters));
  if (!config)
    throw new StorymapError(`${file.name} has no list of chapters that can be read without running it.`);
  // Of the rest only the names are kept, so the access token never is.
  const { title, subtitle, byline, footer, chapters, ...settings } = config;
  leaveOut(draft, 'settings', settings);
  draft.suggestTitle(textOf(title));
  for (const [key, words] of [
    ['subtitle', subtitle],
    ['byline', byline],
  ] as const) {
    if (plainLine(textOf(words))) draft.route[key] = plainLine(textOf(words));
  }
  listOf(chapters).forEach((chapter, i) => addChapter(objectOf(chapter), `chapter ${i + 1}`, draft));
  if (textOf(footer).trim()) draft.addStop(undefined, { text: textOf(footer) });
}

function addChapter(chapter: JsonObject, place: string, draft: RouteDraft): void {
  const {
    id: _id,
    title,
    description,
    image,
    hidden,
    location,
    rotateAnimation,
    onChapterEnter,
    onChapterExit,
    ...rest
  } = chapter;
  const { center, zoom, pitch, bearing, ...motion } = objectOf(location);
  leaveOut(draft, 'parts of chapters', { ...rest, ...motion });
  for (const { layer } of [onChapterEnter, onChapterExit].flatMap(listOf).map(objectOf)) {
    if (textOf(layer))
      draft.warnOf(
        'layers live in the map’s style, which cannot come along. Add their data as overlays',
        textOf(layer),
      );
  }
  const point = objectOf(center);
  const [lon, lat] = (Array.isArray(center) ? center : [point.lng ?? point.lon, point.lat]).map(numberOf);
  // Dragging a web map round the world carries the longitude past 180.
  const at = location === undefined ? undefined : draft.position(wrapDeg(lon), lat, place);
  if (hidden) {
    draft.warnOf('hidden chapters became points that the path passes, with no text', place);
    return draft.addStop(at, {});
  }
  if (!at) draft.warnOf('chapters with no position became overviews', place);
  const distance = at && distanceAtZoomM(numberOf(zoom), at[1], 512);
  const camera: ChapterCamera = {
    heading: wrapDeg(numberOf(bearing) || 0),
    pitch: clamp(numberOf(pitch) || 0, 0, 85),
    target: at,
    ...(distance && { distance }),
    ...(rotateAnimation === true && { orbit: ORBIT_DEG }),
  };
  const media = addressesIn(textOf(image)).map((src) => ({ src, type: 'image' as const }));
  draft.addStop(at, { title: textOf(title), text: textOf(description), media, camera: at && camera });
}
