import { Button, Tooltip } from '@mantine/core';
import { IconArrowsLeftRight, IconEraser, IconPencil, IconRepeat } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import type { Story } from 'storymap';
import { isLoop, measurePath, type TravelMode } from 'storymap/path';
import { formatDistance } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { ModePicker } from './ModePicker.tsx';
import { formatDuration } from './modes.ts';
import classes from './Panels.module.css';
import type { PathCommands } from './use-path-commands.ts';

interface Props {
  story: Story;
  /** Of the line as it is drawn, which is what the published story says too. */
  lengthM: number;
  drawing: boolean;
  by: TravelMode;
  onBy: (by: TravelMode) => void;
  /** Absent until the map and its streets have loaded. */
  commands?: PathCommands;
}

export function Toolbar({ story, lengthM, drawing, by, onBy, commands }: Props): ReactNode {
  const { path } = story;
  const { durationS } = useMemo(() => measurePath({ path }), [path]);
  const ready = !!commands;
  const hasLegs = ready && path.waypoints.length > 1;
  return (
    <div role="group" aria-label="Path tools" data-drawing={drawing || undefined} className={classes.toolbar}>
      <div className={classes.panel}>
        <Tooltip label={drawing ? 'Stop drawing (D or Esc)' : 'Click along the route to draw (D)'}>
          <Button
            h={32}
            px={12}
            variant={drawing ? 'filled' : 'light'}
            aria-pressed={drawing}
            disabled={!ready}
            leftSection={<IconPencil size={17} stroke={1.75} />}
            onClick={({ detail }) => commands?.toggleDrawing(detail === 0)}
          >
            Draw path
          </Button>
        </Tooltip>
        <ModePicker label="How new legs travel" value={by} onChange={onBy} />
        <div className={classes.row}>
          <IconButton
            icon={IconArrowsLeftRight}
            label="Reverse path"
            disabled={!hasLegs}
            onClick={() => commands?.reverse()}
          />
          <IconButton
            icon={IconRepeat}
            label="Close the loop"
            hint="Close the loop: back to the start"
            disabled={!hasLegs || isLoop(story)}
            onClick={() => commands?.close()}
          />
          <IconButton
            icon={IconEraser}
            label="Reset path"
            disabled={!ready || path.waypoints.length === 0}
            onClick={() => commands?.reset()}
          />
        </div>
      </div>
      {path.waypoints.length > 1 && (
        <p className={`${classes.panel} ${classes.measure}`} data-part="measure">
          <strong>{formatDistance(lengthM)}</strong> {durationS > 0 && formatDuration(durationS)}
        </p>
      )}
    </div>
  );
}
