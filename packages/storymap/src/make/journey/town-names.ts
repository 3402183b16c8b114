import { bboxCentre, longestSideM } from '../../geo/bbox.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Story } from '../../story/schema.ts';
import type { EarthLabel } from '../../tiles/earth/format.ts';
import { WORLD_MAX_ZOOM, tilesAround } from '../../tiles/earth/ground.ts';
import { createEarth } from '../../tiles/earth/open-earth.ts';
import { openWorld } from '../../tiles/earth/world-folder.ts';
import { freeCityId, idsOf, type PlannedCity } from './clusters.ts';

/** How far a town reaches from its label: the least known, and the best. */
const REACH_M = { least: 2500, most: 10_000 };

/** Planned cities named after the towns that they lie in. Those in no town keep the name of their first stop. */
export async function namedAfterTowns(planned: PlannedCity[], story: Story): Promise<PlannedCity[]> {
  if (planned.length === 0) return planned;
  const townAt = await townFinder(story.lang);
  const taken = idsOf(story);
  const named: PlannedCity[] = [];
  for (const city of planned) {
    const name = (await townAt(bboxCentre(city.bbox), longestSideM(city.bbox) / 4)) ?? city.name;
    named.push({ ...city, name, id: freeCityId(name, taken) });
  }
  return named;
}

/** What finds the best-known town of the bundled world that reaches to within `slackM` of a point. */
export async function townFinder(
  lang: string,
): Promise<(point: LonLat, slackM?: number) => Promise<string | undefined>> {
  const earth = createEarth([await openWorld()], { lang });
  return async (point, slackM = 0) => {
    const tiles = tilesAround(point, REACH_M.most, WORLD_MAX_ZOOM).map((tile) =>
      earth.read(earth.nearest(tile)),
    );
    const reaches = ({ kind, at, minZoom }: EarthLabel): boolean =>
      /^(capital|city|town|village)$/.test(kind) &&
      greatCircleM(at, point) - slackM < (minZoom <= WORLD_MAX_ZOOM ? REACH_M.most : REACH_M.least);
    const towns = (await Promise.all(tiles)).flatMap(({ labels }) => labels.filter(reaches));
    return towns.toSorted((a, b) => a.minZoom - b.minZoom)[0]?.text;
  };
}
