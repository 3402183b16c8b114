import { bboxContains } from '../../geo/bbox.ts';
import { fromMercator } from '../../geo/mercator.ts';
import type { Bbox } from '../../geo/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import { serviceUrl } from '../services/request.ts';

/** Who must be named for AWS Terrain Tiles, by docs/attribution.md of tilezen/joerd, and roughly where. */
const NATIONAL_SOURCES: [credit: string, bbox: Bbox][] = [
  ['Copernicus EU-DEM (funded by the European Union)', [-25, 34, 45, 72]],
  ['© Environment Agency', [-6.5, 49.8, 2, 56]],
  ['© offene Daten Österreichs', [9.5, 46.3, 17.2, 49.1]],
  ['© Kartverket', [4.5, 57.9, 13, 66]],
  ['© Kartverket', [11, 66, 31.2, 71.3]],
  ['ArcticDEM (DigitalGlobe, NSF)', [-180, 60, 179.999, 90]],
  ['Open Government Licence – Canada', [-141, 41.6, -52, 84]],
  ['INEGI', [-118.5, 14.5, -86.7, 32.8]],
  ['© Geoscience Australia', [112, -44, 154, -10]],
  ['© Land Information New Zealand', [166, -48, 179, -34]],
];
/** Coarser tiles are made from the global sources alone. */
const MIN_NATIONAL_ZOOM = 9;

/** The name of a Terrarium host, unless it is AWS Terrain Tiles. */
export function otherHostOf(template: string): string | undefined {
  return template.includes('elevation-tiles-prod')
    ? undefined
    : serviceUrl(template, 'elevation tiles').hostname;
}

/** Credits for some Terrarium tiles. Of another host than AWS's, all that can be said is its name. */
export function elevationCredits(otherHost: string | undefined, tiles: TileId[]): string[] {
  if (otherHost) return [`Elevation: ${otherHost}`];
  const middles = tiles
    .filter(({ zoom }) => zoom >= MIN_NATIONAL_ZOOM)
    .map(({ zoom, x, y }) => fromMercator([(x + 0.5) / 2 ** zoom, (y + 0.5) / 2 ** zoom]));
  const national = NATIONAL_SOURCES.filter(([, bbox]) => middles.some((at) => bboxContains(bbox, at)));
  return ['Elevation: Mapzen, USGS, NOAA', ...new Set(national.map(([credit]) => credit))];
}
