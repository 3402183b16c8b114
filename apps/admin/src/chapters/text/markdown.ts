import type { Node } from '@tiptap/pm/model';
import { MarkdownSerializer, defaultMarkdownParser, defaultMarkdownSerializer } from 'prosemirror-markdown';

const { nodes, marks } = defaultMarkdownSerializer;

const serializer = new MarkdownSerializer(
  {
    text: nodes.text,
    paragraph: nodes.paragraph,
    heading: nodes.heading,
    blockquote: nodes.blockquote,
    image: nodes.image,
    listItem: nodes.list_item,
    hardBreak: nodes.hard_break,
    horizontalRule: nodes.horizontal_rule,
    codeBlock: nodes.code_block,
    bulletList: (state, list) => state.renderList(list, '  ', () => '- '),
    orderedList(state, list) {
      const start = Number(list.attrs.start ?? 1);
      const width = String(start + list.childCount - 1).length + 2;
      state.renderList(list, ' '.repeat(width), (index) => `${start + index}.`.padEnd(width));
    },
  },
  { bold: marks.strong, italic: marks.em, link: marks.link, code: marks.code },
  // Unescaped, "<b>" and "&copy;" would not come back as they were typed.
  { escapeExtraCharacters: /<|&(?=#?\w+;)/g, hardBreakNodeName: 'hardBreak' },
);

/** CommonMark, which is what the reader understands. */
export function toMarkdown(document: Node): string {
  const tight = { tightLists: true };
  return serializer.serialize(document, tight).trim();
}

/** HTML in the Markdown stays text. */
export function toEditorHtml(markdown: string): string {
  return defaultMarkdownParser.tokenizer.render(markdown);
}

/** What people type as a link ("example.org"), as an address; nothing for one that could run code. */
export function linkAddress(typed: string): string | undefined {
  const text = typed.trim().replaceAll(' ', '%20');
  if (/^(https?:\/\/.|mailto:.|tel:.|#.)/i.test(text)) return text;
  if (/^[^@/:]+@[^@/:]+\.\w+$/.test(text)) return `mailto:${text}`;
  return /^[^/:]+\.[^/:]+(:\d+)?(\/|$)/.test(text) ? `https://${text}` : undefined;
}
