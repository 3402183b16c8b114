import { readJson } from '../base/files.ts';
import { LocalFrame } from '../geo/frame.ts';
import { greatCircleM } from '../geo/great-circle.ts';
import type { RectIndex } from '../geo/rect-index.ts';
import { rounded } from '../geo/rounded.ts';
import type { Local, LonLat } from '../geo/types.ts';
import type { Street } from '../tiles/format.ts';
import type { City } from '../tiles/open-city.ts';
import { BACKWARD, FORWARD, allowedDirections, isCovered, type StreetMode } from './access.ts';
import { findIslands } from './islands.ts';
import { gapM, isOnPlane, withoutRepeats } from './line.ts';
import { matchTrack } from './match.ts';
import { Network, type Spot } from './network.ts';
import { TURN_M, costFactor, isPavement, isRim } from './routing/costs.ts';
import { crossSquares, onSameLevel, type Gate, type GatedSquare } from './routing/crossings.ts';
import { Router, type End } from './routing/router.ts';

/** A position further than this from any usable street is not on the streets. */
const REACH_M = 200;
/** But a long route to a peak or a headland gets as near as it can: within this share of its span, up to a limit. */
const LAST_STRETCH_SHARE = 0.2;
const MAX_LAST_STRETCH_M = 3000;
/** How much further away a real street may be and still win over an island, an enclosed way, or a pavement or rim. */
const ISLAND_HANDICAP_M = 80;
const ENCLOSED_HANDICAP_M = 60;
const EDGE_HANDICAP_M = 15;
/** Less street than this, reached only under a roof, is a courtyard. */
const MAX_COURTYARD_M = 800;
/** A position this close to a street was put on it, and merely rounded since. */
const ON_STREET_M = 0.05;
/** A point in a square this near a way takes the way. The gates of a bridge's deck may lie far past it. */
const BESIDE_WAY_M = 4;

export interface Snap {
  at: LonLat;
  /** How far the position moved. */
  offM: number;
  street: Street;
}

/** The network as one travel mode sees it. */
interface ModeView {
  open: Uint8Array;
  islands: Uint8Array;
  /** Covered, or reached only by covered ways. */
  enclosed: Uint8Array;
  router: Router;
}

/** Where a position meets the network: on a street's `spot`, or on the open ground of `squares`, or both. */
interface Foothold extends Snap {
  point: Local;
  spot?: Spot;
  squares: GatedSquare[];
}

/**
 * A baked city's streets, ready for snapping and routing.
 *
 * ```ts
 * const graph = await loadStreetGraph(await openCity(folder, story.city));
 * const rerouted = reroutePath(story, { graph });
 * ```
 */
export async function loadStreetGraph(city: City, signal?: AbortSignal): Promise<StreetGraph> {
  return new StreetGraph(await readJson<Street[]>(city.folder, city.index.streets, signal), city.frame);
}

/** Snaps positions to a city's streets and finds the best way between them. */
export class StreetGraph {
  readonly #frame: LocalFrame;
  readonly #network: Network;
  readonly #squares: RectIndex<GatedSquare>;
  readonly #views = new Map<StreetMode, ModeView>();

