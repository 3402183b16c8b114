import { Button, Group, TextInput } from '@mantine/core';
import {
  IconBold,
  IconHeading,
  IconItalic,
  IconLink,
  IconList,
  IconListNumbers,
  IconQuote,
} from '@tabler/icons-react';
import { useEditorState, type ChainedCommands, type Editor } from '@tiptap/react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../../ui/IconButton.tsx';
import { linkAddress } from './markdown.ts';
import classes from './RichText.module.css';

const TOOLS = [
  { name: 'bold', label: 'Bold', icon: IconBold, run: (chain: ChainedCommands) => chain.toggleBold() },
  {
    name: 'italic',
    label: 'Italic',
    icon: IconItalic,
    run: (chain: ChainedCommands) => chain.toggleItalic(),
  },
  {
    name: 'heading',
    label: 'Subheading',
    icon: IconHeading,
    run: (chain: ChainedCommands) => chain.toggleHeading({ level: 3 }),
  },
  {
    name: 'bulletList',
    label: 'Bulleted list',
    icon: IconList,
    run: (chain: ChainedCommands) => chain.toggleBulletList(),
  },
  {
    name: 'orderedList',
    label: 'Numbered list',
    icon: IconListNumbers,
    run: (chain: ChainedCommands) => chain.toggleOrderedList(),
  },
  {
    name: 'blockquote',
    label: 'Quotation',
    icon: IconQuote,
    run: (chain: ChainedCommands) => chain.toggleBlockquote(),
  },
];

export function TextToolbar({ editor }: { editor: Editor }): ReactNode {
  const [linking, setLinking] = useState(false);
  const active = useEditorState({
    editor,
    selector: () => [...TOOLS.map(({ name }) => name), 'link'].filter((name) => editor.isActive(name)),
  });
  if (linking) return <LinkForm editor={editor} onDone={() => setLinking(false)} />;
  return (
    // The selection stays in the text while a button is pressed.
    <div
      className={classes.toolbar}
      role="group"
      aria-label="Formatting"
      onMouseDown={(event) => event.preventDefault()}
    >
      {TOOLS.map(({ name, label, icon, run }) => (
        <IconButton
          key={name}
          size={28}
          icon={icon}
          label={label}
          pressed={active.includes(name)}
          onClick={() => run(editor.chain().focus()).run()}
        />
      ))}
      <IconButton
        size={28}
        icon={IconLink}
        label="Link"
        pressed={active.includes('link')}
        onClick={() => setLinking(true)}
      />
    </div>
  );
}

function LinkForm({ editor, onDone }: { editor: Editor; onDone: () => void }): ReactNode {
  const [typed, setTyped] = useState<string>(editor.getAttributes('link').href ?? '');
  const [refused, setRefused] = useState(false);

  function apply(): void {
    const href = linkAddress(typed);
    if (typed.trim() && !href) return setRefused(true);
    const chain = editor.chain().focus().extendMarkRange('link');
    if (!href) chain.unsetLink();
    else if (!editor.state.selection.empty || editor.isActive('link')) chain.setLink({ href });
    else
      chain.insertContent({ type: 'text', text: typed.trim(), marks: [{ type: 'link', attrs: { href } }] });
    chain.run();
    onDone();
  }

  return (
    <Group className={classes.toolbar} wrap="nowrap" align="flex-start" gap={4}>
      <TextInput
        autoFocus
        flex={1}
        size="xs"
        type="url"
        aria-label="Link address"
        placeholder="example.org/page (empty for no link)"
        value={typed}
        error={refused && 'Enter a web or email address.'}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' && event.key !== 'Escape') return;
          event.preventDefault();
          if (event.key === 'Enter') return apply();
          editor.commands.focus();
          onDone();
        }}
      />
      <Button size="xs" variant="default" onClick={apply}>
        Apply
      </Button>
    </Group>
  );
}
