import type { Tags } from '../../../base/tags.ts';
import { clipLine, padRect, rectHolds } from '../../../geo/clip.ts';
import { polygonContains, rectOf } from '../../../geo/polygon.ts';
import { distanceToLineM, lineLengthM, pointAlong, toLine, type Line } from '../../../geo/polyline.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { Local, Rect } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { Surface } from '../../../tiles/format.ts';
import type { BakeContext, Footprint } from '../../types.ts';
import { linesOf } from './lines-of.ts';
import { Pieces } from './pieces.ts';
import type { Plan } from './plan.ts';

const ROW_SPACING_M = 9;
const WOOD_SPACING_M = 13;
const LANE_SEGMENTS = 6;

/** Past this tolerance a crown is a few pixels wide, and the colour of a wood does as well. */
const REACH_M = 3;

export interface Tree {
  id: string;
  tags: Tags;
  east: number;
  north: number;
  heightM: number;
  crownM: number;
}

interface Lane {
  /** A few segments of a way. */
  line: Line;
  halfM: number;
  /** A mapped tree may stand on a footway, whose width is only a guess. */
  soft: boolean;
}

/** Mapped trees, and those that fill woods. The second kind are made tile by tile, and never stored. */
export class Trees {
  #mapped: RectIndex<Tree>;
  readonly #woods: Pieces;
  readonly #waters: Pieces;
  readonly #clearings: Pieces;
  readonly #lanes: RectIndex<Lane>;
  #footprints?: RectIndex<Footprint>;

  constructor(features: readonly MapFeature[], context: BakeContext, plan: Plan) {
    const mapped = features
      .filter(({ tags }) => tags.natural === 'tree' || tags.natural === 'tree_row')
      .flatMap((feature) => treesOf(feature, context));
    const woods = plan.areas.filter(({ surface }) => surface === 'wood');
    const needed = mapped.length + woods.length > 0;
    const piecesOf = (...surfaces: Surface[]): Pieces =>
      new Pieces(needed ? plan.areas.filter(({ surface }) => surfaces.includes(surface)) : []);
    this.#woods = new Pieces(woods);
    this.#waters = piecesOf('water');
    this.#clearings = piecesOf('pier', 'pitch', 'sand');
    this.#lanes = new RectIndex(needed ? lanesOf(plan) : [], ({ line, halfM }) =>
      padRect(rectOf([line]), halfM),
    );
    this.#mapped = indexOf(mapped.filter(({ east, north }) => this.#hasRoom(east, north, true)));
  }

  keepOutOf(footprints: RectIndex<Footprint>): void {
    this.#footprints = footprints;
    this.#mapped = indexOf(this.mapped.filter(({ east, north }) => !this.#isIndoors(east, north)));
  }

  get mapped(): readonly Tree[] {
    return this.#mapped.items;
  }

  /** Each tree belongs to one tile. Coarser tiles hold fewer and wider ones, which finer tiles hold too. */
  within(rect: Rect, toleranceM: number, groundM: (east: number, north: number) => number): Float32Array {
    if (toleranceM > REACH_M) return new Float32Array();
    const stride = toleranceM < 0.75 ? 1 : toleranceM < 1.5 ? 2 : 4;
    const values: number[] = [];
    const plant = (east: number, north: number, heightM: number, crownM: number): void => {
      if (east >= rect.minEast && east < rect.maxEast && north >= rect.minNorth && north < rect.maxNorth) {
        values.push(east, north, groundM(east, north), heightM, crownM);
      }
    };

    const taken = new Set<number>();
    const cellM = stride * 8;
    for (const { east, north, heightM, crownM } of this.#mapped.within(rect)) {
      const cell = Math.floor(east / cellM) * 2 ** 16 + Math.floor(north / cellM);
      if (stride > 1 && taken.has(cell)) continue;
      taken.add(cell);
      plant(east, north, heightM, crownM * stride ** 0.2);
    }

    const planted = new Set<number>();
    const blockM = WOOD_SPACING_M * stride;
    for (const polygon of this.#woods.within(rect)) {
      const box = rectOf([polygon[0]]);
      const west = Math.max(box.minEast, rect.minEast);
      const east = Math.min(box.maxEast, rect.maxEast);
      const south = Math.max(box.minNorth, rect.minNorth);
      const north = Math.min(box.maxNorth, rect.maxNorth);
      for (let row = Math.floor(south / blockM); row * blockM < north; row++) {
        for (let column = Math.floor(west / blockM); column * blockM < east; column++) {
          const { east: x, north: y } = woodTree(column, row, stride);
          const block = column * 2 ** 16 + row;
          if (!polygonContains(polygon, x, y) || planted.has(block)) continue;
          planted.add(block);
          if (!this.#hasRoom(x, y, false) || this.#mapped.someNear(x, y, WOOD_SPACING_M / 2, () => true))
            continue;
          const size = 0.8 + 0.45 * noise(x * 8, y * 8, 3);
          plant(x, y, 14 * size, 12 * size * stride ** 0.4);
        }
      }
    }
    return new Float32Array(values);
  }

  #hasRoom(east: number, north: number, mapped: boolean): boolean {
    const marginM = mapped ? 0 : 1.5;
    const inLane = ({ line, halfM, soft }: Lane): boolean =>
      !(soft && mapped) && distanceToLineM(line, east, north) < halfM + marginM;

    return !(
      this.#lanes.someNear(east, north, marginM, inLane) ||
      this.#waters.contains(east, north) ||
      (!mapped && this.#clearings.contains(east, north)) ||
      this.#isIndoors(east, north)
    );
  }

  #isIndoors(east: number, north: number): boolean {
    return (
      this.#footprints?.someNear(east, north, 0, ({ rings }) => polygonContains(rings, east, north)) ?? false
    );
  }
}