  constructor(streets: readonly Street[], frame?: LocalFrame) {
    this.#frame = frame ?? new LocalFrame(streets[0]?.line[0] ?? [0, 0]);
    const { squares, crossings } = crossSquares(streets, this.#frame);
    this.#squares = squares;
    this.#network = new Network(streets, this.#frame, crossings);
  }

  /** The nearest point of a street or square that `by` may use, if there is one within 200 m. */
  snap(at: LonLat, by: StreetMode): Snap | undefined {
    const foothold = this.#footholdFor(at, by);
    return foothold && { at: rounded(foothold.at), offM: foothold.offM, street: foothold.street };
  }

  /**
   * The best line along the streets and across squares, both ends included: short, with few turns.
   * An end off the street joins it straight.
   */
  route(from: LonLat, to: LonLat, by: StreetMode): LonLat[] | undefined {
    const reachM = Math.min(MAX_LAST_STRETCH_M, LAST_STRETCH_SHARE * greatCircleM(from, to));
    const footholdFor = (at: LonLat): Foothold | undefined =>
      this.#footholdFor(at, by) ?? (reachM > REACH_M ? this.#footholdFor(at, by, reachM) : undefined);
    const [start, goal] = [footholdFor(from), footholdFor(to)];
    if (!start || !goal) return undefined;
    const ends = [this.#endAt(start, by, 'start'), this.#endAt(goal, by, 'goal')] as const;
    const nodes = this.#view(by).router.run(...ends, this.#directCostM(start, goal, by));
    if (!nodes) return undefined;
    const entry = start.offM > ON_STREET_M ? start.at : from;
    const exit = goal.offM > ON_STREET_M ? goal.at : to;
    return withoutRepeats([from, entry, ...nodes.map((node) => this.#network.positions[node]), exit, to]);
  }

  /** A recorded track laid onto the streets. Where there is no street it keeps its own line. */
  match(track: readonly LonLat[], by: StreetMode): LonLat[] {
    // Whoever recorded it did go that way, so one-way signs do not count.
    const allowed = this.#view(by).open;
    const open = allowed.map((_, step) =>
      step >> 1 < this.#network.firstCrossing ? allowed[step] | allowed[step ^ 1] : 0,
    );
    return matchTrack(track, { network: this.#network, frame: this.#frame, open });
  }

  #footholdFor(at: LonLat, by: StreetMode, reachM = REACH_M): Foothold | undefined {
    if (!isOnPlane(this.#frame, at)) return undefined;
    const point = this.#frame.toLocal(at);
    const spot = this.#spotFor(point, by, reachM);
    const squares = spot && spot.offM <= BESIDE_WAY_M ? [] : this.#squaresAt(point, by, 'enclosed');
    if (squares.length > 0) return { at, point, offM: 0, street: squares[0].square.street, squares };
    if (!spot) return undefined;
    const street = this.#network.streetOf[spot.segment];
    return {
      at: rounded(this.#frame.toLonLat(spot)),
      point: spot,
      offM: spot.offM,
      street,
      spot,
      squares: this.#squaresAt(spot, by, 'islands').filter(({ square }) =>
        onSameLevel(street, square.street),
      ),
    };
  }

  /** The squares that hold a point, each with the gates in sight, if those lead on into town. */
  #squaresAt(point: Local, by: StreetMode, unless: 'islands' | 'enclosed'): GatedSquare[] {
    const { open, [unless]: cutOff } = this.#view(by);
    const { nodeById, firstStep, steps } = this.#network;
    const leadsOn = ({ node: id }: Gate): boolean => {
      const node = nodeById.get(id) ?? -1;
      return (
        node >= 0 &&
        steps.subarray(firstStep[node], firstStep[node + 1]).some((step) => open[step] && !cutOff[step >> 1])
      );
    };
    return (by === 'foot' ? this.#squares.near(point.east, point.north) : [])
      .filter(({ square }) => square.holds(point))
      .map(({ square, gates }) => ({
        square,
        gates: gates.filter((gate) => leadsOn(gate) && square.sees(point, gate)),
      }))
      .filter(({ gates }) => gates.length > 0);
  }

  #spotFor(point: Local, by: StreetMode, maxReachM: number): Spot | undefined {
    const { open, islands, enclosed } = this.#view(by);
    const usable = (segment: number): boolean => !!(open[2 * segment] | open[2 * segment + 1]);
    let best: Spot | undefined;
    let bestM = Infinity;
    for (const reachM of [25, maxReachM]) {
      for (const spot of this.#network.spotsNear(point, reachM, usable)) {
        const street = this.#network.streetOf[spot.segment];
        const isEdge = isPavement(street.tags) || isRim(street);
        const undrawnM = enclosed[spot.segment] ? ENCLOSED_HANDICAP_M : isEdge ? EDGE_HANDICAP_M : 0;
        const costM =
          spot.offM + (islands[spot.segment] ? ISLAND_HANDICAP_M : spot.offM > ON_STREET_M ? undrawnM : 0);
        if (costM < bestM) [best, bestM] = [spot, costM];
      }
      if (bestM <= reachM) break;
    }
    return best;
  }

  #endAt({ point, street, spot, squares }: Foothold, by: StreetMode, end: 'start' | 'goal'): End {
    const { open } = this.#view(by);
    const { nodeById, stepFrom } = this.#network;
    const alongStreet = (spot ? this.#network.endsOf(spot) : [])
      .filter(({ step, shareM }) => shareM === 0 || open[end === 'start' ? step ^ 1 : step])
      .map(({ step, shareM }) => ({ node: stepFrom[step], costM: shareM * costFactor(street, by) }));
    const acrossSquares = squares
      .flatMap(({ gates }) => gates)
      .map((gate) => ({ node: nodeById.get(gate.node)!, costM: gapM(point, gate) }));
    return { east: point.east, north: point.north, links: [...alongStreet, ...acrossSquares] };
  }

  /** Within one square, or along one segment. */
  #directCostM(start: Foothold, goal: Foothold, by: StreetMode): number {
    const directM = gapM(start.point, goal.point);
    const shared = start.squares.filter(({ square }) =>
      goal.squares.some((other) => other.square === square),
    );
    if (shared.some(({ square }) => square.sees(start.point, goal.point))) return directM;
    if (!start.spot || start.spot.segment !== goal.spot?.segment) return Infinity;
    const ahead = goal.spot.fraction - start.spot.fraction;
    const isOpen = ahead === 0 || this.#view(by).open[2 * start.spot.segment + (ahead > 0 ? 0 : 1)];
    return isOpen ? directM * costFactor(start.street, by) : Infinity;
  }

  #view(by: StreetMode): ModeView {
    let view = this.#views.get(by);
    if (!view) {
      const { streetOf, lengthM } = this.#network;
      const stepCostM = new Float64Array(2 * streetOf.length);
      let [directions, factor] = [0, 1];
      streetOf.forEach((street, segment) => {
        if (street.tags !== streetOf[segment - 1]?.tags) {
          [directions, factor] = [allowedDirections(street.tags, by), costFactor(street, by)];
        }
        stepCostM[2 * segment] = directions & FORWARD ? factor * lengthM[segment] : Infinity;
        stepCostM[2 * segment + 1] = directions & BACKWARD ? factor * lengthM[segment] : Infinity;
      });
      const open = new Uint8Array(stepCostM.length).map((_, step) => Number(stepCostM[step] < Infinity));
      const router = new Router(this.#network, stepCostM, TURN_M[by]);
      const outdoors = open.map((isOpen, step) => Number(isOpen && !isCovered(streetOf[step >> 1].tags)));
      const enclosed = findIslands(this.#network, outdoors, MAX_COURTYARD_M);
      view = { open, islands: findIslands(this.#network, open), enclosed, router };
      this.#views.set(by, view);
    }
    return view;
  }
}
