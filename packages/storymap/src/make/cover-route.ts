import { frameCity } from '../bake/city/bake-extent.ts';
import { streetsOfMap } from '../bake/city/streets.ts';
import { LIMITS } from '../base/limits.ts';
import { bboxContains, bboxOf, bboxSizeM, growBbox, padBbox } from '../geo/bbox.ts';
import type { Bbox, LonLat } from '../geo/types.ts';
import { StreetGraph } from '../path/graph.ts';
import type { MapData } from '../sources/types.ts';

/** Ground beyond a route that leaves the buildings behind, so that it does not end in the edge's haze. */
const MARGIN_M = 500;

/** All the streets of an extract of any size, unbaked. */
export function graphOfMap(data: MapData): StreetGraph {
  return new StreetGraph(streetsOfMap(data.features));
}

/**
 * The box of a city that holds both its buildings and those `positions` that the data covers, as far
 * as a city may reach. Nothing, if the buildings' own box will do.
 */
export function boxCovering(data: MapData, positions: readonly LonLat[]): Bbox | undefined {
  const span = frameCity(data, undefined, []).bbox;
  const outside = positions.filter((at) => !bboxContains(span, at));
  if (outside.length === 0) return undefined;
  // A declared box may be missing or a country's whole sea, so the streets have the say.
  const streets = bboxOf(
    data.features.flatMap(({ tags, geometry }) =>
      tags.highway && geometry.type === 'MultiLineString' ? geometry.coordinates.flat() : [],
    ),
  );
  const mapped = streets && padBbox(streets, MARGIN_M);
  let box = span;
  for (const at of outside) {
    if (!mapped || !bboxContains(mapped, at)) continue;
    const [west, south, east, north] = padBbox([...at, ...at], MARGIN_M);
    const wider: Bbox = [...box];
    growBbox(wider, west, south);
    growBbox(wider, east, north);
    const { widthM, heightM } = bboxSizeM(wider);
    if (Math.max(widthM, heightM) < LIMITS.cityWidthM - 1) box = wider;
  }
  return box === span ? undefined : (box.map((degrees) => Number(degrees.toFixed(7))) as Bbox);
}
