import type { LonLat } from 'storymap/city';
import type { City } from 'storymap/view';
import { useWorkspace } from '../editor/workspace.ts';
import { NEXT_DOOR_M, cityNear } from './where.ts';

/** The city of a position. With none: the city that the map shows, or else the first. */
export function useCityAt(at?: LonLat): City | undefined {
  const { story, cities, view } = useWorkspace();
  if (at && story.cities) return cityNear(cities, at)?.city;
  return ((view && cityNear(cities, view.pose.at, NEXT_DOOR_M)) ?? cities?.[0])?.city;
}
