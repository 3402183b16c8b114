import { rectOf } from '../geo/polygon.ts';
import type { Local3 } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import { findBuildings } from '../tiles/find-buildings.ts';
import type { City } from '../tiles/open-city.ts';

/** The corners of the box around each building that a camera is to fit, in metres above the ground. */
export async function locateFitted(
  story: Story,
  city: City,
  signal?: AbortSignal,
): Promise<Map<string, Local3[]>> {
  const ids = story.chapters.flatMap(({ camera, highlight = [] }) => (camera?.fit ? highlight : []));
  const stops = story.path.waypoints.map(({ at }) => city.frame.toLocal(at));
  const buildings = await findBuildings(city, ids, stops, signal);
  return new Map(
    buildings.map(({ id, outline = [], properties }) => {
      const { minEast, maxEast, minNorth, maxNorth } = rectOf(outline);
      const corners = [minEast, maxEast].flatMap((east) =>
        [minNorth, maxNorth].flatMap((north) =>
          [0, Number(properties.height) || 0].map((up) => ({ east, north, up })),
        ),
      );
      return [id, corners];
    }),
  );
}
