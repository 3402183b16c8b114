import type { Chapter } from './schema.ts';

/** For each chapter, its number among the stops, from 1. An overview has none. */
export function stopNumbers(chapters: readonly Pick<Chapter, 'waypoint'>[]): (number | undefined)[] {
  let count = 0;
  return chapters.map(({ waypoint }) => (waypoint ? ++count : undefined));
}
