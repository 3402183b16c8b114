import { readJson } from '../base/files.ts';
import { LocalFrame } from '../geo/frame.ts';
import type { Rect } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { FlatMap, Place } from '../tiles/format.ts';
import type { City } from '../tiles/open-city.ts';

/** What flat maps and descriptions take from a city. Without one they show the route alone. */
export interface Surroundings {
  frame: LocalFrame;
  extent?: Rect;
  flatMap?: FlatMap;
  places?: Place[];
  attribution?: string[];
}

export function emptySurroundings(story: Story): Surroundings {
  return { frame: new LocalFrame(story.path.waypoints[0]?.at ?? [0, 0]) };
}

export async function loadSurroundings(city: City, signal?: AbortSignal): Promise<Surroundings> {
  const { index, folder, frame } = city;
  const [flatMap, places] = await Promise.all([
    readJson<FlatMap>(folder, index.flatMap, signal),
    readJson<Place[]>(folder, index.places, signal),
  ]);
  return { frame, extent: index.extent, flatMap, places, attribution: index.attribution };
}
