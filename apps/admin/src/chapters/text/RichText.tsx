import { EditorContent, useEditor } from '@tiptap/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { textExtensions } from './extensions.ts';
import { toEditorHtml, toMarkdown } from './markdown.ts';
import { cleanPastedHtml } from './paste.ts';
import classes from './RichText.module.css';
import { TextToolbar } from './TextToolbar.tsx';

interface Props {
  markdown: string;
  lang: string;
  onChange: (markdown: string) => void;
  /** A picture was pasted on its own. */
  onFiles: (files: File[]) => void;
}

export default function RichText({ markdown, lang, onChange, onFiles }: Props): ReactNode {
  const shown = useRef(markdown);
  const [options] = useState(() => ({ extensions: textExtensions(), content: toEditorHtml(markdown) }));
  const editor = useEditor({
    ...options,
    editorProps: {
      attributes: { role: 'textbox', 'aria-label': 'Text', 'aria-multiline': 'true', dir: 'auto', lang },
      transformPastedHTML: cleanPastedHtml,
      handlePaste(_view, { clipboardData }) {
        // Word adds a picture of the copied text, which nobody wants.
        if (!clipboardData?.files.length || clipboardData.getData('text/rtf')) return false;
        if (clipboardData.types.includes('text/html') && clipboardData.getData('text/plain')) return false;
        onFiles([...clipboardData.files]);
        return true;
      },
    },
    onUpdate({ transaction, editor: { state } }) {
      const next = toMarkdown(state.doc);
      if (!transaction.docChanged || next === shown.current) return;
      shown.current = next;
      onChange(next);
    },
  });

  // Undo, a restored version or another tab changed the text.
  useEffect(() => {
    if (markdown === shown.current) return;
    shown.current = markdown;
    const before = editor.state.doc;
    editor.commands.setContent(toEditorHtml(markdown), { emitUpdate: false });
    const changed = before.content.findDiffEnd(editor.state.doc.content);
    const start = before.content.findDiffStart(editor.state.doc.content) ?? 0;
    if (changed && editor.isFocused) editor.commands.setTextSelection(Math.max(start, changed.b));
  }, [editor, markdown]);

  return (
    <div className={classes.frame}>
      <TextToolbar editor={editor} />
      <EditorContent editor={editor} className={classes.content} />
    </div>
  );
}
