import type { Feature, Geometry } from 'geojson';
import {
  clipRings,
  ROOT_TILE,
  TILE_RECT,
  toTileUnits,
  type Drawing,
} from '../../packages/storymap/src/bake/world/drawing.ts';
import { combineRings } from '../../packages/storymap/src/geo/boolean.ts';
import { rectRing } from '../../packages/storymap/src/geo/clip.ts';
import { reverseRing, ringAreaM2, type Ring } from '../../packages/storymap/src/geo/polygon.ts';
import { joinLines } from '../../packages/storymap/src/geo/polyline.ts';
import { TILE_EXTENT } from '../../packages/storymap/src/tiles/earth/format.ts';
import { linesOf, naturalEarth, polygonsOf } from './sources.ts';

export interface LakeFields {
  featurec_2: string | null;
  scaleran_2: number;
  name: string | null;
}

/** By zoom: the last of Natural Earth's ranks of rivers, and of its zooms for provinces, that show. */
const RIVER_RANKS = [-1, 1, 3, 5, 7, 10];
const PROVINCE_ZOOMS = [0, 0, 0, 3, 5, 6.7];
/** The last row of tiles is stretched to the pole, so no inlet may reach it. */
const ALL_LAND_BELOW_DEG = -84.6;

/** This edition keeps its lakes in the ocean's file. */
export async function readLakes(): Promise<Feature<Geometry, LakeFields>[]> {
  return (await naturalEarth<LakeFields>('ocean')).filter(({ properties }) => properties.featurec_2);
}

/** Seas and lakes in the root tile's units, joined across the date line. */
export async function readWater(): Promise<Ring[]> {
  const land = (await naturalEarth('land')).flatMap(ringsOf);
  const wrapped = [-TILE_EXTENT, 0, TILE_EXTENT].flatMap((shift) =>
    clipRings(land.map((ring) => ring.map((value, i) => (i & 1 ? value : value + shift)))),
  );
  const [, poleFrom] = toTileUnits([[0, ALL_LAND_BELOW_DEG]], ROOT_TILE);
  const sea = combineRings([rectRing({ ...TILE_RECT, maxNorth: poleFrom })], 'minus', wrapped);
  return combineRings(sea, 'union', (await readLakes()).flatMap(ringsOf));
}

function ringsOf({ geometry }: Feature<Geometry, unknown>): Ring[] {
  return polygonsOf(geometry).flatMap((polygon) =>
    polygon.map((positions, index) => {
      const onDateLine = positions.map(([lon, lat]) => [
        Math.abs(lon) > 179.998 ? Math.round(lon) : lon,
        lat,
      ]);
      const ring = toTileUnits(onDateLine.slice(1), ROOT_TILE);
      return ringAreaM2(ring) > 0 === (index === 0) ? ring : reverseRing(ring);
    }),
  );
}

/** Rivers and borders in the root tile's units, for each zoom. */
export async function readLines(): Promise<(zoom: number) => Drawing['lines']> {
  type Fields = { featurecla: string; scalerank: number; type: string; min_zoom: number };
  const [rivers, borders, provinces] = await Promise.all(
    ['rivers_lake_centerlines', 'admin_0_boundary_lines_land', 'admin_1_states_provinces_lines'].map(
      naturalEarth<Fields>,
    ),
  );
  const chosen = (features: typeof rivers, passes: (fields: Fields) => boolean): number[][] =>
    joinLines(
      features
        .filter(({ properties }) => passes(properties))
        .flatMap(({ geometry }) => linesOf(geometry).map((line) => toTileUnits(line, ROOT_TILE))),
    );
  const bordersOf = (kinds: RegExp): number[][] =>
    chosen(borders, ({ featurecla, type }) => type === 'Land' && kinds.test(featurecla));
  const riversOf = (above: number, last: number): number[][] =>
    chosen(
      rivers,
      (river) => river.featurecla === 'River' && river.scalerank > above && river.scalerank <= last,
    );
  return (zoom) => ({
    river: riversOf(-1, RIVER_RANKS[zoom - 1] ?? -1),
    stream: riversOf(RIVER_RANKS[zoom - 1] ?? -1, RIVER_RANKS[zoom]),
    border: bordersOf(/^International/),
    disputed: bordersOf(/^(Disputed|Indefinite|Indeterminant|Line of control)/),
    province: chosen(
      provinces,
      ({ featurecla, min_zoom }) => !featurecla.includes('statistical') && min_zoom <= PROVINCE_ZOOMS[zoom],
    ),
  });
}
