import { clamp, floorIndex } from '../../base/maths.ts';
import { padRect, rectHolds } from '../../geo/clip.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import { rectOf } from '../../geo/polygon.ts';
import type { Local, LonLat } from '../../geo/types.ts';
import type { AnyCity } from '../../story/cities.ts';
import type { Story } from '../../story/schema.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import type { City } from '../../tiles/open-city.ts';
import { placeOf, type Stretch } from '../../timeline/journey/halts.ts';
import {
  isCityMove,
  planItinerary,
  type Itinerary,
  type TimedHalt,
} from '../../timeline/journey/itinerary.ts';
import { buildRoute } from '../../timeline/route.ts';
import { loadClimbM } from '../climb.ts';
import { describeViews, placeFinder } from '../describe.ts';
import { POINTS_IN_ALL_MAPS, landmarksOf, type FlatMaps } from '../flat-map.ts';
import { drawSheet, type SheetContent } from '../flat-sheet.ts';
import { localeOf } from '../locale.ts';
import { Sheet, drawPlan } from '../plan.ts';
import { loadSurroundings, type Surroundings } from '../surroundings.ts';
import { loadRegionClimbM } from './climb.ts';
import { drawLand, loadLand } from './land.ts';
import { roadCredits } from './road-credits.ts';
import { middleLonOf, near, planSheets, spanOfM, toPlane, unwrappedRoute, type SheetPlan } from './sheets.ts';

/** Without these, or where they fail, flat maps show the route alone. */
export interface EarthMapSources {
  earth?: Earth;
  openCity?(city: AnyCity): Promise<City | undefined>;
  /** How many maps there may be beside that of the whole journey. */
  maxSheets?: number;
  signal?: AbortSignal;
}

export interface EarthMaps extends FlatMaps {
  attribution: string[];
  climbM?: number;
}

/** All the drawings travel with a built page, and its cover waits for them. */
const POINTS_IN_ALL_SHEETS = 14_000;
const SHEET_POINTS = { least: 500, most: 3500 };
const MAX_SHEETS = 120;
const MAX_NAMES = 3;
const CITY_REACH_M = 60_000;

/** A sheet, with how a place comes onto it and what lies near one. */
interface Loaded extends Pick<SheetContent, 'sheet' | 'plan' | 'names' | 'attribution'> {
  toLocal(at: LonLat): Local;
  reaches(at: LonLat): boolean;
  namesNear(at: LonLat, halt: TimedHalt): string[];
}

/** A flat map for each step of a story that needs the Earth: of the whole journey, a country, a valley or a city. */
export async function loadEarthMaps(story: Story, sources: EarthMapSources = {}): Promise<EarthMaps> {
  const itinerary = planItinerary(story);
  const { route, steps, stops, home } = itinerary;
  const line = unwrappedRoute(itinerary);
  const plans = planSheets(itinerary, line, sources.maxSheets ?? MAX_SHEETS);
  const distinct = [...new Set(plans)];
  const share = Math.min(POINTS_IN_ALL_SHEETS / distinct.length, POINTS_IN_ALL_MAPS / steps.length);
  const mostPoints = clamp(share, SHEET_POINTS.least, SHEET_POINTS.most);

  const cities = steps.slice(1).map(({ inCity }) => (home ? undefined : inCity?.stretch.city.name));
  const sheets = new Map<SheetPlan, Loaded & { draw: ReturnType<typeof drawSheet> }>();
  // One after another, so that a hundred cities are never in memory at once.
  for (const [index, plan] of distinct.entries()) {
    const own = steps.filter((_, step) => plans[step] === plan);
    const loaded = await ('stretch' in plan
      ? loadCitySheet(plan.stretch, own, story, mostPoints, sources)
      : loadAreaSheet(new Sheet(plan.area), story, mostPoints, sources));
    const part = routeAround(own, itinerary, line, loaded);
    sheets.set(plan, {
      ...loaded,
      draw: drawSheet(story, stops, {
        ...loaded,
        ...part,
        cities: 'stretch' in plan ? [] : cities,
        id: `-${index}`,
        mostPoints,
      }),
    });
  }

  const descriptions = describeViews(story, itinerary, (chapter) => {
    const halt = steps[chapter + 1];
    const place = placeOf(halt, story);
    const names = place ? sheets.get(plans[chapter + 1])!.namesNear(place, halt) : [];
    const city = cities[chapter];
    return {
      names: [...new Set(city ? [...names, city] : names)],
      spanM: place && !halt.inCity ? spanOfM(halt) : undefined,
    };
  });
  const maps = steps.map(({ chapter, distanceM }, step) => {
    const { draw, toLocal } = sheets.get(plans[step])!;
    const target = chapter?.camera?.target;
    return draw({ distanceM, target: target && toLocal(target), description: descriptions[step] });
  });

  const city = home && (await sources.openCity?.(home.city).catch(() => undefined));
  const climb = async (): Promise<number | undefined> =>
    (city && (await loadClimbM(story, city, sources.signal))) ?? loadRegionClimbM(story, sources);
  return {
    maps,
    descriptions,
    lengthM: route.lengthM,
    screens: screensOf(itinerary),
    attribution: [
      ...new Set([
        ...(sources.earth?.attribution ?? []),
        ...roadCredits(story),
        ...[...sheets.values()].flatMap((each) => each.attribution ?? []),
      ]),
    ],
    climbM: await climb().catch(() => undefined),
  };
}

