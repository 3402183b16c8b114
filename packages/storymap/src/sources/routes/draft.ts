import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Media } from '../../story/schema.ts';
import { checkedPosition } from '../tables/positions.ts';
import { toMarkdown } from './markdown.ts';
import type { ImportedRoute, RouteStop } from './types.ts';

/** The words that a file has about a point, as it wrote them. */
export interface StopFields {
  title?: string;
  /** Plain text, Markdown or HTML. */
  text?: string;
  images?: string[];
  alt?: string;
  caption?: string;
  credit?: string;
}

/** What recorders write where a name or a note belongs: "8/8/2013 17:20", "08-AUG-13 3:20:40PM". */
const TIMESTAMP =
  /^\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}[ T,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|[-+][\d:]+)?( \((.+)\))?$/i;

export function isChapter({ title, text, media }: RouteStop): boolean {
  return !!(title || text || media.length);
}

/** A route as a reader gathers it, which refuses as soon as a limit is passed. */
export class RouteDraft {
  readonly route: ImportedRoute;
  #points = 0;
  #chapters = 0;

  constructor(name: string) {
    this.route = { name, lines: [], stops: [], images: new Map(), warnings: [] };
  }

  position(lon: number, lat: number): LonLat {
    if (++this.#points > LIMITS.pathPoints) this.#refuse(LIMITS.pathPoints, 'points', 'path');
    return checkedPosition(lon, lat, () => `${this.route.name}, point ${this.#points}`);
  }

  suggestTitle(title: string | undefined): void {
    const tidy = tidyTitle(title);
    if (tidy) this.route.title ??= tidy;
  }

  addLine(line: LonLat[]): void {
    if (line.length > 0) this.route.lines.push(line);
  }

  addStop(at: LonLat | undefined, { title, text = '', images = [], ...about }: StopFields): void {
    const converted = toMarkdown(TIMESTAMP.test(text.trim()) ? '' : text);
    const listed = images.filter((src) => src && !converted.images.some((image) => image.src === src));
    const media = [...[...new Set(listed)].map((src) => ({ src })), ...converted.images].map(
      (image): Media => ({ type: 'image', ...image }),
    );
    for (const key of ['alt', 'caption', 'credit'] as const)
      if (media[0] && about[key]) media[0][key] = about[key];
    const stop = { ...(at && { at }), title: tidyTitle(title), text: converted.markdown, media };
    if (isChapter(stop) && ++this.#chapters > LIMITS.chapters)
      this.#refuse(LIMITS.chapters, 'chapters', 'story');
    this.route.stops.push(stop);
  }

  warn(message: string): void {
    this.route.warnings.push(`${this.route.name}: ${message}`);
  }

  #refuse(limit: number, what: string, whole: string): never {
    throw new StorymapError(
      `${this.route.name} is too large: the limit for a ${whole} is ${limit.toLocaleString('en')} ${what}. Split the file.`,
    );
  }
}

function tidyTitle(title = ''): string {
  const line = title
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
  const stamped = TIMESTAMP.exec(line);
  return stamped ? (stamped[5] ?? '') : line;
}
