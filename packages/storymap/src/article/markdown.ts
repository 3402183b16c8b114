import { micromark } from 'micromark';
import { isWebAddress } from '../base/files.ts';
import { decodePart } from './addresses.ts';
import { Html, safe } from './html.ts';

/** Gives the address of a file in the story's folder, or nothing to leave it out. */
export type FileAddress = (src: string) => string | undefined;

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/**
 * micromark escapes all markup and empties addresses with unsafe protocols, so the only tags in its
 * output are its own, in a fixed form that these patterns can rely on.
 */
export function renderMarkdown(text: string, fileAddress: FileAddress): Html {
  const local = (escaped: string): string | undefined => {
    const address = fileAddress(decodePart(unescape(escaped)));
    return address && safe`${address}`.markup;
  };
  const markup = micromark(text)
    // The story's title is the h1 and the chapter's the h2.
    .replace(/<(\/?)h([1-6])>/g, (_, slash, level) => `<${slash}h${Math.max(3, level)}>`)
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replace(/<img src="([^"]*)" alt="([^"]*)"([^>]*)>/g, (_, src: string, alt, rest) => {
      const address = isWebAddress(src) ? src : src && local(src);
      return address ? `<img loading="lazy" src="${address}" alt="${alt}"${rest}>` : alt;
    })
    .replace(/<a href="([^"]*)"([^>]*)>(.*?)<\/a>/gs, (link, href: string, rest, label) => {
      if (!/^(\.\/)?media\//.test(href)) return href ? link : label;
      const address = local(href.replace(/[?#].*/, ''));
      return address ? `<a href="${address}${href.match(/#.*/) ?? ''}"${rest}>${label}</a>` : label;
    });
  return new Html(markup);
}

/** The words of some Markdown, on one line. */
export function plainText(text: string): string {
  return unescape(micromark(text).replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

function unescape(markup: string): string {
  return markup.replace(/&(amp|lt|gt|quot);/g, (entity) => ENTITIES[entity]);
}
