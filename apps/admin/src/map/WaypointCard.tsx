import { Button } from '@mantine/core';
import {
  IconChevronLeft,
  IconChevronRight,
  IconCirclePlus,
  IconPlus,
  IconTrash,
  IconX,
} from '@tabler/icons-react';
import { useMemo, useRef, type ReactNode } from 'react';
import { canBend, earthPointAt, stopNumbers } from 'storymap/internal';
import { measurePath, setLegMode } from 'storymap/path';
import { AddDetailButton } from '../cities/AddDetail.tsx';
import { formatDistance } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { bringIntoView } from './Handles.tsx';
import { ModePicker } from './ModePicker.tsx';
import { MODES, formatDuration } from './modes.ts';
import classes from './Panels.module.css';
import { screenPoint } from './screen-line.ts';
import { moveOfLine } from './tools/moves.ts';
import type { Desk } from './tools/types.ts';
import { useOnDraw } from './use-map-view.ts';

interface Props {
  desk: Desk;
  index: number;
  onAddChapter: (id: string) => void;
  onDelete: (id: string) => void;
  onClose: () => void;
}

const MAX_CHAPTERS = 3;
const GAP_PX = 22;
const TOOLBAR_PX = 68;

/** What can be done with the selected waypoint and the leg that reaches it. It follows its handle. */
export function WaypointCard({ desk, index, onAddChapter, onDelete, onClose }: Props): ReactNode {
  const { view, story, route, graph } = desk;
  const { waypoints } = story.path;
  const { id, by, unrouted, recorded } = waypoints[index];
  const bends = canBend(waypoints[index]);
  const card = useRef<HTMLDivElement>(null);
  const leg = useMemo(
    () => index > 0 && measurePath({ path: { waypoints: waypoints.slice(index - 1, index + 1) } }),
    [waypoints, index],
  );

  useOnDraw(view, () => {
    const { offsetWidth, offsetHeight, style } = card.current!;
    const { clientWidth, clientHeight } = view.canvas;
    const { x = 0, y = clientHeight } = screenPoint(view, route, route.waypointsM[index]) ?? {};
    const above = y - GAP_PX - offsetHeight;
    const left = Math.max(8, Math.min(clientWidth - offsetWidth - 8, x - offsetWidth / 2));
    const top = Math.max(
      TOOLBAR_PX,
      Math.min(clientHeight - offsetHeight - 8, above < TOOLBAR_PX ? y + GAP_PX : above),
    );
    style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  });

  function step(to: number): void {
    desk.select(waypoints[to].id);
    bringIntoView(view, route, to);
  }

  function insertBefore(): void {
    const { at } = earthPointAt(route, (route.waypointsM[index - 1] + route.waypointsM[index]) / 2);
    const { draft, label } = moveOfLine({ legTo: id, at })(desk, at);
    desk.commit(draft, label);
    desk.select(draft.path.waypoints[index].id);
  }

  const numbers = stopNumbers(story.chapters);
  const chapters = story.chapters.flatMap((each, i) =>
    each.waypoint === id ? [{ ...each, number: numbers[i] }] : [],
  );
  const count = waypoints.length;
  const name = index === 0 ? 'Start' : index === count - 1 ? 'End' : `Waypoint ${index + 1} of ${count}`;
  return (
    <div ref={card} role="group" aria-label="Selected waypoint" className={classes.card}>
      <div className={classes.row}>
        <strong>{chapters.length > 0 ? `Stop ${chapters[0].number}` : name}</strong>
        <IconButton
          icon={IconChevronLeft}
          label="Previous waypoint"
          size={26}
          onClick={() => step((index + count - 1) % count)}
        />
        <IconButton
          icon={IconChevronRight}
          label="Next waypoint"
          size={26}
          onClick={() => step((index + 1) % count)}
        />
        <IconButton icon={IconX} label="Close" size={26} onClick={onClose} />
      </div>
      {chapters.slice(0, MAX_CHAPTERS).map((chapter) => (
        <p key={chapter.id} dir="auto" className={classes.chapter}>
          {chapter.title || 'Untitled chapter'}
        </p>
      ))}
      {leg && (
        <>
          <p className={classes.legFacts} data-unrouted={unrouted || undefined}>
            {unrouted
              ? `No route leads here ${MODES[by ?? 'foot'].phrase}, so this leg goes straight.`
              : [
                  recorded ? 'Track to here' : 'Way here',
                  formatDistance(leg.lengthM),
                  leg.durationS > 0 && formatDuration(leg.durationS),
                ]
                  .filter(Boolean)
                  .join(' · ')}
          </p>
          <ModePicker
            label="How this leg travels"
            value={recorded ? undefined : by}
            onChange={(mode) =>
              desk.commit(setLegMode(story, id, mode, { graph }), `The leg goes ${MODES[mode].phrase}`)
            }
          />
          {bends && (
            <p className={classes.legAdvice}>
              Drag the line to bend it along the {by === 'sea' ? 'coast' : 'track'}.
            </p>
          )}
        </>
      )}
      <AddDetailButton at={waypoints[index].at} />
      <div className={classes.row}>
        <Button
          variant={chapters.length > 0 ? 'default' : 'filled'}
          size="xs"
          flex={1}
          mr={4}
          leftSection={<IconPlus size={15} />}
          onClick={() => onAddChapter(id)}
        >
          Add chapter here
        </Button>
        {leg && (
          <IconButton
            icon={IconCirclePlus}
            label={bends ? 'Add a bend to this leg' : 'Insert a waypoint before this one'}
            size={30}
            onClick={insertBefore}
          />
        )}
        <IconButton
          icon={IconTrash}
          label="Delete waypoint"
          hint="Delete waypoint (Delete)"
          size={30}
          onClick={() => onDelete(id)}
        />
      </div>
    </div>
  );
}
