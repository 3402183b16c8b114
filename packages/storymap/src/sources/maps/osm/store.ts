import { StorymapError } from '../../../base/errors.ts';
import { LIMITS } from '../../../base/limits.ts';
import type { Tags } from '../../../base/tags.ts';
import { longestSideM } from '../../../geo/bbox.ts';
import type { Bbox, LonLat } from '../../../geo/types.ts';
import { numberOf } from '../../files/json.ts';
import { linesMeetBox } from '../meets-box.ts';
import { NodeTable } from './nodes.ts';
import { isWanted, isWantedPoint } from './tags.ts';

/** A line's positions, with a gap wherever the source lacks one. */
export type Positions = (LonLat | undefined)[];

export interface OsmWay {
  id: number;
  refs: readonly number[];
  tags?: Tags;
  /** Positions that came with the way itself, as in Overpass's `out geom`. */
  positions?: Positions;
  /** All that Overpass's `out center` tells of its shape. */
  centre?: LonLat;
}

export interface OsmMember {
  type: string;
  ref: number;
  /** In areas roles are often wrong, so there they only count where rings are missing. */
  role: string;
  positions?: Positions;
}

export interface OsmRelation {
  id: number;
  members: OsmMember[];
  tags: Tags;
  centre?: LonLat;
}

/** With more nodes than this, a file may be a whole region and not one city. */
const REGION_NODES = 1 << 19;
/** A region is held in memory whole. This is an extract of some 80 MB. */
const MAX_REGION_NODES = 16 * REGION_NODES;

/** The elements of any number of OSM files, so that a way in one can use the nodes of another. */
export class OsmStore {
  readonly points = new Map<number, { id: number; tags: Tags }>();
  readonly ways = new Map<number, OsmWay>();
  readonly relations = new Map<number, OsmRelation>();
  readonly boxes: Bbox[] = [];
  readonly nodes = new NodeTable();
  /** Also what a city has no use for, as an overlay or a route may. */
  readonly keepsAll: boolean;
  /** It holds an Overpass reply, whose outlines run far past its town. */
  hasWholeOutlines = false;
  readonly #asked?: Bbox;
  readonly #isRegion: boolean;

  /** `asked` is the box that the city will be cut to, if there is one. */
  constructor(asked?: Bbox, { keepsAll = false, isRegion = false } = {}) {
    this.#isRegion = isRegion;
    this.keepsAll = keepsAll;
    this.#asked = asked;
  }

  addNode(id: number, lon: number, lat: number, tags?: Tags): void {
    const { nodes } = this;
    if (
      tags &&
      (this.keepsAll || isWantedPoint(tags)) &&
      !(nodes.count > REGION_NODES && this.isOutside([[lon, lat]]))
    ) {
      this.points.set(id, { id, tags });
    }
    if (!isPosition(lon, lat) || Number.isNaN(id)) return;
    nodes.add(id, lon, lat);
    if (this.keepsAll) return;
    // A whole region would take minutes to read, only for the bake to refuse it.
    if (nodes.count % REGION_NODES > 0 || this.#asked || (this.#isRegion && nodes.count < MAX_REGION_NODES))
      return;
    // Most nodes of a lakefront's reply lie around the whole lake, far outside the box that it declares.
    const isCity =
      nodes.count < MAX_REGION_NODES &&
      (this.hasWholeOutlines ||
        (this.boxes.length > 0 && this.boxes.every((box) => longestSideM(box) <= LIMITS.cityWidthM)));
    if (!isCity && nodes.bulkAcrossM() > LIMITS.cityWidthM) {
      if (this.#isRegion) {
        throw new StorymapError(
          'The map data is too large for a region: the limit is 8 million nodes. Use a smaller extract, a PMTiles archive, or --bbox for one city.',
        );
      }
      throw new StorymapError(
        `The map data is over ${Math.floor(nodes.bulkAcrossM() / 1000)} km across, and a city may be ${LIMITS.cityWidthM / 1000} km at most. Choose a smaller box (--bbox W,S,E,N).`,
      );
    }
  }

  /** Overpass can list a way twice, once without tags, so a repeat only adds to what is known. */
  addWay(way: OsmWay): void {
    if (way.tags && !this.keepsAll && !isWanted(way.tags)) way.tags = undefined;
    // Most of a region's ways lie outside the box. Only their nodes are kept, for the relations to come.
    if (way.tags && this.#asked && this.nodes.count > REGION_NODES && this.nodes.isSorted) {
      const positions = this.positionsOf(way);
      if (!positions.includes(undefined) && this.isOutside(positions)) way.tags = undefined;
    }
    const known = this.ways.get(way.id);
    if (known) {
      way.tags ??= known.tags;
      way.centre ??= known.centre;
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
    this.relations.set(relation.id, {
      id: relation.id,
      members,
      tags,
      centre: relation.centre ?? known?.centre,
    });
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
    const found: Positions = Array(refs.length);
    for (let i = 0; i < refs.length; i++) found[i] = positions?.[i] ?? this.nodes.get(refs[i]);
    return found;
  }

  /** Whether some of these are known, and all lie beyond one side of the box that was asked for. */
  isOutside(positions: Positions): boolean {
    const known = this.#asked && positions.filter((at) => at && isPosition(...at));
    return !!known?.length && !linesMeetBox([known as LonLat[]], this.#asked!);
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
