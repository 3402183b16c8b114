import type { Mark, Node } from '@tiptap/pm/model';
import type { BlockContent, Heading, ListItem, PhrasingContent } from 'mdast';
import { toMarkdown as write } from 'mdast-util-to-markdown';
import { micromark } from 'micromark';

/** CommonMark, escaped so that whatever was typed comes back as it was. */
export function toMarkdown(document: Node): string {
  return write({ type: 'root', children: blocksOf(document) }, { bullet: '-', rule: '-' }).trim();
}

/** By the reader's own parser, so both show the same. HTML in the Markdown stays text. */
export function toEditorHtml(markdown: string): string {
  return micromark(markdown).replaceAll('\n</code></pre>', '</code></pre>');
}

function blocksOf(parent: Node): BlockContent[] {
  return parent.children.flatMap((node): BlockContent[] => {
    const { name } = node.type;
    if (name === 'blockquote') return [{ type: 'blockquote', children: blocksOf(node) }];
    if (name === 'horizontalRule') return [{ type: 'thematicBreak' }];
    if (name === 'codeBlock') return [{ type: 'code', lang: node.attrs.language, value: node.textContent }];
    if (name === 'bulletList' || name === 'orderedList') {
      const children = node.children.map((item): ListItem => ({
        type: 'listItem',
        spread: false,
        children: blocksOf(item),
      }));
      return [
        { type: 'list', ordered: name === 'orderedList', start: node.attrs.start, spread: false, children },
      ];
    }
    const [, children] = trimmed(inlinesOf(node.children, []));
    if (children.length === 0) return [];
    return [
      name === 'heading'
        ? { type: 'heading', depth: node.attrs.level as Heading['depth'], children }
        : { type: 'paragraph', children },
    ];
  });
}

/** The editor marks each piece of text; Markdown wraps each run of pieces. */
function inlinesOf(nodes: readonly Node[], open: Mark[]): PhrasingContent[] {
  const inlines: PhrasingContent[] = [];
  for (let start = 0, end = 1; start < nodes.length; start = end++) {
    const mark = nodes[start].marks.find((each) => each.type.name !== 'code' && !each.isInSet(open));
    if (!mark) {
      inlines.push(leafOf(nodes[start]));
      continue;
    }
    while (end < nodes.length && mark.isInSet(nodes[end].marks)) end++;
    const [before, children, after] = trimmed(inlinesOf(nodes.slice(start, end), [...open, mark]));
    const { href: url, title } = mark.attrs;
    const type = mark.type.name === 'bold' ? 'strong' : 'emphasis';
    const wrapped: PhrasingContent =
      mark.type.name === 'link' ? { type: 'link', url, title, children } : { type, children };
    inlines.push(...before, ...(children.length > 0 ? [wrapped] : []), ...after);
  }
  return inlines;
}

function leafOf({ type, attrs, marks, text }: Node): PhrasingContent {
  if (type.name === 'hardBreak') return { type: 'break' };
  if (type.name === 'image') return { type: 'image', url: attrs.src, alt: attrs.alt, title: attrs.title };
  return { type: marks.some((mark) => mark.type.name === 'code') ? 'inlineCode' : 'text', value: text! };
}

/** Sets apart the spaces and line breaks at both ends, where Markdown has no place for them. */
function trimmed(
  inlines: PhrasingContent[],
): [before: PhrasingContent[], kept: PhrasingContent[], after: PhrasingContent[]] {
  const pieces = inlines.flatMap((inline): PhrasingContent[] => {
    if (inline.type !== 'text') return [inline];
    const [, ...parts] = /^(\s*)([^]*\S|)(\s*)$/.exec(inline.value)!;
    return parts.filter(Boolean).map((value) => ({ type: 'text', value }));
  });
  const shows = (piece: PhrasingContent): boolean =>
    piece.type !== 'break' && (piece.type !== 'text' || piece.value.trim() !== '');
  const [first, last] = [pieces.findIndex(shows), pieces.findLastIndex(shows)];
  if (first < 0) return [pieces, [], []];
  return [pieces.slice(0, first), joined(pieces.slice(first, last + 1)), pieces.slice(last + 1)];
}

/** Escaping looks at whole runs of text. */
function joined(pieces: PhrasingContent[]): PhrasingContent[] {
  const runs: PhrasingContent[] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (piece.type === 'text' && last?.type === 'text') last.value += piece.value;
    else runs.push(piece);
  }
  return runs;
}

/** What people type as a link ("example.org"), as an address; nothing for one that could run code. */
export function linkAddress(typed: string): string | undefined {
  const text = typed.trim().replaceAll(' ', '%20');
  if (/^(https?:\/\/.|mailto:.|tel:.|#.)/i.test(text)) return text;
  if (/^[^@/:]+@[^@/:]+\.\w+$/.test(text)) return `mailto:${text}`;
  return /^[^/:]+\.[^/:]+(:\d+)?(\/|$)/.test(text) ? `https://${text}` : undefined;
}
