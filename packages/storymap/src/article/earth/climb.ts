import { alongGreatCircle, greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import { citiesOf } from '../../story/cities.ts';
import { legLine } from '../../story/leg-line.ts';
import type { Story } from '../../story/schema.ts';
import { loadGround } from '../../tiles/earth/ground.ts';
import { climbOf, isClimbed } from '../climb.ts';
import type { EarthMapSources } from './earth-maps.ts';

/** The ground of a region is coarser than a city's. */
const STEP_M = 60;
/** A longer way is seen from too high for its terrain to be known well. */
const MAX_LENGTH_M = 200_000;

/** The ascent of a trip that never leaves the ground, from its region. Nothing unless that has terrain all along. */
export async function loadRegionClimbM(
  story: Story,
  { earth, openCity }: EarthMapSources,
): Promise<number | undefined> {
  const { waypoints } = story.path;
  const legs = waypoints.slice(1);
  if (!earth || !story.region || legs.length === 0 || !legs.every(isClimbed)) return undefined;
  const steps = stepsAlong(legs.flatMap((to, i) => legLine(waypoints[i], to)));
  if (!steps) return undefined;
  for (const city of citiesOf(story)) {
    // The country around a city without terrain is lowered to meet it.
    if (!(await openCity?.(city))?.index.terrain) return undefined;
  }
  const groundM = await loadGround(
    earth,
    steps.map((at) => ({ at, radiusM: STEP_M })),
  );
  const heightsM = steps.flatMap((at) => groundM(at) ?? []);
  return heightsM.length === steps.length ? climbOf([heightsM]) : undefined;
}

function stepsAlong(line: LonLat[]): LonLat[] | undefined {
  const steps: LonLat[] = [];
  for (let i = 1, dueM = 0; i < line.length; i++) {
    const lengthM = greatCircleM(line[i - 1], line[i]);
    for (; dueM < lengthM; dueM += STEP_M) steps.push(alongGreatCircle(line[i - 1], line[i], dueM / lengthM));
    dueM -= lengthM;
    if (steps.length * STEP_M > MAX_LENGTH_M) return undefined;
  }
  return [...steps, line.at(-1)!];
}
