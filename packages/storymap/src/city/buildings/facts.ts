import type { LocalFrame } from '../../geo/frame.ts';
import type { Tags } from '../../sources/types.ts';
import type { BuildingFacts } from '../../tiles/format.ts';
import { wholeHeight } from './settle-heights.ts';
import type { Building } from './types.ts';

/** Notes among mappers and leftovers of imports. */
const BOOKKEEPING = /^@|^(source|note|fixme|FIXME|created_by|check_date|attribution|import|tiger)($|[:_])/;

export function keptTags(tags: Tags): Tags {
  const kept: Tags = {};
  for (const key of Object.keys(tags)) if (!BOOKKEEPING.test(key)) kept[key] = tags[key];
  return kept;
}

export function factsOf(building: Building, frame: LocalFrame): BuildingFacts {
  const { feature, centre, minHeightM } = building.outline;
  const { heightM, estimated } = wholeHeight(building);
  const [lon, lat] = frame.toLonLat(centre);
  const properties: BuildingFacts['properties'] = keptTags(feature.tags);
  properties.height = round(heightM, 100);
  properties.minHeight = round(minHeightM, 100);
  if (estimated) properties.heightEstimated = true;
  return { id: feature.id, at: [round(lon, 1e6), round(lat, 1e6)], properties };
}

export function outlineOf({ outline }: Building): number[][] {
  return outline.polygons.map(([outer]) => outer.map((metres) => round(metres, 10)));
}

export function round(value: number, stepsPerUnit: number): number {
  return Math.round(value * stepsPerUnit) / stepsPerUnit;
}
