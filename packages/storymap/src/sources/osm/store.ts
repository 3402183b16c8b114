import type { Bbox, LonLat } from '../../geo/types.ts';
import { numberOf } from '../json.ts';
import type { Tags } from '../types.ts';
import { isWanted, isWantedPoint } from './tags.ts';

/** A line's positions, with a gap wherever the source lacks one. */
export type Positions = (LonLat | undefined)[];

export interface OsmWay {
  id: number;
  refs: readonly number[];
  tags?: Tags;
  /** Positions that came with the way itself, as in Overpass's `out geom`. */
  positions?: Positions;
}

export interface OsmMember {
  type: string;
  ref: number;
  positions?: Positions;
}

export interface OsmRelation {
  id: number;
  members: OsmMember[];
  tags: Tags;
}

/** The elements of any number of OSM files, so that a way in one can use the nodes of another. */
export class OsmStore {
  readonly points = new Map<number, { id: number; tags: Tags }>();
  readonly ways = new Map<number, OsmWay>();
  readonly relations = new Map<number, OsmRelation>();
  readonly boxes: Bbox[] = [];
  /** Id, longitude and latitude of each node: millions of them would overflow a Map. */
  #nodes = new Float64Array(3 << 12);
  #nodeCount = 0;
  #sorted = true;
  #lastFound = 0;

  addNode(id: number, lon: number, lat: number, tags?: Tags): void {
    if (tags && isWantedPoint(tags)) this.points.set(id, { id, tags });
    if (!isPosition(lon, lat) || Number.isNaN(id)) return;
    const at = 3 * this.#nodeCount++;
    if (at === this.#nodes.length) {
      const grown = new Float64Array(at * 2);
      grown.set(this.#nodes);
      this.#nodes = grown;
    }
    if (at > 0 && id < this.#nodes[at - 3]) this.#sorted = false;
    this.#nodes[at] = id;
    this.#nodes[at + 1] = lon;
    this.#nodes[at + 2] = lat;
  }

  /** Overpass can list a way twice, once without tags, so a repeat only adds to what is known. */
  addWay(way: OsmWay): void {
    if (way.tags && !isWanted(way.tags)) way.tags = undefined;
    const known = this.ways.get(way.id);
    if (known) {
      way.tags ??= known.tags;
      if (way.refs.length === 0) way.refs = known.refs;
      if (countKnown(known.positions) > countKnown(way.positions)) way.positions = known.positions;
    }
    this.ways.set(way.id, way);
  }

  addRelation(relation: OsmRelation): void {
    const known = this.relations.get(relation.id);
    const tags = { ...known?.tags, ...relation.tags };
    const members = relation.members.length > 0 ? relation.members : (known?.members ?? []);
    for (const [i, member] of members.entries()) {
      const earlier = known?.members[i];
      if (earlier?.ref === member.ref && countKnown(earlier.positions) > countKnown(member.positions)) {
        member.positions = earlier.positions;
      }
    }
    this.relations.set(relation.id, { id: relation.id, members, tags });
  }

  addBox(box: Bbox): void {
    if (isBox(box)) this.boxes.push(box);
  }

  /** A box as OSM's XML and JSON write it. */
  addBounds({ minlon, minlat, maxlon, maxlat }: Record<string, unknown>): void {
    this.addBox([numberOf(minlon), numberOf(minlat), numberOf(maxlon), numberOf(maxlat)]);
  }

  positionsOf({ refs, positions }: OsmWay): Positions {
    if (positions && positions.length !== refs.length) return positions;
    return refs.map((ref, i) => positions?.[i] ?? this.nodeAt(ref));
  }

  nodeAt(id: number): LonLat | undefined {
    if (!this.#sorted) this.#sort();
    const nodes = this.#nodes;
    // The nodes of a way were mostly drawn one after another, and so are neighbours here.
    let low = this.#lastFound + 1;
    if (nodes[low * 3] !== id) {
      low = 0;
      for (let high = this.#nodeCount; low < high;) {
        const middle = (low + high) >>> 1;
        if (nodes[middle * 3] < id) low = middle + 1;
        else high = middle;
      }
    }
    if (low >= this.#nodeCount || nodes[low * 3] !== id) return undefined;
    this.#lastFound = low;
    return [nodes[low * 3 + 1], nodes[low * 3 + 2]];
  }

  #sort(): void {
    const nodes = this.#nodes;
    const order = Array.from({ length: this.#nodeCount }, (_, i) => i * 3).sort(
      (a, b) => nodes[a] - nodes[b],
    );
    this.#nodes = new Float64Array(nodes.length);
    for (const [i, from] of order.entries()) {
      for (let field = 0; field < 3; field++) this.#nodes[i * 3 + field] = nodes[from + field];
    }
    this.#sorted = true;
  }
}

export function isPosition(lon: number, lat: number): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

function countKnown(positions: Positions | undefined): number {
  return positions?.filter(Boolean).length ?? 0;
}

export function positionOf(lon: number, lat: number): LonLat | undefined {
  return isPosition(lon, lat) ? [lon, lat] : undefined;
}

export function isBox([west, south, east, north]: Bbox): boolean {
  return isPosition(west, south) && isPosition(east, north) && south < north && west !== east;
}
