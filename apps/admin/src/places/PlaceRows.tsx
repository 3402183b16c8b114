import { IconPlus } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import type { Place } from 'storymap/path';
import { distanceToSeeM, showPlace } from '../chapters/camera.ts';
import { useChapterActions } from '../chapters/use-chapter-actions.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Row, Rows } from '../ui/Rows.tsx';
import { placeName } from './place-name.ts';
import classes from './PlaceMarker.module.css';
import type { WorldPlace } from './use-world-search.ts';

/** High enough to put away the map's own label for the place. */
const MARKER_CLEARS_PX = 70;

export interface PlaceRow {
  place: Place;
  note?: string;
}

interface Candidate {
  name: string;
  note: string;
  at: LonLat;
  distanceM?: number;
  add: () => void;
}

/** Named places of the story's cities. */
export function PlaceRows({ rows }: { rows: PlaceRow[] }): ReactNode {
  const { story } = useWorkspace();
  const { addAtPlace } = useChapterActions();
  const candidates = rows.map(({ place, note }) => ({
    name: placeName(place, story.lang),
    note: [kindOf(place), note].filter(Boolean).join(' · '),
    at: place.at,
    add: () => addAtPlace(place),
  }));
  return <Candidates candidates={candidates} />;
}

/** What a search of the whole world has found. */
export function WorldRows({ places }: { places: WorldPlace[] }): ReactNode {
  const { addInWorld } = useChapterActions();
  const candidates = places.map((place) => ({
    name: place.title || 'This position',
    note: place.within,
    at: place.at,
    distanceM: distanceToSeeM(place.bbox),
    add: () => addInWorld(place),
  }));
  return <Candidates candidates={candidates} />;
}

/** Places that can be looked at on the map and made into chapters. */
function Candidates({ candidates }: { candidates: Candidate[] }): ReactNode {
  const workspace = useWorkspace();
  const [shown, setShown] = useState<Candidate>();
  usePlaceMarker(shown);
  return (
    <Rows>
      {candidates.map((candidate, index) => {
        const { name, note, at, distanceM, add } = candidate;
        return (
          <Row
            key={index}
            name={name}
            note={note}
            isShown={at === shown?.at}
            onClick={() => {
              setShown(candidate);
              void showPlace(workspace, at, distanceM);
            }}
          >
            <IconButton icon={IconPlus} label={`Add ${name} as a stop`} hint="Add as a stop" onClick={add} />
          </Row>
        );
      })}
    </Rows>
  );
}

function kindOf({ category, kind }: Place): string {
  const words = (category && category !== 'yes' ? category : kind === 'poi' ? 'place' : kind).replaceAll(
    '_',
    ' ',
  );
  return words[0].toUpperCase() + words.slice(1);
}

function usePlaceMarker(place: Candidate | undefined): void {
  const { view } = useWorkspace();
  useEffect(() => {
    if (!view || !place) return;
    const marker = Object.assign(document.createElement('div'), {
      className: classes.marker,
      textContent: place.name,
    });
    const stop = view.onDraw(() => {
      const point = view.project(place.at);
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
  }, [view, place]);
}
