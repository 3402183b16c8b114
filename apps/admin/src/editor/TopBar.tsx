import { ActionIcon, Button, Divider, Group, SegmentedControl, Tooltip } from '@mantine/core';
import { IconArrowBackUp, IconArrowForwardUp, IconDeviceFloppy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { saveByHand } from '../saving/save-by-hand.ts';
import { SaveStatus } from '../saving/SaveStatus.tsx';
import type { DocumentState, Home } from '../storage/index.ts';
import { IconButton } from '../ui/IconButton.tsx';
import logo from '../ui/logo.svg';
import { stepHistory } from './step-history.ts';
import { StoryMenu } from './StoryMenu.tsx';
import classes from './TopBar.module.css';
import { MODIFIER } from './use-shortcuts.ts';
import { useWorkspace } from './workspace.ts';

interface Props {
  home: Home;
  state: DocumentState;
  previewing: boolean;
  onPreview: (previewing: boolean) => void;
}

export function TopBar({ home, state, previewing, onPreview }: Props): ReactNode {
  const { story, storyDocument, edit, openDialog } = useWorkspace();
  const mark = <img src={logo} alt="" width={30} height={30} />;
  return (
    <header className={classes.bar}>
      <Group gap={6} wrap="nowrap" miw={0}>
        {home.kind === 'browser' ? (
          <Tooltip label="All stories">
            <ActionIcon component="a" href="#/" aria-label="All stories" variant="transparent" size={30}>
              {mark}
            </ActionIcon>
          </Tooltip>
        ) : (
          mark
        )}
        <h1 className={classes.title} data-text={story.title || 'Untitled story'}>
          <input
            aria-label="Story title"
            placeholder="Untitled story"
            dir="auto"
            size={1}
            value={story.title}
            onChange={({ target: { value } }) =>
              edit((before) => ({ ...before, title: value }), { coalesce: 'title' })
            }
            onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
          />
        </h1>
        <SaveStatus home={home} status={state.status} />
      </Group>
      <SegmentedControl
        aria-label="Mode"
        size="sm"
        data={['Edit', 'Preview']}
        value={previewing ? 'Preview' : 'Edit'}
        onChange={(mode) => onPreview(mode === 'Preview')}
      />
      <Group gap={2} wrap="nowrap" justify="flex-end">
        <IconButton
          icon={IconArrowBackUp}
          label="Undo"
          hint={`Undo (${MODIFIER} Z)`}
          disabled={!state.canUndo}
          onClick={() => stepHistory(storyDocument, 'undo')}
        />
        <IconButton
          icon={IconArrowForwardUp}
          label="Redo"
          hint={`Redo (${MODIFIER} Shift Z)`}
          disabled={!state.canRedo}
          onClick={() => stepHistory(storyDocument, 'redo')}
        />
        <IconButton
          icon={IconDeviceFloppy}
          label="Save"
          hint={`Save now (${MODIFIER} S). Every edit also saves itself.`}
          onClick={() => saveByHand(storyDocument)}
        />
        <Divider orientation="vertical" m={6} color="gray.2" />
        <StoryMenu home={home} />
        <Button ml={8} size="sm" h={34} onClick={() => openDialog({ name: 'publish' })}>
          Publish
        </Button>
      </Group>
    </header>
  );
}
