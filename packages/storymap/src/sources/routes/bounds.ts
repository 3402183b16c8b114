import { StorymapError } from '../../base/errors.ts';
import { bboxCentre, bboxContains, bboxOf } from '../../geo/bbox.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import type { ImportedRoute } from './types.ts';

/** The box around a route's lines and stops, with no margin. */
export function routeBbox(route: ImportedRoute): Bbox {
  return bboxOf(positionsOf(route))!;
}

/** Refuses a route that lies wholly off the map, naming the likely cause. Returns warnings about parts that do. */
export function checkRouteOnMap(route: ImportedRoute, map: Bbox): string[] {
  const positions = positionsOf(route);
  const isOutside = (at: LonLat): boolean => !bboxContains(map, at);
  const looksSwapped = ([lon, lat]: LonLat): boolean => bboxContains(map, [lat, lon]);
  if (positions.every(isOutside)) {
    const show = ([lon, lat]: LonLat): string => `latitude ${lat.toFixed(4)}, longitude ${lon.toFixed(4)}`;
    const [cause, advice] = positions.some(looksSwapped)
      ? [
          'has latitude and longitude that look swapped',
          'Exchange them; in GeoJSON and KML, longitude comes first.',
        ]
      : ['lies outside the map data', 'Use map data that covers the route.'];
    throw new StorymapError(
      `${route.name} ${cause}: it starts at ${show(positions[0])}, and the map is around ${show(bboxCentre(map))}. ${advice}`,
    );
  }

  const warnings = route.stops.flatMap(({ at, title }, i) => {
    if (!at || !isOutside(at)) return [];
    const hint = looksSwapped(at) ? ': its latitude and longitude look swapped' : '';
    return [`${route.name}: the stop ${title ? `"${title}"` : i + 1} lies outside the map data${hint}.`];
  });
  if (warnings.length > 5)
    warnings.splice(5, Infinity, `${route.name}: so do ${warnings.length - 5} more stops.`);
  const points = route.lines.flat();
  const outside = points.filter(isOutside).length;
  if (outside > 0) {
    const percent = Math.ceil((100 * outside) / points.length);
    warnings.push(`${route.name}: ${percent} % of the route's points lie outside the map data.`);
  }
  return warnings;
}

export function positionsOf({ lines, stops }: ImportedRoute): LonLat[] {
  return [...lines.flat(), ...stops.flatMap(({ at }) => (at ? [at] : []))];
}
