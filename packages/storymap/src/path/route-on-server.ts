import { StorymapError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import type { TaskOptions } from '../base/task.ts';
import { LocalFrame } from '../geo/frame.ts';
import { toLine } from '../geo/polyline.ts';
import { rounded } from '../geo/rounded.ts';
import { simplifyLine } from '../geo/simplify.ts';
import type { LonLat } from '../geo/types.ts';
import { fetchRoad } from '../sources/services/osrm.ts';
import type { Story } from '../story/schema.ts';
import { followsStreets } from './access.ts';
import { withLeg, withWaypoints } from './legs.ts';
import { withoutRepeats } from './line.ts';

/** Well within a road's width, and it halves the points that readers download. */
const TOLERANCE_M = 2;
/** So few that they lie on one plane. */
const POINTS_AT_A_TIME = 500;

export interface ServerOptions extends TaskOptions {
  /** The address of an OSRM server, in which `{mode}` stands for foot, bike or car. FOSSGIS's by default. */
  server?: string;
}

/**
 * Asks an OSRM server for each leg that is `unrouted`. That tells it where those legs start and end, so
 * call this only once the user has agreed. A failure keeps the legs routed so far, and is a warning.
 */
export async function routeOnServer(
  story: Story,
  options: ServerOptions = {},
): Promise<{ story: Story; warnings: string[] }> {
  const waypoints = [...story.path.waypoints];
  const wanted = waypoints.flatMap(({ by, unrouted }, i) =>
    i > 0 && unrouted && followsStreets(by) ? [{ i, by }] : [],
  );
  const warnings: string[] = [];
  let points = waypoints.reduce((sum, { leg }) => sum + (leg?.length ?? 1), 0);
  let changed = false;
  for (const [done, { i, by }] of wanted.entries()) {
    options.onProgress?.({ step: 'Asking for roads', fraction: done / wanted.length });
    const [from, to] = [waypoints[i - 1].at, waypoints[i].at];
    try {
      const road = await fetchRoad([from, to], by, options);
      if (!road) {
        warnings.push(`The router knows no road from waypoint ${i} to ${i + 1}. Go by sea or air instead.`);
        continue;
      }
      const leg = withoutRepeats([from, ...simplified(road), to]);
      points += leg.length;
      if (points > LIMITS.pathPoints) throw new StorymapError('The path has no room for more points.');
      waypoints[i] = withLeg(waypoints[i], { by, leg });
      changed = true;
    } catch (error) {
      if (!(error instanceof StorymapError)) throw error;
      warnings.push(`${error.message} Legs that still go straight: ${wanted.length - done}.`);
      break;
    }
  }
  return { story: changed ? withWaypoints(story, waypoints) : story, warnings };
}

function simplified(road: LonLat[]): LonLat[] {
  const kept: LonLat[] = [];
  for (let start = 0; start < road.length; start += POINTS_AT_A_TIME) {
    const frame = new LocalFrame(road[start]);
    const line = simplifyLine(toLine(road.slice(start, start + POINTS_AT_A_TIME), frame), TOLERANCE_M);
    for (let i = 0; i < line.length; i += 2)
      kept.push(rounded(frame.toLonLat({ east: line[i], north: line[i + 1] })));
  }
  return kept;
}
