import { readJson } from '../base/files.ts';
import { LocalFrame } from '../geo/frame.ts';
import { rounded } from '../geo/rounded.ts';
import type { LonLat } from '../geo/types.ts';
import type { Street } from '../tiles/format.ts';
import type { City } from '../tiles/open-city.ts';
import { BACKWARD, FORWARD, allowedDirections, isHidden, type StreetMode } from './access.ts';
import { findIslands } from './islands.ts';
import { isOnPlane, withoutRepeats } from './line.ts';
import { matchTrack } from './match.ts';
import { Network, type Spot } from './network.ts';
import { Search } from './search.ts';

/** A position further than this from any usable street is not on the streets. */
const REACH_M = 200;
/** How much further away a real street may be and still win over an island, or over a tunnel. */
const ISLAND_HANDICAP_M = 80;
const HIDDEN_HANDICAP_M = 30;
/** A position this close to a street was put on it, and merely rounded since. */
const ON_STREET_M = 0.05;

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
  search: Search;
}

export async function loadStreetGraph(city: City, signal?: AbortSignal): Promise<StreetGraph> {
  return new StreetGraph(await readJson<Street[]>(city.folder, city.index.streets, signal), city.frame);
}

/** Snaps positions to a city's streets and finds the shortest way between them. */
export class StreetGraph {
  readonly #frame: LocalFrame;
  readonly #network: Network;
  readonly #views = new Map<StreetMode, ModeView>();

  constructor(streets: readonly Street[], frame?: LocalFrame) {
    this.#frame = frame ?? new LocalFrame(streets[0]?.line[0] ?? [0, 0]);
    this.#network = new Network(streets, this.#frame);
  }

  /** The nearest point of a street that `by` may use, if there is one within 200 m. */
  snap(at: LonLat, by: StreetMode): Snap | undefined {
    const spot = this.#spotFor(at, by);
    return (
      spot && { at: this.#positionOf(spot), offM: spot.offM, street: this.#network.streetOf[spot.segment] }
    );
  }

  /** The shortest line along the streets, both ends included. An end off the street joins it straight. */
  route(from: LonLat, to: LonLat, by: StreetMode): LonLat[] | undefined {
    const start = this.#spotFor(from, by);
    const goal = this.#spotFor(to, by);
    if (!start || !goal) return undefined;
    const { search } = this.#view(by);
    search.run(start, goal);
    const arrival = search.arrivalAt(goal);
    if (arrival.lengthM === Infinity) return undefined;
    const entry = start.offM > ON_STREET_M ? this.#positionOf(start) : from;
    const exit = goal.offM > ON_STREET_M ? this.#positionOf(goal) : to;
    const passed = search.nodesTo(arrival).map((node) => this.#network.positions[node]);
    return withoutRepeats([from, entry, ...passed, exit, to]);
  }

  /** A recorded track laid onto the streets. Where there is no street it keeps its own line. */
  match(track: readonly LonLat[], by: StreetMode): LonLat[] {
    // Whoever recorded it did go that way, so one-way signs do not count.
    const allowed = this.#view(by).open;
    const open = allowed.map((_, step) => allowed[step] | allowed[step ^ 1]);
    return matchTrack(track, { network: this.#network, frame: this.#frame, open });
  }

  #spotFor(at: LonLat, by: StreetMode): Spot | undefined {
    if (!isOnPlane(this.#frame, at)) return undefined;
    const { open, islands } = this.#view(by);
    const point = this.#frame.toLocal(at);
    const usable = (segment: number): boolean => !!(open[2 * segment] | open[2 * segment + 1]);
    let best: Spot | undefined;
    let bestM = Infinity;
    for (const reachM of [25, REACH_M]) {
      for (const spot of this.#network.spotsNear(point, reachM, usable)) {
        const hidden = spot.offM > ON_STREET_M && isHidden(this.#network.streetOf[spot.segment].tags);
        const costM =
          spot.offM + islands[spot.segment] * ISLAND_HANDICAP_M + (hidden ? HIDDEN_HANDICAP_M : 0);
        if (costM < bestM) [best, bestM] = [spot, costM];
      }
      if (bestM <= reachM) break;
    }
    return best;
  }

  #positionOf(spot: Spot): LonLat {
    return rounded(this.#frame.toLonLat(spot));
  }

  #view(by: StreetMode): ModeView {
    let view = this.#views.get(by);
    if (!view) {
      const { streetOf } = this.#network;
      const open = new Uint8Array(2 * streetOf.length);
      let directions = 0;
      streetOf.forEach((street, segment) => {
        if (street !== streetOf[segment - 1]) directions = allowedDirections(street.tags, by);
        open[2 * segment] = directions & FORWARD ? 1 : 0;
        open[2 * segment + 1] = directions & BACKWARD ? 1 : 0;
      });
      view = { open, islands: findIslands(this.#network, open), search: new Search(this.#network, open) };
      this.#views.set(by, view);
    }
    return view;
  }
}
