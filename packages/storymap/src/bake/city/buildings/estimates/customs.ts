import type { Bbox, LonLat } from '../../../../geo/types.ts';

/** How houses are roofed in a part of the world. Odds are logarithms: above 0, most are pitched. */
export interface Customs {
  /** For a house that stands free, and for one in a terrace or a dense quarter. */
  openOdds: number;
  denseOdds: number;
  /** The share of pitched roofs that are slate, shingle or dark metal, and not red tile. */
  slateShare: number;
  /** Rise for each metre of run. */
  pitch: number;
}

type Row = [area: Bbox, openOdds: number, denseOdds: number, slateShare: number, pitch: number];

/** Rough boxes, from common knowledge and not from a survey. The first that holds a place counts. */
const REGIONS = Object.values<Row>({
  aegean: [[23.3, 34, 28.3, 38.3], -1.5, -2, 0, 0.4],
  maghreb: [[-1, 30, 11.5, 37.4], -1.5, -2.5, 0, 0.4],
  deserts: [[-18, 12, 75, 35.95], -2.5, -3, 0, 0.4],
  india: [[68, 12, 92, 30], -1.5, -2.5, 0, 0.45],
  japanAndKorea: [[124, 30, 146, 46], 1.2, -0.2, 0.9, 0.5],
  china: [[100, 20, 124, 42], 0, -0.3, 0.8, 0.5],
  pyrenees: [[-1, 42.38, 2.4, 43], 1.8, 1.4, 0.9, 0.6],
  britainAndIreland: [[-11, 49.9, 1.8, 61], 1.6, 1.2, 0.8, 0.7],
  northWestFrance: [[-5, 47, 2.6, 49.9], 1.6, 1.4, 0.85, 0.85],
  nordics: [[-25, 57.8, 32, 72], 1.6, 1.4, 0.6, 0.6],
  northernEurope: [[-11, 46, 60, 72], 1.4, 1.4, 0.15, 0.85],
  southernEurope: [[-32, 35.95, 50, 46], 1.2, 1.2, 0, 0.45],
  northAmerica: [[-170, 29, -50, 72], 1, -3, 0.9, 0.55],
  latinAmerica: [[-118, -56, -34, 29], 0.3, -1.5, 0.1, 0.35],
});
const ELSEWHERE: Row = [[-180, -90, 180, 90], 0.6, -0.5, 0.4, 0.5];

export function customsAt([lon, lat]: LonLat): Customs {
  const holds = ([area]: Row): boolean =>
    lon >= area[0] && lat >= area[1] && lon <= area[2] && lat <= area[3];
  const [, openOdds, denseOdds, slateShare, pitch] = REGIONS.find(holds) ?? ELSEWHERE;
  return { openOdds, denseOdds, slateShare, pitch };
}
