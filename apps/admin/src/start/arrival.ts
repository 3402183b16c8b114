import { useEffect, useState } from 'react';
import type { FailedCity } from 'storymap/internal';

/** What the making of a story leaves to the editor that then opens it. */
export interface Arrival {
  /** The surroundings are fetched while the story is already being written. */
  wantsRegion?: boolean;
  failed?: FailedCity[];
}

let waiting: Arrival = {};

export function leaveArrival(arrival: Arrival): void {
  waiting = arrival;
}

/** Cleared only once the editor stands, as React may throw away its first render. */
export function useArrival(): Arrival {
  const [arrival] = useState(waiting);
  useEffect(() => leaveArrival({}), []);
  return arrival;
}
