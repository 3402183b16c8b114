import { floorIndex, smoothstep } from '../../base/maths.ts';
import type { Chapter, Story } from '../../story/schema.ts';
import type { Stop } from '../../timeline/types.ts';

/** The share of a flight over which an overview goes or comes. */
const FADE_SHARE = 0.4;

export interface OverviewShare {
  /** How far the view is an overview, from 0 to 1. */
  route: number;
  /** The same, but 0 where a chapter shows pins of its own. */
  stops: number;
}

/** With `cuts` there is no fading: the view jumps halfway between two rests. */
export function overviewShareOf(
  story: Story,
  { stops, route }: { stops: readonly Stop[]; route: { lengthM: number } },
): (progress: number, cuts: boolean) => OverviewShare {
  const pins = new Set(story.layers?.filter(({ type }) => type === 'pins').map(({ id }) => id));
  const shareAt = (chapter?: Chapter): OverviewShare => ({
    route: Number(!chapter?.waypoint),
    stops: Number(!chapter?.waypoint && !chapter?.layers?.some((id) => pins.has(id))),
  });
  const rests = [
    { arrive: 0, leave: 0, distanceM: 0, ...shareAt() },
    ...stops.map((stop, i) => ({ ...stop, ...shareAt(story.chapters[i]) })),
    { arrive: 1, leave: 1, distanceM: route.lengthM, ...shareAt() },
  ];
  return (progress, cuts) => {
    const index = floorIndex(rests.length - 1, (i) => rests[i].arrive, progress);
    const [from, to] = [rests[index], rests[index + 1]];
    const t = (progress - from.leave) / (to.arrive - from.leave);
    const share = (key: keyof OverviewShare): number => {
      if (cuts) return (t < 0.5 ? from : to)[key];
      if (from[key] && to[key] && from.distanceM === to.distanceM) return 1;
      return from[key] * smoothstep(FADE_SHARE, 0, t) + to[key] * smoothstep(1 - FADE_SHARE, 1, t);
    };
    return { route: share('route'), stops: share('stops') };
  };
}
