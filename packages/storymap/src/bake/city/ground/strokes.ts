import { joinLines, pointAlong, pointKey, segmentLengthM, type Line } from '../../../geo/polyline.ts';
import type { Pieces } from './pieces.ts';
import type { Way } from './plan.ts';
import { isBesideStreet, type WayStyle } from './styles.ts';

const PROBE_M = 5;

/** Ways of one style, joined end to end. */
export interface Stroke extends WayStyle {
  line: Line;
  /** An end is left square where something covers it or carries on from it. */
  roundStart: boolean;
  roundEnd: boolean;
}

/** The lines to draw on the ground. Long ones need fewer ends, and simplify better. */
export function buildStrokes(ways: Way[], waters: Pieces): Stroke[] {
  const groups = new Map<string, { style: Way; lines: Line[] }>();
  const coverM = new Map<number, number>();
  for (const way of ways) {
    if (way.level !== 'ground') {
      for (const i of [0, way.line.length - 2]) coverM.set(pointKey(way.line, i), way.widthM * 1.5);
    } else if (way.surface !== 'footway' || !isBesideStreet(way.tags)) {
      const key = `${way.surface} ${way.widthM} ${way.reachM}`;
      if (!groups.has(key)) groups.set(key, { style: way, lines: [] });
      groups.get(key)!.lines.push(...(way.surface === 'water' ? overLand(way.line, waters) : [way.line]));
    }
  }
  const strokes = [...groups.values()].flatMap(({ style: { surface, layer, widthM, reachM }, lines }) =>
    joinLines(lines).map((line) => ({
      surface,
      layer,
      widthM,
      reachM,
      line,
      roundStart: false,
      roundEnd: false,
    })),
  );
  const rounded = strokes.filter(({ surface, widthM }) => widthM > 2.5 && surface !== 'pier');
  for (const { line, widthM } of rounded) {
    for (let i = 2; i < line.length - 2; i += 2) {
      const key = pointKey(line, i);
      coverM.set(key, Math.max(widthM, coverM.get(key) ?? 0));
    }
  }
  for (const stroke of rounded) {
    const isBare = (i: number): boolean => (coverM.get(pointKey(stroke.line, i)) ?? 0) < stroke.widthM * 0.7;
    stroke.roundStart = isBare(0);
    stroke.roundEnd = isBare(stroke.line.length - 2);
  }
  return strokes;
}

/** Where a river's banks are mapped, its line would only spill over them: its width is a guess. */
function overLand(line: Line, waters: Pieces): Line[] {
  const stretches: Line[] = [];
  let open: Line | undefined;
  for (let i = 2; i < line.length; i += 2) {
    const step = line.slice(i - 2, i + 2);
    const lengthM = segmentLengthM(line, i);
    const count = Math.ceil(lengthM / PROBE_M);
    const probes = Array.from({ length: count }, (_, n) => pointAlong(step, ((n + 0.5) * lengthM) / count));
    if (probes.every(({ east, north }) => waters.contains(east, north))) open = undefined;
    else if (open) open.push(line[i], line[i + 1]);
    else stretches.push((open = step));
  }
  return stretches;
}
