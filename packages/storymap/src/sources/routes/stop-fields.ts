// The words and media that a file has about a point, turned into a chapter's.
import { DomUtils, parseDocument } from 'htmlparser2';
import { isWebAddress } from '../../base/files.ts';
import type { Media } from '../../story/schema.ts';
import { mediaTypeOfAddress } from '../media/address.ts';
import { markdownLink, toMarkdown } from './markdown.ts';
import type { RouteStop } from './types.ts';

export interface StopFields extends Pick<RouteStop, 'by' | 'camera' | 'address'> {
  title?: string;
  /** Plain text, Markdown or HTML. */
  text?: string;
  /** Addresses of any kind. `type` is for a file that says what one is. */
  media?: { src: string; type?: Media['type'] }[];
  links?: { href: string; text?: string }[];
  alt?: string;
  caption?: string;
  credit?: string;
}

/** What recorders write where a name or a note belongs: "8/8/2013 17:20", "08-AUG-13 3:20:40PM". */
const TIMESTAMP =
  /^\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}[ T,]+\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|[-+][\d:]+)?( \((.+)\))?$/i;
/** The tags that people format a heading with. Anything else in angle brackets is their text. */
const FORMATTING =
  /<\/?(a|b|i|u|p|br|em|strong|small|big|span|font|div|center|su[bp]|h[1-6])(\s[^<>]*)?\/?>/gi;

/** `pages` are the media addresses that became links, as they are not known to be media. */
export function stopOf(fields: StopFields): { stop: RouteStop; pages: string[] } {
  const { by, camera, address, text = '' } = fields;
  const title = titleOf(fields.title);
  const isIdle = isTimestamp(text) || (!!title && text.trim() === title);
  const converted = toMarkdown(isIdle ? '' : text);
  const media = new Map<string, Media>();
  const pages: string[] = [];
  for (const { src, type = mediaTypeOfAddress(src) } of fields.media ?? []) {
    // A file beside the list is typed by its content once it is read.
    if (type || !isWebAddress(src)) media.set(src, { type: type ?? 'image', src });
    else pages.push(src);
  }
  for (const image of converted.images) media.set(image.src, { type: 'image', ...image });
  const [first] = media.values();
  const about = (['alt', 'caption', 'credit'] as const).flatMap((key) =>
    plainLine(fields[key]) ? [[key, plainLine(fields[key])]] : [],
  );
  if (first) Object.assign(first, Object.fromEntries(about));
  // With no media to stand under, a caption and a credit are the words of the link that took its place.
  const pageWords = first ? '' : about.map(([, words]) => words).join(' · ');
  const links = [...pages.map((href, i) => ({ href, text: i ? '' : pageWords })), ...(fields.links ?? [])]
    .filter(({ href }) => isWebAddress(href) && !converted.markdown.includes(href))
    .map(({ href, text: words }) =>
      markdownLink(words || href.replace(/^https?:\/\/(www\.)?|[/?#].*/gi, ''), href),
    );
  const paragraphs = [
    converted.markdown,
    pages.length ? '' : toMarkdown(pageWords).markdown,
    ...new Set(links),
  ];
  const extras = { ...(by && { by }), ...(camera && { camera }), ...(address && { address }) };
  return {
    stop: { title, text: paragraphs.filter(Boolean).join('\n\n'), media: [...media.values()], ...extras },
    pages,
  };
}

export function titleOf(written: string | undefined): string {
  const line = plainLine(written);
  const stamped = TIMESTAMP.exec(line);
  return stamped ? (stamped[5] ?? '') : line;
}

/** One line, without the formatting tags and entities of a tool that showed it as HTML. */
export function plainLine(written = ''): string {
  return written
    .replace(FORMATTING, (_, tag: string) => (/^(br|p|div|h\d)$/i.test(tag) ? ' ' : ''))
    .replace(/&#?\w{2,8};/g, (entity) => DomUtils.textContent(parseDocument(entity)))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

export function isTimestamp(text: string): boolean {
  return TIMESTAMP.test(text.trim());
}
