import { clipLine, padRect } from '../../../../geo/clip.ts';
// A deck is built along a way. Where an outline has none, or one that stops short, this supplies it.
import { polygonAreaM2, polygonContains, rectOf } from '../../../../geo/polygon.ts';
import { distanceToLineM, type Line } from '../../../../geo/polyline.ts';
import { RectIndex } from '../../../../geo/rect-index.ts';
import type { Rect } from '../../../../geo/types.ts';
import { boxAreaM2, lengthOf, spanOf, tightestBox } from '../../buildings/plan.ts';
import type { Pieces } from '../pieces.ts';
import { MARGIN_M, type Way } from '../plan.ts';
import type { Site } from './sites.ts';

const MIN_LENGTH_M = 20;
const MAX_SHORTFALL_M = 80;

export function withMissingWays(ways: Way[], outlines: Site[], waters: Pieces, extent: Rect): Way[] {
  if (outlines.length === 0) return ways;
  const index = new RectIndex(ways, ({ line }) => rectOf([line]));
  const longer = new Map<Way, Way>();
  const added: Way[] = [];
  for (const { outline, tags } of outlines) {
    const [ring] = outline!;
    const near = index.within(rectOf([ring])).filter(({ layer }) => layer === 'road' || layer === 'rail');
    const onward = (way: Way, end: number, before: number): Line => {
      const [east, north] = way.line.slice(end, end + 2);
      const stepM = Math.hypot(east - way.line[before], north - way.line[before + 1]);
      const ahead = spanOf(ring, (east - way.line[before]) / stepM, (north - way.line[before + 1]) / stepM);
      const restM = ahead.toM - east * ahead.east - north * ahead.north;
      const isAdrift =
        restM < MAX_SHORTFALL_M &&
        polygonContains(outline!, east - ahead.east, north - ahead.north) &&
        waters.contains(east, north) &&
        near.every((other) => other === way || distanceToLineM(other.line, east, north) > 0.1);
      return isAdrift && restM > 2 ? [east + ahead.east * restM, north + ahead.north * restM] : [];
    };
    for (const way of near.filter(({ level, tags: own }) => level === 'bridge' && own.highway !== 'steps')) {
      const last = way.line.length - 2;
      const line = [...onward(way, 0, 2), ...way.line, ...onward(way, last, last - 2)];
      if (line.length > (longer.get(way) ?? way).line.length) longer.set(way, { ...way, line });
    }

    const [long, short] = tightestBox(ring);
    const isStrip = lengthOf(long) >= Math.max(MIN_LENGTH_M, lengthOf(short) * 2);
    // A way along it that is not tagged as a bridge still means that paths run on the ground there.
    const runsAlong = ({ line }: Way): boolean =>
      lengthOf(spanOf(line, long.east, long.north)) > lengthOf(long) / 2;
    if (!isStrip || polygonAreaM2([ring]) < 0.6 * boxAreaM2([long, short])) continue;
    if (near.some((way) => way.level === 'bridge' || runsAlong(way))) continue;
    const middleM = (short.fromM + short.toM) / 2;
    const axis = [long.fromM, long.toM].flatMap((alongM) => [
      alongM * long.east + middleM * short.east,
      alongM * long.north + middleM * short.north,
    ]);
    for (const line of clipLine(axis, padRect(extent, MARGIN_M)))
      added.push({
        id: '',
        tags,
        surface: 'pier',
        layer: 'area',
        widthM: lengthOf(short) / 2,
        reachM: 8,
        line,
        level: 'bridge',
      });
  }
  return [...ways.map((way) => longer.get(way) ?? way), ...added];
}
