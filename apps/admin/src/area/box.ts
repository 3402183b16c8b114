import type { Bbox, LonLat } from 'storymap/city';
import { wrapDeg } from 'storymap/internal';
import { formatDistance } from '../ui/format.ts';

const METRES_PER_DEG = 111_320;

/** A box as people adjust it: by its middle and its size. */
export interface Area {
  centre: LonLat;
  widthM: number;
  heightM: number;
}

/** A box being chosen, and what is drawn beside it. */
export interface AreaChoice {
  area: Area;
  /** The map data that the story has now. */
  present?: Area;
  lines?: LonLat[][];
  onChange: (area: Area) => void;
}

export const SIDE_M = { least: 200, usual: 1500, most: 15_000 };

export function clampSideM(sideM: number): number {
  return Math.round(Math.min(SIDE_M.most, Math.max(SIDE_M.least, sideM)) / 10) * 10;
}

/** Half the width and half the height, in degrees. */
export function reachDeg({ centre, widthM, heightM }: Area): [lon: number, lat: number] {
  return [widthM / 2 / METRES_PER_DEG / Math.cos((centre[1] * Math.PI) / 180), heightM / 2 / METRES_PER_DEG];
}

export function holds(area: Area, line: LonLat[]): boolean {
  const [lonDeg, latDeg] = reachDeg(area);
  return line.every(
    ([lon, lat]) =>
      Math.abs(wrapDeg(lon - area.centre[0])) <= lonDeg && Math.abs(lat - area.centre[1]) <= latDeg,
  );
}

export function bboxOfArea(area: Area): Bbox {
  const [lon, lat] = area.centre;
  const [lonDeg, latDeg] = reachDeg(area);
  return [wrapDeg(lon - lonDeg), lat - latDeg, wrapDeg(lon + lonDeg), lat + latDeg].map((deg) =>
    Number(deg.toFixed(6)),
  ) as Bbox;
}

export function areaOfBbox([west, south, east, north]: Bbox): Area {
  const widthDeg = east >= west ? east - west : east - west + 360;
  const centre: LonLat = [west + widthDeg / 2, (south + north) / 2];
  return {
    centre,
    widthM: widthDeg * METRES_PER_DEG * Math.cos((centre[1] * Math.PI) / 180),
    heightM: (north - south) * METRES_PER_DEG,
  };
}

export function formatSides(bbox: Bbox): string {
  const { widthM, heightM } = areaOfBbox(bbox);
  return `${formatDistance(widthM)} × ${formatDistance(heightM)}`;
}

/** A walkable box for a search result: a statue gets its surroundings, a metropolis its middle. */
export function areaAround(at: LonLat, bbox?: Bbox): Area {
  const found = bbox && areaOfBbox(bbox);
  if (!found || Math.max(found.widthM, found.heightM) > 3000) {
    return { centre: at, widthM: SIDE_M.usual, heightM: SIDE_M.usual };
  }
  return {
    centre: found.centre,
    widthM: clampSideM(Math.max(SIDE_M.usual, found.widthM + 200)),
    heightM: clampSideM(Math.max(SIDE_M.usual, found.heightM + 200)),
  };
}

/** The camera looks past a route's ends, so the city must reach further than it does. */
export function areaAroundRoute(bbox: Bbox): Area {
  const { centre, widthM, heightM } = areaOfBbox(bbox);
  return { centre, widthM: widthM + 1000, heightM: heightM + 1000 };
}

/** Up to 500 m more on each side, and around all of the path. */
export function enlarged(bbox: Bbox, line: LonLat[]): Area {
  const { centre, widthM, heightM } = areaOfBbox(bbox);
  const grown = {
    centre,
    widthM: widthM + Math.min(widthM / 2, 1000),
    heightM: heightM + Math.min(heightM / 2, 1000),
  };
  const [lonDegPerM, latDegPerM] = reachDeg({ centre, widthM: 1, heightM: 1 });
  for (const [lon, lat] of line) {
    grown.widthM = Math.max(grown.widthM, Math.abs(wrapDeg(lon - centre[0])) / lonDegPerM + 600);
    grown.heightM = Math.max(grown.heightM, Math.abs(lat - centre[1]) / latDegPerM + 600);
  }
  return {
    centre,
    widthM: Math.max(widthM, clampSideM(grown.widthM)),
    heightM: Math.max(heightM, clampSideM(grown.heightM)),
  };
}

/** For a story that has lost its map and no longer knows its box. */
export function surroundingsOf(line: LonLat[]): Bbox | undefined {
  const middle = line[line.length >> 1];
  return middle && bboxOfArea(enlarged([...middle, ...middle], line));
}
