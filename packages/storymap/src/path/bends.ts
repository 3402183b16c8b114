// `id` is the waypoint that the leg reaches, and `index` counts its bends from 0.
import { StorymapError } from '../base/errors.ts';
import { rounded } from '../geo/rounded.ts';
import type { LonLat } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Story, Waypoint } from '../story/schema.ts';
import { bendsBefore, indexOf, legOf, withLeg, withWaypoints } from './legs.ts';
import { MeasuredLine } from './line.ts';
import { canBend } from './modes.ts';

/** Leads a leg by sea or rail through `at`, as if pulled there from `grabbed`. */
export function addBend(
  story: Story,
  id: string,
  at: LonLat,
  { grabbed = at }: { grabbed?: LonLat } = {},
): { story: Story; index: number } {
  const [from, to] = bendableLeg(story, id);
  const line = new MeasuredLine(legLine(from, to));
  const index = bendsBefore(line, to.bends, line.nearest(grabbed).alongM);
  return { story: withBends(story, to, (to.bends ?? []).toSpliced(index, 0, rounded(at))), index };
}

export function moveBend(story: Story, id: string, index: number, at: LonLat): Story {
  return replaceBend(story, id, index, [rounded(at)]);
}

export function deleteBend(story: Story, id: string, index: number): Story {
  return replaceBend(story, id, index, []);
}

function replaceBend(story: Story, id: string, index: number, others: LonLat[]): Story {
  const [, to] = bendableLeg(story, id);
  if (!to.bends?.[index]) throw new StorymapError(`The leg to waypoint "${id}" has no bend ${index}.`);
  return withBends(story, to, to.bends.toSpliced(index, 1, ...others));
}

function bendableLeg(story: Story, id: string): [from: Waypoint, to: Waypoint] {
  const { waypoints } = story.path;
  const index = indexOf(story, id);
  if (index > 0 && canBend(waypoints[index])) return [waypoints[index - 1], waypoints[index]];
  throw new StorymapError('Only a leg by sea or rail that has no recorded line can be bent.');
}

function withBends(story: Story, to: Waypoint, bends: LonLat[]): Story {
  const bent = withLeg(to, legOf({ by: to.by, bends }));
  return withWaypoints(
    story,
    story.path.waypoints.map((each) => (each === to ? bent : each)),
  );
}