/** A one-city story keeps its page as it is, but for its long moves. */
function screensOf({ story, steps, screens }: Itinerary): number[] {
  return screens.map((each, step) =>
    !story.cities && step > 0 && isCityMove(steps[step - 1], steps[step], story) ? 0 : each,
  );
}

async function loadCitySheet(
  { city, story: own }: Stretch,
  halts: TimedHalt[],
  story: Story,
  mostPoints: number,
  { openCity, signal }: EarthMapSources,
): Promise<Loaded> {
  const opened = await openCity?.(city).catch(() => undefined);
  const around: Surroundings = (opened &&
    (await loadSurroundings(opened, signal).catch(() => undefined))) ?? {
    frame: new LocalFrame(halts[0].plain.at),
  };
  const { frame, flatMap, places = [], attribution } = around;
  const path = buildRoute(own.path.waypoints, frame).points.filter((_, i) => i % 3 < 2);
  const looked = halts.flatMap((halt) => Object.values(frame.toLocal(placeOf(halt, story) ?? frame.origin)));
  const sheet = new Sheet(
    path.length > 0
      ? rectOf([path])
      : halts.some((halt) => placeOf(halt, story))
        ? rectOf([looked])
        : (around.extent ?? rectOf([looked])),
  );
  const find = placeFinder(places, frame, localeOf(story.lang));
  const namesAt = new Map(
    halts.map((halt) => [halt, find(frame.toLocal(placeOf(halt, story) ?? frame.origin))]),
  );
  return {
    sheet,
    plan: flatMap && drawPlan(flatMap, sheet, mostPoints),
    names: landmarksOf(around, story.lang),
    attribution,
    toLocal: (at) => frame.toLocal(at),
    reaches: (at) => greatCircleM(at, frame.origin) < CITY_REACH_M,
    namesNear: (_, halt) => namesAt.get(halt)!,
  };
}

async function loadAreaSheet(
  sheet: Sheet,
  story: Story,
  mostPoints: number,
  { earth }: EarthMapSources,
): Promise<Loaded> {
  const land = earth && (await loadLand(earth, sheet).catch(() => undefined));
  const labels = land?.labels ?? [];
  const toLocal = (at: LonLat): Local => toPlane(near(middleLonOf(sheet.rect), at));
  const around = padRect(sheet.rect, sheet.width * sheet.unitM);
  return {
    sheet,
    plan: land && drawLand(land, sheet, mostPoints, story.world?.borders),
    names: labels.map(({ text, at }, rank) => ({
      text,
      ...toLocal(at),
      importance: 1 - rank / labels.length,
    })),
    attribution: land && earth.attribution,
    toLocal,
    reaches: (at) => rectHolds(around, toLocal(at).east, toLocal(at).north),
    namesNear(at, halt) {
      const reachM = Math.max(spanOfM(halt), 2000) / 2;
      const found = labels
        .map(({ text, at: place, minZoom }) => ({ text, away: greatCircleM(at, place) / reachM, minZoom }))
        .filter(({ away }) => away < 1)
        .sort((a, b) => 6 * (a.away - b.away) + a.minZoom - b.minZoom);
      return [...new Set(found.map(({ text }) => text))].slice(0, MAX_NAMES);
    },
  };
}

/** The part of the route that passes a sheet's halts, up to where it has left that sheet behind. */
function routeAround(
  halts: TimedHalt[],
  { route: { distancesM }, story }: Itinerary,
  line: LonLat[],
  { toLocal, reaches }: Loaded,
): Pick<SheetContent, 'line' | 'distancesM'> {
  const indexAt = ({ distanceM }: TimedHalt): number =>
    floorIndex(line.length, (i) => distancesM[i], distanceM);
  const isWhole = halts.some((halt) => !placeOf(halt, story));
  const held = line.length > 0 ? halts.map(indexAt).filter((index) => isWhole || reaches(line[index])) : [];
  if (held.length === 0) return { line: [], distancesM: [] };
  let [first, last] = isWhole ? [0, line.length - 1] : [Math.min(...held), Math.max(...held)];
  while (first > 0 && reaches(line[first])) first--;
  while (last < line.length - 1 && reaches(line[last])) last++;
  const part = line.slice(first, last + 1);
  // The whole of a journey round the world does not fit on one copy of it.
  const points = isWhole && !halts[0].inCity ? part.map(toPlane) : part.map(toLocal);
  return {
    line: points.flatMap(({ east, north }) => [east, north]),
    distancesM: distancesM.slice(first, last + 1),
  };
}