function indexOf(trees: Tree[]): RectIndex<Tree> {
  return new RectIndex(trees, ({ east, north }) => rectOf([[east, north]]));
}

function treesOf({ id, tags, geometry }: MapFeature, { frame, extent }: BakeContext): Tree[] {
  const spots =
    geometry.type === 'Point'
      ? [frame.toLocal(geometry.coordinates)]
      : linesOf(geometry)
          .flatMap((positions) => clipLine(toLine(positions, frame), extent))
          .flatMap((line) => {
            const lengthM = lineLengthM(line);
            const count = Math.max(1, Math.round(lengthM / ROW_SPACING_M));
            return Array.from({ length: count }, (_, i) => pointAlong(line, ((i + 0.5) * lengthM) / count));
          });
  return spots
    .filter(({ east, north }) => rectHolds(extent, east, north))
    .map(({ east, north }) => {
      const heightM = metres(tags.height, 2, 60) ?? 7.5 + 3.5 * noise(east * 8, north * 8, 3);
      const slender = tags.leaf_type === 'needleleaved';
      const crownM = metres(tags.diameter_crown, 1, 35) ?? Math.min(14, heightM * (slender ? 0.45 : 0.7));
      return { id, tags, east, north, heightM, crownM };
    });
}

function lanesOf({ ways }: Plan): Lane[] {
  const lanes: Lane[] = [];
  for (const { line, widthM, surface, level } of ways) {
    if (level === 'tunnel') continue;
    for (let i = 0; i < line.length - 2; i += LANE_SEGMENTS * 2) {
      const end = i + LANE_SEGMENTS * 2 + 2;
      const stretch = i === 0 && end >= line.length ? line : line.slice(i, end);
      lanes.push({ line: stretch, halfM: widthM / 2, soft: surface === 'footway' });
    }
  }
  return lanes;
}

/** The one tree that stands for a block of `stride` by `stride` cells: that of one of its quarters. */
function woodTree(column: number, row: number, stride: number): Local {
  if (stride > 1) {
    const quarter = Math.floor(noise(column, row, stride + 4) * 4);
    return woodTree(column * 2 + (quarter & 1), row * 2 + (quarter >> 1), stride / 2);
  }
  return {
    east: (column + 0.1 + 0.8 * noise(column, row, 1)) * WOOD_SPACING_M,
    north: (row + 0.1 + 0.8 * noise(column, row, 2)) * WOOD_SPACING_M,
  };
}

/** From 0 to 1, and always the same for the same whole numbers. */
function noise(x: number, y: number, seed: number): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

function metres(value: string | undefined, least: number, most: number): number | undefined {
  const number = Number.parseFloat(value?.replace(',', '.') ?? '') * (/ft|'/.test(value ?? '') ? 0.3048 : 1);
  return number >= least && number <= most ? number : undefined;
}
