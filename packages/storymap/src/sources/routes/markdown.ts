import { Parser } from 'htmlparser2';

export interface Converted {
  markdown: string;
  /** Pictures are taken out of the text, to become a chapter's media. */
  images: { src: string; alt?: string }[];
}

interface Frame {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  items: number;
}

const HTML =
  /<\/?(a|b|i|u|p|br|hr|em|strong|div|span|font|img|[ou]l|li|h[1-6]|table|t[dhr]|html|body|center|blockquote|script|style|iframe|video|audio|small|su[bp])(\s[^<>]*)?\/?>|&(\w{2,8}|#\d+|#x[\da-f]+);/i;
const DROPPED = /^(script|style|head|title|iframe|object|svg|template|noscript)$/;
const BLOCKS = /^(p|div|section|article|center|table|[ou]l|dl|figure|pre|hr)$/;
const MAX_DEPTH = 100;
/** Stands for <br> until the end, where it is known whether it breaks a line or ends a paragraph. */
const BREAK = '\v';

/** HTML becomes Markdown, less its scripts, styles and unsafe links. Anything else is taken as written. */
export function toMarkdown(source: string): Converted {
  const text = source.replace(/\r\n?/g, '\n').normalize().trim();
  if (!HTML.test(text)) return { markdown: dedent(text), images: [] };

  const images: Converted['images'] = [];
  const stack: Frame[] = [{ tag: '', attributes: {}, text: '', items: 0 }];
  // With no tags that lay the text out, its own line ends do.
  const laidOut = /<(br|p|div|li|tr)\b/i.test(text);
  // Text arrives in pieces, split at every entity, and is escaped whole.
  let words = '';
  const flush = (): void => {
    const lines = laidOut ? [words] : words.split('\n');
    stack.at(-1)!.text += lines.map((line) => escape(line.replace(/\s+/g, ' '))).join(BREAK);
    words = '';
  };
  const close = (): void => {
    flush();
    const frame = stack.pop()!;
    stack.at(-1)!.text += render(frame, stack.at(-1)!);
  };
  const parser = new Parser({
    onopentag(tag, attributes) {
      flush();
      if (tag === 'img' && attributes.src) {
        images.push({
          src: attributes.src.trim().replace(/^\/\//, 'https://'),
          ...(attributes.alt && { alt: attributes.alt }),
        });
      }
      if (stack.push({ tag, attributes, text: '', items: 0 }) > MAX_DEPTH) parser.pause();
    },
    ontext: (piece) => (words += piece),
    onclosetag() {
      if (stack.length > 1) close();
    },
  });
  parser.end(text);
  // Nesting this deep is no layout that anyone meant: keep the words alone.
  if (stack.length > MAX_DEPTH) return { markdown: escape(text.replace(/<[^<>]*>/g, '')).trim(), images };
  while (stack.length > 1) close();
  flush();
  return { markdown: tidy(stack[0].text).replaceAll('\t', '   '), images };
}

function render({ tag, attributes, text }: Frame, parent: Frame): string {
  // A player cannot come along, but the way to it can.
  const player =
    /^(iframe|video|audio|source|embed)$/.test(tag) &&
    /^(https?:)?(\/\/([^/?#]+).*)/i.exec(attributes.src ?? '');
  if (player) return `\n\n${markdownLink(player[3], `${player[1] ?? 'https:'}${player[2]}`)}\n\n`;
  if (DROPPED.test(tag)) return '';
  if (tag === 'br') return BREAK;
  if (tag === 'b' || tag === 'strong') return wrap(text, '**', '**');
  if (tag === 'i' || tag === 'em') return wrap(text, '*', '*');
  if (tag === 'a') {
    const href = attributes.href?.trim() ?? '';
    if (!/^(https?:|mailto:|tel:)/i.test(href)) return text;
    return wrap(text, '[', `](${linkTarget(href)})`);
  }
  if (/^h[1-6]$/.test(tag)) return text.trim() && `\n\n### ${text.replace(/\s+/g, ' ').trim()}\n\n`;
  if (tag === 'blockquote') return `\n\n${tidy(text).replace(/^/gm, '> ')}\n\n`;
  if (tag === 'li') {
    // A tab holds the indent of what follows, since spaces at a line's start are trimmed.
    const item = tidy(text).replace(/\n+/g, '\n\t');
    return item && `\n${parent.tag === 'ol' ? `${++parent.items}.` : '-'} ${item}`;
  }
  if (tag === 'td' || tag === 'th') return text.trim() && `${parent.items++ > 0 ? ' · ' : ''}${text.trim()}`;
  if (tag === 'tr' || tag === 'dt' || tag === 'dd') return text.trim() + BREAK;
  return BLOCKS.test(tag) ? `\n\n${text}\n\n` : text;
}

export function markdownLink(words: string, href: string): string {
  return `[${escape(words)}](${linkTarget(href)})`;
}

function linkTarget(href: string): string {
  return href
    .replace(/[\s<>\\]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

/** Markdown's marks must touch their words, and cannot span lines. */
function wrap(text: string, open: string, close: string): string {
  return text.replace(/[^\n\v]+/g, (line) => {
    const words = line.trim();
    const alreadyBold = open === '**' && /^\*\*[^*]+\*\*$/.test(words);
    if (!words || alreadyBold) return line;
    const start = line.length - line.trimStart().length;
    return line.slice(0, start) + open + words + close + line.slice(start + words.length);
  });
}

function escape(words: string): string {
  return words
    .replace(/[\\`*[\]<]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/^( ?)(>|#{1,6}(?= |$)|[-+](?= |$)|[-=](?=[-= ]*$)|~(?=~~))/, '$1\\$2')
    .replace(/^( ?\d+)([.)])(?= |$)/, '$1\\$2');
}

function tidy(text: string): string {
  return text
    .replace(/ +/g, ' ')
    .replace(/ ?[\n\v][ \n\v]*/g, (gap) => {
      const ends = gap.replaceAll(' ', '');
      return ends.length > 1 ? '\n\n' : ends;
    })
    .trim()
    .replaceAll(BREAK, '\\\n');
}

/** Pretty-printed XML indents its text, which Markdown would take for code. */
function dedent(text: string): string {
  const indents = text.match(/\n[ \t]*(?=\S)/g) ?? [];
  const common = indents.reduce((least, indent) => Math.min(least, indent.length - 1), Infinity);
  return common >= 4 && common < Infinity ? text.replace(/\n[ \t]+/g, '\n') : text;
}
