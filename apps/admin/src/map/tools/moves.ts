// What dropping a waypoint, a bend or a piece of the line somewhere would do to the story.
import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { canBend } from 'storymap/internal';
import { addBend, insertWaypoint, moveBend, moveWaypoint } from 'storymap/path';
import type { LineHit } from './aim.ts';
import type { Desk } from './types.ts';

export interface Dropped {
  draft: Story;
  label: string;
  /** A waypoint's id, or a `bendKey`. */
  moving: string;
  /** Where it has landed, which may be on a street near by. */
  marker: LonLat;
}

export type Move = (desk: Desk, at: LonLat) => Dropped;

export function bendKey(legTo: string, index: number): string {
  return `${index} ${legTo}`;
}

/** The waypoint that a bend's leg reaches, and the bend's place in that leg. */
export function bendOf({ dataset: { bend } }: HTMLElement): [legTo: string, index: number] | undefined {
  return bend ? [bend.slice(bend.indexOf(' ') + 1), Number.parseInt(bend)] : undefined;
}

export function moveOfHandle(handle: HTMLElement): Move {
  const bend = bendOf(handle);
  if (bend) {
    return ({ story }, at) => ({
      draft: moveBend(story, ...bend, at),
      label: 'Bend moved',
      moving: bendKey(...bend),
      marker: at,
    });
  }
  const id = handle.dataset.waypoint!;
  return ({ story, graph, by }, at) => {
    const draft = moveWaypoint(story, id, at, { graph, by });
    const marker = draft.path.waypoints.find((each) => each.id === id)!.at;
    return { draft, label: 'Waypoint moved', moving: id, marker };
  };
}

/** A line by sea or rail bends where it is pulled. Any other gets a waypoint. */
export function moveOfLine({ legTo, at: grabbed }: Pick<LineHit, 'legTo' | 'at'>): Move {
  return ({ story, graph }, at) => {
    const index = story.path.waypoints.findIndex(({ id }) => id === legTo);
    if (canBend(story.path.waypoints[index])) {
      const bent = addBend(story, legTo, at, { grabbed });
      return { draft: bent.story, label: 'Line bent', moving: bendKey(legTo, bent.index), marker: at };
    }
    const draft = insertWaypoint(story, legTo, at, { graph, grabbed });
    const { id, at: marker } = draft.path.waypoints[index];
    return { draft, label: 'Waypoint inserted', moving: id, marker };
  };
}
