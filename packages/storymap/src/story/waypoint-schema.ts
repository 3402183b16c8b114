import * as v from 'valibot';
import { Id, Position } from './fields.ts';

export const TRAVEL_MODES = ['foot', 'bike', 'car', 'straight', 'arc', 'air', 'sea', 'rail'] as const;

export const WaypointSchema = v.looseObject({
  id: Id,
  at: Position,
  /** How the leg from the waypoint before travels. */
  by: v.optional(v.picklist(TRAVEL_MODES)),
  /** The line from the waypoint before, both ends included. Absent: the great circle. */
  leg: v.optional(v.array(Position)),
  /** Points between the two waypoints that a leg with no line of its own curves through. */
  bends: v.optional(v.array(Position)),
  /** The streets offered no route for `by`, so the leg is straight. */
  unrouted: v.optional(v.boolean()),
  /** The leg comes from a track: edits keep its line and do not route it afresh. */
  recorded: v.optional(v.boolean()),
});

export type Waypoint = v.InferOutput<typeof WaypointSchema>;
export type TravelMode = (typeof TRAVEL_MODES)[number];
