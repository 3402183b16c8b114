// Which flat map each step of a journey gets, and how places come onto it.
import { FIELD_OF_VIEW_DEG } from '../../geo/camera.ts';
import { padRect, rectHolds } from '../../geo/clip.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { RAD } from '../../geo/lens.ts';
import { EQUATOR_M, toMercator } from '../../geo/mercator.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { Local, LonLat, Rect } from '../../geo/types.ts';
import { placeOf, type Stretch } from '../../timeline/journey/halts.ts';
import type { Itinerary, TimedHalt } from '../../timeline/journey/itinerary.ts';

/** A flat map of a stretch in its city, or of an area in the units of `toPlane`. */
export type SheetPlan = { stretch: Stretch } | { area: Rect };

/** Flat maps stop here, where Mercator has stretched the land fourfold. */
const MAX_LAT_DEG = 80;
/** The least width of the whole journey's map. */
const MIN_OVERVIEW_M = 5000;

/** Web Mercator in metres at the equator. A longitude beyond ±180 lies on the next copy of the world. */
export function toPlane(at: readonly number[]): Local {
  const [x, y] = toMercator(at);
  return { east: (x - 0.5) * EQUATOR_M, north: (0.5 - y) * EQUATOR_M };
}

/** The same place on the copy of the world that is nearest to a longitude. */
export function near(lon: number, at: readonly number[]): LonLat {
  return [lon + wrapDeg(at[0] - lon), at[1]];
}

export function middleLonOf({ minEast, maxEast }: Rect): number {
  return ((minEast + maxEast) / EQUATOR_M) * 180;
}

/** The route with no jump at the date line. */
export function unwrappedRoute({ route: { points } }: Itinerary): LonLat[] {
  const line: LonLat[] = [];
  for (let i = 0; i < points.length; i += 3)
    line.push(near(line.at(-1)?.[0] ?? points[0], [points[i], points[i + 1]]));
  return line;
}

/** One for each step. Steps that lie close together share theirs, and those beyond `maxSheets` get the whole journey's. */
export function planSheets(itinerary: Itinerary, line: LonLat[], maxSheets: number): SheetPlan[] {
  const whole = { area: wholeArea(itinerary, line) };
  const plans: SheetPlan[] = [];
  const planFor = (halt: TimedHalt): SheetPlan => {
    const stretch = halt.inCity?.stretch;
    const place = placeOf(halt, itinerary.story);
    if (!stretch && !place) return whole;
    const wanted = stretch ? { stretch } : { area: squareAround(place!, spanOfM(halt)) };
    const found = plans.find((plan) => serves(plan, wanted));
    if (found || plans.length >= maxSheets) return found ?? whole;
    plans.push(wanted);
    return wanted;
  };
  return itinerary.steps.map(planFor);
}

/** How much ground a halt's view spans. */
export function spanOfM({ plain }: TimedHalt): number {
  return 2 * plain.distanceM * Math.tan((FIELD_OF_VIEW_DEG / 2) * RAD);
}

function serves(plan: SheetPlan, wanted: SheetPlan): boolean {
  if ('stretch' in plan || 'stretch' in wanted)
    return 'stretch' in plan && 'stretch' in wanted && plan.stretch === wanted.stretch;
  const [own, other] = [plan.area, wanted.area];
  const times = (own.maxEast - own.minEast) / (other.maxEast - other.minEast);
  return (
    times > 0.5 &&
    times < 2 &&
    rectHolds(
      padRect(own, -0.15 * (own.maxEast - own.minEast)),
      (other.minEast + other.maxEast) / 2,
      (other.minNorth + other.maxNorth) / 2,
    )
  );
}

function wholeArea({ places }: Itinerary, line: LonLat[]): Rect {
  const [first = [10, 25]] = [...line.slice(0, 1), ...places];
  const shown = line.length > 0 ? line : places.map((at) => near(first[0], at));
  if (shown.length === 0) return squareAround(first, EQUATOR_M);
  const corners = shown.map(([lon, lat]) =>
    toPlane([lon, Math.max(-MAX_LAT_DEG, Math.min(MAX_LAT_DEG, lat))]),
  );
  const area = rectOf([corners.flatMap(({ east, north }) => [east, north])]);
  const isSpot = Math.max(area.maxEast - area.minEast, area.maxNorth - area.minNorth) < MIN_OVERVIEW_M;
  return isSpot ? squareAround(first, 1_000_000) : area;
}

function squareAround(at: LonLat, spanM: number): Rect {
  const { east, north } = toPlane(at);
  const reach = Math.min(EQUATOR_M, spanM / Math.cos(Math.min(MAX_LAT_DEG, Math.abs(at[1])) * RAD)) / 2;
  return {
    minEast: east - reach,
    maxEast: east + reach,
    minNorth: north - 0.7 * reach,
    maxNorth: north + 0.7 * reach,
  };
}
