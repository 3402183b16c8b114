import { alongGreatCircle, greatCircleM } from '../../geo/great-circle.ts';
import { toMercator } from '../../geo/mercator.ts';
import { polygonContains } from '../../geo/polygon.ts';
import type { LonLat } from '../../geo/types.ts';
import type { StreetGraph } from '../../path/graph.ts';
import { modeForLeg } from '../../path/modes.ts';
import type { ImportedRoute, RouteStop } from '../../sources/routes/types.ts';
import { TILE_EXTENT } from '../../tiles/earth/format.ts';
import { tilesAround, WORLD_MAX_ZOOM } from '../../tiles/earth/ground.ts';
import { createEarth, type Earth } from '../../tiles/earth/open-earth.ts';
import { openWorld } from '../../tiles/earth/world-folder.ts';

const SAMPLES = 20;
const MIN_WATER_SHARE = 0.4;
const MAX_FERRY_M = 150_000;

/** Where a car with no road to follow would be drawn across open water, the stop is reached by sea or by air. */
export async function withSeaLegs(
  route: ImportedRoute,
  graph: StreetGraph,
  signal?: AbortSignal,
): Promise<ImportedRoute> {
  let earth: Earth | undefined;
  let from: LonLat | undefined;
  const stops: RouteStop[] = [];
  for (const stop of route.stops) {
    let { by } = stop;
    const to = stop.at;
    if (
      from &&
      to &&
      !by &&
      route.lines.length === 0 &&
      modeForLeg(from, to) === 'car' &&
      !graph.route(from, to, 'car')
    ) {
      earth ??= createEarth([await openWorld(signal)], { signal });
      if ((await waterShare(earth, from, to)) >= MIN_WATER_SHARE)
        by = greatCircleM(from, to) <= MAX_FERRY_M ? 'sea' : 'air';
    }
    stops.push(by ? { ...stop, by } : stop);
    from = to ?? from;
  }
  return { ...route, stops };
}

async function waterShare(earth: Earth, from: LonLat, to: LonLat): Promise<number> {
  let wet = 0;
  for (let i = 0; i < SAMPLES; i++) {
    const at = alongGreatCircle(from, to, (i + 0.5) / SAMPLES);
    const [id] = tilesAround(at, 0, WORLD_MAX_ZOOM).map(earth.nearest);
    if (!id) continue;
    const [x, y] = toMercator(at).map((share) => ((share * 2 ** id.zoom) % 1) * TILE_EXTENT);
    if (polygonContains((await earth.read(id)).areas.water ?? [], x, y)) wet++;
  }
  return wet / SAMPLES;
}
