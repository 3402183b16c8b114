// Knight Lab's StoryMapJS.
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { listOf, numberOf, objectOf, parseJsonValues, textOf } from '../files/json.ts';
import { addressesIn } from '../media/address.ts';
import type { RouteDraft } from '../routes/draft.ts';
import { plainLine } from '../routes/stop-fields.ts';
import { leaveOut } from './leave-out.ts';
import { distanceAtZoomM } from './zoom.ts';

export function readStoryMapJs(file: InputFile, draft: RouteDraft): void {
  const root = objectOf(parseJsonValues(file)[0]);
  const { slides, ...settings } = objectOf(root.storymap ?? root);
  if (settings.map_type === 'zoomify' || settings.map_as_image === true) {
    throw new StorymapError(
      `${file.name} is a StoryMapJS story on a picture, such as a painting, and not on a map. Its positions are no places on Earth.`,
    );
  }
  leaveOut(draft, 'settings', settings);
  listOf(slides)
    .map(objectOf)
    .forEach(({ type, date, text, media, location, ...rest }, i) => {
      const { headline, text: body } = objectOf(text);
      const { url, caption, credit } = objectOf(media);
      const { lat, lon, zoom, name, ...marker } = objectOf(location);
      leaveOut(draft, 'parts of slides', { ...rest, ...marker });
      const place = `slide ${i + 1}`;
      const isOverview = /overview/i.test(textOf(type).normalize('NFKC'));
      const at =
        !isOverview && textOf(lat) && textOf(lon)
          ? draft.position(numberOf(lon), numberOf(lat), place)
          : undefined;
      if (!at && !isOverview) draft.warnOf('slides with no position became overview chapters', place);
      const title = plainLine(textOf(headline) || textOf(name));
      if (isOverview) draft.suggestTitle(title);
      // The media field also takes a quotation or a player as HTML.
      const given = textOf(url).trim();
      const isMarkup = given.startsWith('<');
      const when =
        !isOverview && textOf(date) && !title.includes(textOf(date)) ? `<p><b>${textOf(date)}</b></p>` : '';
      const distance = at && distanceAtZoomM(numberOf(zoom), at[1], 256);
      draft.addStop(at, {
        title,
        text: when + textOf(body) + (isMarkup ? given : ''),
        media: isMarkup ? [] : addressesIn(given).map((src) => ({ src })),
        caption: textOf(caption),
        credit: textOf(credit),
        camera: distance ? { distance } : undefined,
      });
    });
}
