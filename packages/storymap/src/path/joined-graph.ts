import type { LonLat } from '../geo/types.ts';
import type { StreetMode } from './access.ts';
import { StreetGraph, type Snap } from './graph.ts';

/**
 * The streets of several cities or extracts as one `graph`. The first that has an answer gives it,
 * so a city goes before the region around it. A leg is routed within one of them, or not at all.
 */
export function joinGraphs(graphs: readonly StreetGraph[]): StreetGraph {
  return graphs.length === 1 ? graphs[0] : new JoinedGraph(graphs);
}

class JoinedGraph extends StreetGraph {
  readonly #graphs: readonly StreetGraph[];

  constructor(graphs: readonly StreetGraph[]) {
    super([]);
    this.#graphs = graphs;
  }

  override snap(at: LonLat, by: StreetMode): Snap | undefined {
    return this.#graphs.reduce<Snap | undefined>((snap, graph) => snap ?? graph.snap(at, by), undefined);
  }

  override route(from: LonLat, to: LonLat, by: StreetMode): LonLat[] | undefined {
    // A city must not lead to its edge and straight on, where the region has the road.
    const reached = (graph: StreetGraph): number => [from, to].filter((at) => graph.snap(at, by)).length;
    return this.#graphs
      .toSorted((a, b) => reached(b) - reached(a))
      .reduce<LonLat[] | undefined>((line, graph) => line ?? graph.route(from, to, by), undefined);
  }

  override match(track: readonly LonLat[], by: StreetMode): LonLat[] {
    return this.#graphs.reduceRight((line, graph) => graph.match(line, by), [...track]);
  }
}
