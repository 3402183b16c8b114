// OpenStreetMap gives a square only its outline. The ways across it are made here, as a visibility graph.
import { rectHolds } from '../../geo/clip.ts';
import type { LocalFrame } from '../../geo/frame.ts';
import { rectOf } from '../../geo/polygon.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import { rounded } from '../../geo/rounded.ts';
import type { Local, LonLat } from '../../geo/types.ts';
import type { Street } from '../../tiles/format.ts';
import { allowedDirections, isHidden } from '../access.ts';
import { gapM } from '../line.ts';
import { Square, leftOf, type Corner } from './square.ts';

/** The crossings grow with the square of these. */
const MAX_ENTRANCES = 40;
const MAX_CORNERS = 40;
/** Between the lesser entrances: along an edge shared with another square, or a way that runs across. */
const MIN_ENTRANCE_GAP_M = 10;

/** A point of a square where its crossings meet: a street's node, or a corner to go round. */
export interface Gate extends Local {
  node: number;
  at: LonLat;
  corner?: Corner;
}

export interface GatedSquare {
  square: Square;
  gates: Gate[];
}

export function crossSquares(
  streets: readonly Street[],
  frame: LocalFrame,
): { squares: RectIndex<GatedSquare>; crossings: Street[] } {
  const squares = new RectIndex(
    streets
      .filter(
        (street) =>
          street.obstacles && !isHidden(street.tags) && allowedDirections(crossingTags(street), 'foot'),
      )
      .map((street): GatedSquare => ({ square: new Square(street, frame), gates: [] })),
    ({ square }) => square.rect,
  );
  findEntrances(streets, squares, frame);

  const crossings: Street[] = [];
  let corners = 0;
  for (const { square, gates } of squares.items) {
    if (gates.length === 0) continue;
    for (const corner of square.corners().slice(0, MAX_CORNERS)) {
      const at = rounded(frame.toLonLat(corner));
      // Halves, which no street's node has.
      gates.push({ ...frame.toLocal(at), at, node: corners++ + 0.5, corner });
    }
    const tags = crossingTags(square.street);
    gates.forEach((from, i) => {
      for (const to of gates.slice(0, i)) {
        if (!grazes(from, to) || !grazes(to, from) || !square.sees(from, to)) continue;
        crossings.push({ id: square.street.id, tags, line: [from.at, to.at], nodes: [from.node, to.node] });
      }
    });
  }
  return { squares, crossings };
}

/** A bridge over a square, or a passage under it, does not lead onto it. */
export function onSameLevel({ tags: a }: Street, { tags: b }: Street): boolean {
  return !isHidden(a) && !isHidden(b) && (Number(a.layer) || 0) === (Number(b.layer) || 0);
}

function crossingTags({ tags: { area: _area, footway: _footway, ...tags } }: Street): Street['tags'] {
  return { highway: 'pedestrian', ...tags, motorcar: 'no' };
}

/** The nodes of other ways that lie on each square: those on its outline first, then those where a way ends. */
function findEntrances(streets: readonly Street[], squares: RectIndex<GatedSquare>, frame: LocalFrame): void {
  const found = new Map(squares.items.map((each) => [each, [] as (Gate & { rank: number })[]]));
  for (const street of found.size > 0 ? streets : []) {
    const points = street.line.map((at) => frame.toLocal(at));
    const near = squares.within(rectOf(points.map(({ east, north }) => [east, north])));
    if (near.length === 0 || !allowedDirections(street.tags, 'foot')) continue;
    street.line.forEach((at, i) => {
      const point = points[i];
      for (const each of near) {
        const { square } = each;
        if (street === square.street || !rectHolds(square.rect, point.east, point.north)) continue;
        const node = street.nodes[i];
        if (
          !(onSameLevel(street, square.street) || square.street.nodes.includes(node)) ||
          !square.holds(point)
        )
          continue;
        const isEnd = i === 0 || i === street.line.length - 1;
        const rank = street.obstacles ? 2 : square.isOnOutline(point) ? 0 : isEnd ? 1 : 3;
        found.get(each)!.push({ ...point, at, node, rank });
      }
    });
  }
  for (const [{ gates }, candidates] of found) {
    for (const gate of candidates.sort((a, b) => a.rank - b.rank)) {
      const repeats = (other: Gate): boolean =>
        other.node === gate.node || (gate.rank > 1 && gapM(other, gate) < MIN_ENTRANCE_GAP_M);
      if (gates.length < MAX_ENTRANCES && !gates.some(repeats)) gates.push(gate);
    }
  }
}

/** A way that heads into a corner, and not past it, is never the best. */
function grazes({ corner }: Gate, other: Local): boolean {
  return !corner || leftOf(other, corner, corner.before) > 0 === leftOf(other, corner, corner.after) > 0;
}
