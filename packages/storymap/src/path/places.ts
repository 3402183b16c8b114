import { readJson } from '../base/files.ts';
import { foldText } from '../base/fold-text.ts';
import type { Story } from '../story/schema.ts';
import type { Place } from '../tiles/format.ts';
import type { City } from '../tiles/open-city.ts';
import { joinLegs } from './legs.ts';
import { MeasuredLine } from './line.ts';

export interface NearbyPlace {
  place: Place;
  /** How far from the path it lies, and how far along the path that is. */
  offM: number;
  alongM: number;
}

/**
 * A baked city's named places.
 *
 * ```ts
 * const nearby = placesNearPath(story, await loadPlaces(city));
 * ```
 */
export function loadPlaces(city: City, signal?: AbortSignal): Promise<Place[]> {
  return readJson<Place[]>(city.folder, city.index.places, signal);
}

/** The places most worth a stop, in the order in which the path passes them. */
export function placesNearPath(
  story: Pick<Story, 'path'>,
  places: readonly Place[],
  { withinM = 120, most = 20 }: { withinM?: number; most?: number } = {},
): NearbyPlace[] {
  const { line } = joinLegs(story.path.waypoints);
  if (line.length === 0) return [];
  const path = new MeasuredLine(line.length > 1 ? line : [line[0], line[0]]);
  const worth = ({ place, offM }: NearbyPlace): number => place.importance * (1 - (0.3 * offM) / withinM);
  const names = new Set<string>();
  return places
    .filter(({ kind, at }) => kind !== 'street' && kind !== 'district' && path.comesNear(at, withinM))
    .map((place) => ({ place, ...path.nearest(place.at) }))
    .filter(({ offM }) => offM <= withinM)
    .sort((a, b) => worth(b) - worth(a))
    .filter(({ place }) => !names.has(place.name) && names.add(place.name))
    .slice(0, most)
    .sort((a, b) => a.alongM - b.alongM);
}

/** Places whose name, in any language, holds every word of the query, whatever the case and accents. */
export function searchPlacesByName(places: readonly Place[], query: string, most = 10): Place[] {
  const wanted = foldText(query);
  if (!wanted) return [];
  const words = wanted.split(' ');
  const fit = (name: string): number => {
    if (!words.every((word) => name.includes(word))) return 0;
    if (name === wanted) return 3;
    return words.every((word) => ` ${name}`.includes(` ${word}`)) ? 2 : 1;
  };
  return places
    .map((place) => {
      const names = [place.name, ...Object.values(place.names ?? {})];
      return { place, score: Math.max(...names.map((name) => fit(foldText(name)))) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || b.place.importance - a.place.importance)
    .slice(0, most)
    .map(({ place }) => place);
}
