import { closeAlongRect, edgePosition, nestRings, rectRing } from '../../../geo/clip.ts';
import { ringAreaM2, type Polygon, type Ring } from '../../../geo/polygon.ts';
import { isClosed, lineLengthM, type Line } from '../../../geo/polyline.ts';
import type { Rect } from '../../../geo/types.ts';

/** From lines with the water on their left, each closed or running from edge to edge. */
export function enclose(shores: Line[], rect: Rect): Polygon[] {
  const rings: Ring[] = shores.filter(isClosed).map((line) => line.slice(0, -2));
  const chains = alternating(
    shores.filter((line) => !isClosed(line)),
    rect,
  );
  if (chains.length > 0) return nestRings(rings.concat(closeAlongRect(chains, rect)));
  const largest = rings.map(ringAreaM2).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
  return nestRings(largest < 0 ? [...rings, rectRing(rect)] : rings);
}

/** Round the edge, shores must take turns to come in and go out. Drops the shortest that break the turn. */
function alternating(chains: Line[], rect: Rect): Line[] {
  for (let kept = chains; ;) {
    const ends = kept
      .flatMap((chain) => [
        { chain, enters: true, at: edgePosition(rect, chain[0], chain[1]) },
        { chain, enters: false, at: edgePosition(rect, chain[chain.length - 2], chain[chain.length - 1]) },
      ])
      .sort((a, b) => a.at - b.at);
    const clashing = ends.flatMap((end, i) => {
      const before = ends.at(i - 1)!;
      return end.enters === before.enters ? [before.chain, end.chain] : [];
    });
    if (clashing.length === 0) return kept;
    const shortest = clashing.reduce((a, b) => (lineLengthM(b) < lineLengthM(a) ? b : a));
    kept = kept.filter((chain) => chain !== shortest);
  }
}
