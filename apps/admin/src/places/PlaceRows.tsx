import { UnstyledButton } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { Place } from 'storymap/path';
import { showPlace } from '../chapters/camera.ts';
import { placeName, useChapterActions } from '../chapters/use-chapter-actions.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { IconButton } from '../ui/IconButton.tsx';
import classes from './PlaceRows.module.css';

/** High enough to put away the map's own label for the place. */
const MARKER_CLEARS_PX = 70;

export interface PlaceRow {
  place: Place;
  note?: string;
}

/** Named places that can be looked at on the map and made into chapters. */
export function PlaceRows({ rows }: { rows: PlaceRow[] }): ReactNode {
  const { story, view } = useWorkspace();
  const { addAtPlace } = useChapterActions();
  const [shown, setShown] = useState<Place>();
  usePlaceMarker(shown);
  return (
    <ul className={classes.list}>
      {rows.map(({ place, note }) => {
        const name = placeName(place, story.lang);
        return (
          <li key={place.id} className={classes.row} data-shown={place === shown || undefined}>
            <UnstyledButton
              className={classes.show}
              onClick={() => {
                setShown(place);
                if (view) void showPlace(view, place.at);
              }}
            >
              <span className={classes.name} dir="auto">
                {name}
              </span>
              <span className={classes.note}>{[kindOf(place), note].filter(Boolean).join(' · ')}</span>
            </UnstyledButton>
            <IconButton
              icon={IconPlus}
              label={`Add ${name} as a stop`}
              hint="Add as a stop"
              onClick={() => addAtPlace(place)}
            />
          </li>
        );
      })}
    </ul>
  );
}

function kindOf({ category, kind }: Place): string {
  const words = (category && category !== 'yes' ? category : kind === 'poi' ? 'place' : kind).replaceAll(
    '_',
    ' ',
  );
  return words[0].toUpperCase() + words.slice(1);
}

function usePlaceMarker(place: Place | undefined): void {
  const { view, story } = useWorkspace();
  useEffect(() => {
    if (!view || !place) return;
    const marker = Object.assign(document.createElement('div'), {
      className: classes.marker,
      textContent: placeName(place, story.lang),
    });
    const position = view.city.frame.toLocal(place.at);
    let up = view.pose.target.up;
    const stop = view.onDraw(() => {
      // The flight ends on the place's ground, which gives its height.
      const { target } = view.pose;
      if (Math.hypot(target.east - position.east, target.north - position.north) < 30) up = target.up;
      const point = view.project({ ...position, up });
      marker.hidden = !point;
      if (!point) return;
      Object.assign(marker.style, { left: `${point.x}px`, top: `${point.y}px` });
      const width = marker.offsetWidth;
      view.keepClear({
        x: point.x - width / 2,
        y: point.y - MARKER_CLEARS_PX,
        width,
        height: MARKER_CLEARS_PX,
      });
    });
    marker.hidden = true;
    view.overlay.append(marker);
    view.invalidate();
    return () => {
      stop();
      marker.remove();
    };
  }, [view, place, story.lang]);
}
