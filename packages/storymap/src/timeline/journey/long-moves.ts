import type { Story } from '../../story/schema.ts';
import type { City } from '../../tiles/open-city.ts';
import { longMoves } from '../long-move.ts';
import type { Timeline } from '../types.ts';
import { loadGroundAt, spotsOnWay } from './ground.ts';
import { planItinerary } from './itinerary.ts';
import { playItinerary } from './journey.ts';

/** A city's timeline, with a camera that rises over its long moves as it does on a journey. */
export async function withLongMoves(
  timeline: Timeline,
  story: Story,
  city: City,
  signal?: AbortSignal,
): Promise<Timeline> {
  const itinerary = planItinerary({ ...story, cities: undefined });
  const { halts, home } = itinerary;
  const ground = await loadGroundAt(
    halts.slice(1).flatMap((to, index) => spotsOnWay([halts[index], to], itinerary)),
    [city],
    undefined,
    signal,
  );
  const journey = playItinerary(itinerary, {
    cities: new Map([[home!, { timeline, frame: city.frame }]]),
    grounds: new Map(halts.flatMap((halt) => [halt, halt.plain]).map((key) => [key, ground])),
  });
  const { stops, route } = timeline;
  const isLong = longMoves(timeline);
  return {
    ...timeline,
    frameAt(progress, options) {
      const isOnLongMove = isLong.some(
        (long, index) =>
          long && progress > (stops[index - 1]?.leave ?? 0) && progress < (stops[index]?.arrive ?? 1),
      );
      if (!isOnLongMove) return timeline.frameAt(progress, options);
      const {
        pose: _pose,
        origin: _origin,
        city: _city,
        by: _by,
        ...frame
      } = journey.frameAt(progress, options);
      return { ...frame, distanceM: (frame.distanceM / journey.route.lengthM) * route.lengthM };
    },
  };
}
