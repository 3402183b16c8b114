import { Node, type Extensions } from '@tiptap/core';
import { Placeholder } from '@tiptap/extensions';
import { StarterKit } from '@tiptap/starter-kit';

/** Keeps an image that was written into the Markdown elsewhere, without fetching it. */
const MarkdownImage = Node.create({
  name: 'image',
  group: 'inline',
  inline: true,
  atom: true,
  addAttributes: () => ({ src: { default: '' }, alt: { default: null }, title: { default: null } }),
  parseHTML: () => [{ tag: 'img[src]' }, { tag: 'span[data-image]' }],
  renderHTML: ({ HTMLAttributes }) => [
    'span',
    { ...HTMLAttributes, 'data-image': '' },
    `Picture: ${HTMLAttributes.alt || HTMLAttributes.src}`,
  ],
});

/** Only what CommonMark can hold. Undo belongs to the story, not to one field. */
export function textExtensions(): Extensions {
  return [
    StarterKit.configure({
      strike: false,
      underline: false,
      undoRedo: false,
      trailingNode: false,
      link: { openOnClick: false, defaultProtocol: 'https' },
    }),
    MarkdownImage,
    Placeholder.configure({ placeholder: 'What happens here? Write, or paste from a document.' }),
  ];
}
