// The heights that a journey's camera needs at a halt and on the way to the next.
import { clamp } from '../../base/maths.ts';
import { padRect, rectHolds } from '../../geo/clip.ts';
import type { EarthPose } from '../../geo/earth.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { City } from '../../tiles/open-city.ts';
import { loadRelief } from '../../tiles/relief.ts';
import { planClimb } from './climb.ts';
import { isCityMove, wayBetween, type Itinerary, type TimedHalt } from './itinerary.ts';
import { MAX_TERRAIN_DISTANCE_M } from './tilt.ts';
import type { Ground } from './types.ts';

export interface Spot {
  at: LonLat;
  radiusM: number;
}

const SPOTS_PER_SCREEN = 12;
/** From further away, the eye is above every roof, or above every slope of a city. */
const MAX_REACH_M = { roofs: 900, slopes: 2500 };
/** Beyond this a city's frame would fold far places back onto it. */
const MAX_CITY_RADIUS_M = 100_000;

/** The views that are low enough to depend on the ground, each with the camera's distance. */
export function lowSpots(views: Pick<EarthPose, 'at' | 'distanceM'>[]): Spot[] {
  return views.flatMap(({ at, distanceM }) =>
    distanceM < MAX_TERRAIN_DISTANCE_M ? { at, radiusM: distanceM } : [],
  );
}

/** The same along a move. A city's own timeline needs none. */
export function spotsOnWay([from, to]: [TimedHalt, TimedHalt], itinerary: Itinerary): Spot[] {
  if (isCityMove(from, to, itinerary.story)) return [];
  const way = wayBetween([from, to], [from.plain, to.plain], itinerary);
  const climb = planClimb(from.plain.distanceM, to.plain.distanceM, way.lengthM, way.rise);
  const count = Math.ceil(climb.screens * SPOTS_PER_SCREEN);
  return lowSpots(
    Array.from({ length: count + 1 }, (_, step) => {
      const { share, distanceM } = climb.at(step / count);
      return { at: way.at(clamp(share, 0, 1)), distanceM };
    }),
  );
}

/** The region's ground where it has any, else that of the cities, and the cities' roofs over both. */
export async function loadGroundAt(
  spots: Spot[],
  cities: City[],
  region?: Ground,
  signal?: AbortSignal,
): Promise<Ground> {
  const inCities = await Promise.all(cities.map((city) => loadCityGround(spots, city, signal)));
  return (at, withRoofs) => {
    const inRegionM = region?.(at);
    if (inRegionM !== undefined && !withRoofs) return inRegionM;
    const inCityM = inCities.map((ground) => ground(at, withRoofs)).find((each) => each !== undefined);
    return inCityM === undefined ? inRegionM : Math.max(inCityM, inRegionM ?? inCityM);
  };
}

async function loadCityGround(spots: Spot[], city: City, signal?: AbortSignal): Promise<Ground> {
  const { frame, index } = city;
  const isNear = (at: LonLat): boolean => greatCircleM(at, frame.origin) < MAX_CITY_RADIUS_M;
  const reachM = MAX_REACH_M[index.terrain ? 'slopes' : 'roofs'];
  const areas = spots
    .filter(({ at, radiusM }) => isNear(at) && (index.terrain || radiusM < reachM))
    .map(({ at, radiusM }) => {
      const { east, north } = frame.toLocal(at);
      return padRect(
        { minEast: east, maxEast: east, minNorth: north, maxNorth: north },
        radiusM < reachM ? radiusM : 0,
      );
    });
  const { groundM, topM } = await loadRelief(city, areas, signal);
  return (at, withRoofs) => {
    const { east, north } = frame.toLocal(at);
    if (!isNear(at) || !rectHolds(index.extent, east, north)) return undefined;
    return (withRoofs ? topM : groundM)(east, north);
  };
}
