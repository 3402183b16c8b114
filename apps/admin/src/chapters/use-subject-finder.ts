import { useMemo } from 'react';
import { SubjectFinder, type EarthHit } from 'storymap/internal';
import type { City } from 'storymap/view';

export function useSubjectFinder(city: City | undefined): SubjectFinder | undefined {
  return useMemo(() => city && new SubjectFinder(city), [city]);
}

/** The id of the building that was clicked, or else of the bridge, square, park or water. */
export async function idAt(
  { building, at }: EarthHit,
  finder: SubjectFinder | undefined,
): Promise<string | undefined> {
  return building?.id ?? finder?.areaAt(at).catch(() => undefined);
}
