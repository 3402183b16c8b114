import type { Bbox, LonLat } from 'storymap/city';
import { bboxContains, padBbox, planCityAt, type AnyCity } from 'storymap/internal';
import { NEXT_DOOR_M, cityName, cityNear, journeyOf } from '../cities/where.ts';
import type { Dialog, Workspace } from '../editor/workspace.ts';
import { areaOfBbox, enlarged, surroundingsOf, type Area } from './box.ts';

export type Purpose = Extract<Dialog, { name: 'refresh' | 'enlarge' | 'detail' }>;

/** The city that the map data dialog is to make. */
export interface CityTask {
  title: string;
  /** Absent for the city of a one-city story. */
  inJourney?: { id: string; name: string };
  /** What it is made from now. */
  old?: AnyCity & { isWhole: boolean };
  bbox?: Bbox;
  /** The box to choose, where there is one. */
  area?: Area;
  /** The path near it. */
  line: LonLat[];
}

export function cityTaskFor(purpose: Purpose, { story, cities = [], view }: Workspace): CityTask {
  const path = story.path.waypoints.flatMap(({ at, leg }) => leg ?? [at]);
  const near = (bbox: Bbox): LonLat[] => path.filter((at) => bboxContains(padBbox(bbox, NEXT_DOOR_M), at));
  const at = purpose.name === 'detail' ? purpose.at : view?.pose.at;
  const shown = at && cityNear(cities, at, NEXT_DOOR_M);
  const own =
    purpose.name === 'detail'
      ? shown
      : (cities.find(({ entry }) => entry.id === purpose.city) ??
        shown ??
        (story.cities ? undefined : cities[0]));
  if (!own) {
    const { id, name, bbox } = planCityAt(journeyOf(story, cities), at ?? path[0] ?? [0, 0]);
    return {
      title: `Add 3D detail at ${name}`,
      inJourney: { id, name },
      bbox,
      area: areaOfBbox(bbox),
      line: near(bbox),
    };
  }
  const bbox = own.entry.map?.bbox ?? own.bbox ?? surroundingsOf(path);
  const line = story.cities && bbox ? near(bbox) : path;
  const grows = purpose.name !== 'refresh' && bbox;
  const of = story.cities ? ` of ${cityName(own)}` : '';
  return {
    title: grows
      ? of
        ? `Enlarge the area${of}`
        : 'Enlarge area'
      : of
        ? `Refresh the map${of}`
        : 'Refresh map data',
    inJourney: story.cities && { id: own.entry.id, name: cityName(own) },
    old: { ...own.entry, isWhole: !!own.city },
    bbox,
    area: grows ? enlarged(bbox, purpose.name === 'detail' ? [...line, purpose.at] : line) : undefined,
    line,
  };
}
