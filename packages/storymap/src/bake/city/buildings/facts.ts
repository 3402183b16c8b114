import type { Tags } from '../../../base/tags.ts';
import type { LocalFrame } from '../../../geo/frame.ts';
import type { JsonWriter } from '../../writers/json-write.ts';
import { wholeHeight } from './settle-heights.ts';
import type { Building } from './types.ts';

/** Notes among mappers and leftovers of imports. */
const BOOKKEEPING = /^@|^(source|note|fixme|FIXME|created_by|check_date|attribution|import|tiger)($|[:_])/;

export function keptTags(tags: Tags): Tags {
  const kept: Tags = {};
  for (const key of Object.keys(tags)) if (!BOOKKEEPING.test(key)) kept[key] = tags[key];
  return kept;
}

/** A `BuildingFacts` up to its `outline`, without the closing brace. */
export function writeFacts(json: JsonWriter, building: Building, frame: LocalFrame): void {
  const { feature, centre, minHeightM, roof } = building.outline;
  const { heightM, estimated } = wholeHeight(building);
  const at = frame.toLonLat(centre);
  json.syntax('{"id":');
  json.value(feature.id);
  json.syntax(',"at":');
  json.roundedList(at, 1e6);
  json.syntax(',"properties":{');
  const { tags } = feature;
  for (const key of Object.keys(tags)) {
    if (BOOKKEEPING.test(key) || key === 'minHeight' || (estimated && key === 'heightEstimated')) continue;
    if (roof.estimated && key === 'roofEstimated') continue;
    if (tags[key] === undefined) continue;
    json.value(key);
    json.syntax(':');
    if (key === 'height') json.rounded(heightM, 100);
    else json.value(tags[key]);
    json.syntax(',');
  }
  if (tags.height === undefined) {
    json.syntax('"height":');
    json.rounded(heightM, 100);
    json.syntax(',');
  }
  if (roof.estimated) json.syntax('"roofEstimated":true,');
  json.syntax('"minHeight":');
  json.rounded(minHeightM, 100);
  json.syntax(estimated ? ',"heightEstimated":true}' : '}');
}

export function writeOutline(json: JsonWriter, { outline: { polygons } }: Building): void {
  json.syntax(',"outline":[');
  for (let i = 0; i < polygons.length; i++) {
    if (i > 0) json.syntax(',');
    json.roundedList(polygons[i][0], 10);
  }
  json.syntax(']');
}

export function round(value: number, stepsPerUnit: number): number {
  return Math.round(value * stepsPerUnit) / stepsPerUnit;
}
