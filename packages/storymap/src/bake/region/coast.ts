// The world's coast is off by up to a kilometre. Without an archive, an extract and an elevation file each know better
// somewhere, and blending the three as distances to the shore joins them with no step at any edge.
import { lerp, smoothstep } from '../../base/maths.ts';
import { combineRings } from '../../geo/boolean.ts';
import { padRect } from '../../geo/clip.ts';
import { fromMercator } from '../../geo/mercator.ts';
import type { Ring } from '../../geo/polygon.ts';
import { simplifyRing } from '../../geo/simplify.ts';
import type { Elevation } from '../../sources/types.ts';
import { TILE_EXTENT, type TileId } from '../../tiles/earth/format.ts';
import { clipRings, groundWidthM, moverOf, rectInRoot, ROOT_TILE } from '../world/drawing.ts';
import { MARGIN_M, type Extract } from './extract.ts';
import { Lattice } from './lattice.ts';

export interface CoastSources {
  /** The world's, in the tile's units and reaching past it. */
  water: Ring[];
  /** Each with the tile as it counts there: one world further round, across the date line. */
  extracts: { extract: Extract; tile: TileId }[];
  elevation?: Elevation;
}

export interface Coast {
  water: Ring[];
  /** Whether an extract has data near a place in tile units. */
  isMapped(x: number, y: number): boolean;
}

const CELLS = 256;
/** Within this of its streets and shores, an extract's own water is drawn as it is. */
const EXACT_M = 150;
/** The distance over which an extract's coast is led into one that elevation gave, and over which one with no coast dries the world's sea. */
const SHORT_BLEND_M = 900;
const MAX_DEPTH_M = 1000;
/** Elevation files give the sea a height of exactly 0. */
const SEA_LEVEL_M = 0.5;

export function blendCoast(tile: TileId, { water, extracts, elevation }: CoastSources): Coast {
  const cellM = groundWidthM(tile) / CELLS;
  const marginCells = Math.max(12, Math.ceil(Math.min(MARGIN_M / cellM, CELLS / 2)));
  const lattice = new Lattice(CELLS, marginCells);
  const limit = Math.max(3, MAX_DEPTH_M / cellM);
  const wet = lattice.fill(water);
  const mapped = extracts.map(({ extract, tile: there }) => {
    const moved = moverOf(ROOT_TILE, there);
    const near = extract.traces.within(
      padRect(rectInRoot(there), (TILE_EXTENT / 2 ** tile.zoom) * (marginCells / CELLS)),
    );
    return { own: extract.openWater.map(moved), away: lattice.distances(lattice.trace(near.map(moved))) };
  });
  const isMapped = (x: number, y: number): boolean =>
    mapped.some(({ away }) => away[lattice.pointAt(x, y)] * cellM < MAX_DEPTH_M);
  if (!wet.includes(1) && mapped.every(({ own }) => own.length === 0)) return { water: [], isMapped };
  if (!wet.includes(0) && mapped.length === 0) return { water: clipRings(water), isMapped };

  let depths = lattice.blur(lattice.depths(wet, limit), 1);
  const surveyed = elevation && seaOfElevation(lattice, tile, wet, elevation, cellM);
  if (surveyed) {
    const passes = Math.min(8, Math.ceil((elevation.resolutionM / cellM) ** 2));
    const better = lattice.blur(lattice.depths(surveyed.wet, limit), passes);
    depths = depths.map((depth, i) =>
      lerp(depth, better[i], smoothstep(0, MARGIN_M, surveyed.inside[i] * cellM)),
    );
  }
  for (const { own, away } of mapped) {
    const better = lattice.blur(lattice.depths(lattice.fill(own), limit), 1);
    const blendM = Math.max(surveyed || own.length === 0 ? SHORT_BLEND_M : MARGIN_M, 4 * cellM);
    depths = depths.map((depth, i) => lerp(better[i], depth, smoothstep(EXACT_M, blendM, away[i] * cellM)));
  }
  const rings = (values: Float32Array): Ring[] =>
    clipRings(lattice.outline(values).map((ring) => simplifyRing(ring, 0.5)));
  let blended = rings(depths);
  for (const { own, away } of mapped) {
    const exact = rings(away.map((cells) => Math.max(1.5, EXACT_M / cellM) - cells));
    blended = combineRings(
      combineRings(blended, 'minus', exact),
      'union',
      combineRings(clipRings(own), 'within', exact),
    );
  }
  return { water: blended, isMapped };
}

/** Only near water that lies at sea level in both, so that lakes and polders stay as they are. */
function seaOfElevation(
  lattice: Lattice,
  { zoom, x, y }: TileId,
  wet: Uint8Array,
  elevation: Elevation,
  cellM: number,
): { wet: Uint8Array; inside: Float32Array } | undefined {
  const { side } = lattice;
  const places = Array.from({ length: side }, (_, i) =>
    fromMercator([x, y].map((corner) => (corner + lattice.unitsOf(i) / TILE_EXTENT) / 2 ** zoom)),
  );
  const heightsM = new Float32Array(wet.length).map((_, i) =>
    elevation.heightM(places[i % side][0], places[Math.floor(i / side)][1]),
  );
  const sea = wet.map((isWet, i) => Number(isWet && heightsM[i] < SEA_LEVEL_M));
  if (!sea.includes(1)) return undefined;
  const fromSea = lattice.distances(sea);
  return {
    wet: wet.map((isWet, i) =>
      fromSea[i] * cellM > MARGIN_M || Number.isNaN(heightsM[i])
        ? isWet
        : Number(sea[i] || Math.abs(heightsM[i]) < SEA_LEVEL_M),
    ),
    inside: lattice.distances(wet.map((_, i) => Number(Number.isNaN(heightsM[i])))),
  };
}
