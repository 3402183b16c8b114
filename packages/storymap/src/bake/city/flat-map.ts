import { clipLine, clipPolygon } from '../../geo/clip.ts';
import { joinLines, type Line } from '../../geo/polyline.ts';
import { simplifyLine } from '../../geo/simplify.ts';
import type { FlatMap } from '../../tiles/format.ts';
import type { BakeContext } from '../types.ts';
import type { CityGround } from './ground/ground.ts';
import type { Way } from './ground/plan.ts';
import { ribbon } from './ground/ribbon.ts';

/** The plan of a city, simplified by more the larger the city is. */
export function buildFlatMap({ extent }: BakeContext, { plan, strokes }: CityGround): FlatMap {
  const spanM = Math.max(extent.maxEast - extent.minEast, extent.maxNorth - extent.minNorth);
  const toleranceM = Math.max(2, spanM / 2000);
  const whole = (line: Line): Line => line.map((metres) => Math.round(metres) || 0);

  const polygons = (layer: string, leastM2: number): number[][][] =>
    plan.areas
      .filter((area) => area.layer === layer && area.surface !== 'farmland' && area.areaM2 >= leastM2)
      .flatMap(({ polygon }) => clipPolygon(polygon, extent, toleranceM))
      .map((polygon) => polygon.map(whole));
  const lines = (wanted: (way: Way) => boolean): Line[] =>
    joinLines(plan.ways.filter((way) => way.level !== 'tunnel' && wanted(way)).map(({ line }) => line))
      .flatMap((line) => clipLine(simplifyLine(line, toleranceM), extent))
      .map(whole);

  const rivers = strokes
    .filter(({ layer, widthM }) => layer === 'water' && widthM >= 6)
    .flatMap(({ line, widthM }) =>
      clipLine(simplifyLine(line, toleranceM), extent).map((stretch) => [whole(outline(stretch, widthM))]),
    );
  return {
    water: polygons('water', 50 * toleranceM ** 2).concat(rivers),
    green: polygons('green', 250 * toleranceM ** 2),
    mainRoads: lines(({ surface }) => surface === 'mainRoad'),
    streets: lines(({ layer, surface, reachM }) => layer === 'road' && surface !== 'mainRoad' && reachM >= 4),
  };
}

/** Up one bank and down the other. With no tolerance to meet, a ribbon's points are all left-right pairs. */
function outline(line: Line, widthM: number): Line {
  const { points } = ribbon(line, { widthM, toleranceM: Infinity });
  const ring: Line = [];
  for (let i = 2; i < points.length; i += 4) ring.push(points[i], points[i + 1]);
  for (let i = points.length - 4; i >= 0; i -= 4) ring.push(points[i], points[i + 1]);
  return ring;
}
