import { clamp } from '../base/maths.ts';
import { rectOf } from '../geo/polygon.ts';
import type { Story } from '../story/schema.ts';
import type { PlaceKind } from '../tiles/format.ts';
import { nameIn } from '../tiles/name-in.ts';
import { longMoves } from '../timeline/long-move.ts';
import { pointAt } from '../timeline/route.ts';
import { createTimeline } from '../timeline/timeline.ts';
import { describeViews, placeFinder } from './describe.ts';
import { drawSheet, type SheetContent } from './flat-sheet.ts';
import type { Html } from './html.ts';
import { localeOf } from './locale.ts';
import { drawPlan, Sheet } from './plan.ts';
import type { Surroundings } from './surroundings.ts';

/** Each list has an entry for the cover, each chapter and the closing overview. */
export interface FlatMaps {
  maps: Html[];
  descriptions: string[];
  /** Screens of scrolling that the way to it deserves. */
  screens: number[];
  lengthM: number;
}

/** A browser copies the drawing for each map, so a long story gets a plainer one. */
export const POINTS_IN_ALL_MAPS = 600_000;
const PLAN_POINTS = { least: 400, most: 5000 };
const LABELLED_KINDS: PlaceKind[] = ['landmark', 'water', 'park'];
const LONG_MOVE_SCREENS = 3.5;

/** A small SVG map for each view of a one-city story. Their size together is linear in the chapters. */
export function renderFlatMaps(story: Story, around: Surroundings): FlatMaps {
  const { frame, flatMap, places = [], attribution } = around;
  const timeline = createTimeline(story, { frame });
  const { route, stops } = timeline;
  const targets = story.chapters.map(({ camera }) => camera?.target && frame.toLocal(camera.target));
  const namesNear = placeFinder(places, frame, localeOf(story.lang));
  const descriptions = describeViews(story, timeline, (index) => {
    const middle =
      targets[index] ?? (story.chapters[index].waypoint && pointAt(route, stops[index].distanceM));
    return { names: middle ? namesNear(middle) : [] };
  });
  const looked = targets.flatMap((target) => (target ? [target.east, target.north] : []));
  const line = Array.from(route.points).filter((_, i) => i % 3 < 2);
  const content = line.length ? line : looked;
  const sheet = new Sheet(content.length ? rectOf([content]) : (around.extent ?? rectOf([[0, 0]])));

  const mostPoints = clamp(POINTS_IN_ALL_MAPS / descriptions.length, PLAN_POINTS.least, PLAN_POINTS.most);
  const plan = flatMap && drawPlan(flatMap, sheet, mostPoints);
  const names = landmarksOf(around, story.lang);
  const { distancesM, lengthM } = route;
  const draw = drawSheet(story, stops, {
    id: '',
    sheet,
    plan,
    line,
    distancesM,
    names,
    attribution,
    mostPoints,
  });
  const maps = [0, ...stops.map(({ distanceM }) => distanceM), lengthM].map((distanceM, step) =>
    draw({ distanceM, target: targets[step - 1], description: descriptions[step] }),
  );
  const screens = [false, ...longMoves(timeline)].map((isLong) => (isLong ? LONG_MOVE_SCREENS : 0));
  return { maps, descriptions, screens, lengthM };
}

export function landmarksOf({ places = [], frame }: Surroundings, lang: string): SheetContent['names'] {
  return places
    .filter(({ kind }) => LABELLED_KINDS.includes(kind))
    .sort((a, b) => b.importance - a.importance)
    .map((place) => ({
      text: nameIn(place, lang),
      importance: place.importance,
      ...frame.toLocal(place.at),
    }));
}
