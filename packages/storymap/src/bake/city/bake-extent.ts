import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { bboxCentre, growBbox, longestSideM, padBbox } from '../../geo/bbox.ts';
import { LocalFrame, wrapDeg } from '../../geo/frame.ts';
import type { Bbox, LonLat, Rect } from '../../geo/types.ts';
import type { MapData, MapFeature, Skipped } from '../../sources/types.ts';
import { layerOf } from './buildings/shapes.ts';
import { linesOf } from './ground/lines-of.ts';

/** Ground around the outermost buildings. */
const MARGIN_M = 40;
const METRES_PER_DEG = 111_320;

export interface CityFrame {
  frame: LocalFrame;
  bbox: Bbox;
  extent: Rect;
  /** Without those that are broken or far away. */
  features: MapFeature[];
}

interface Placed {
  feature: MapFeature;
  box: Bbox;
  isBuilding: boolean;
}

/** Decides what the city covers: the box that was asked for, else its buildings. */
export function frameCity(map: MapData, asked: Bbox | undefined, skipped: Skipped[]): CityFrame {
  if (asked) checkBox(asked);
  let placed: Placed[] = [];
  for (const feature of map.features) {
    const box = boxOf(feature);
    const isBuilding = feature.geometry.type === 'MultiPolygon' && layerOf(feature) !== undefined;
    if (box) placed.push({ feature, box, isBuilding });
    else skipped.push({ id: feature.id, reason: 'it has no valid position' });
  }
  if (placed.length === 0 && !asked)
    throw new StorymapError('The map data holds nothing that Storymap can draw.');
  if (!asked) placed = dropStrays(placed, skipped);
  const bbox = asked ?? spanOf(placed, map.bbox);
  const frame = new LocalFrame(bboxCentre(bbox).map((degrees) => Number(degrees.toFixed(7))) as LonLat);
  return { frame, bbox, extent: extentOf(bbox, frame), features: placed.map(({ feature }) => feature) };
}

function checkBox(bbox: Bbox): void {
  const [west, south, east, north] = bbox;
  if (!isOnEarth([west, south]) || !isOnEarth([east, north]) || south >= north || west === east) {
    throw new StorymapError(`${bbox.join(',')} is not a box: give west,south,east,north in degrees.`);
  }
  checkSize(bbox, 'The box');
}

function checkSize(bbox: Bbox, subject: string): void {
  if (longestSideM(bbox) <= LIMITS.cityWidthM) return;
  throw new StorymapError(
    `${subject} is ${Math.ceil(longestSideM(bbox) / 1000)} km across, and a city may be ` +
      `${LIMITS.cityWidthM / 1000} km at most. Choose a smaller box (--bbox W,S,E,N).`,
  );
}

/** Real extracts carry a few objects from other countries. Many far buildings are a second city. */
function dropStrays(placed: Placed[], skipped: Skipped[]): Placed[] {
  const anchors = anchorsOf(placed);
  const [lon, lat] = medianOf(anchors);
  const lonScale = Math.cos((lat * Math.PI) / 180);

  /** To the farthest corner of a building, which must fit whole, and the nearest of anything else. */
  function awayM({ box, isBuilding }: Placed): number {
    const pick = isBuilding ? Math.max : gapOf;
    const eastDeg = pick(wrapDeg(lon - box[0]), wrapDeg(box[2] - lon));
    return Math.sqrt((eastDeg * lonScale) ** 2 + pick(lat - box[1], box[3] - lat) ** 2) * METRES_PER_DEG;
  }

  const far = anchors.map(awayM).filter((metres) => metres > LIMITS.cityWidthM);
  const handful =
    far.length <= 10 && far.length * 2 < anchors.length && far.every((m) => m > 2 * LIMITS.cityWidthM);
  if (far.length > anchors.length * 0.05 && !handful) return placed;
  return placed.filter((item) => {
    const metres = awayM(item);
    if (metres <= LIMITS.cityWidthM) return true;
    skipped.push({ id: item.feature.id, reason: `it lies ${Math.round(metres / 1000)} km from the city` });
    return false;
  });
}

function gapOf(pastStart: number, beforeEnd: number): number {
  return Math.max(0, -pastStart, -beforeEnd);
}

function anchorsOf(placed: Placed[]): Placed[] {
  const buildings = placed.filter(({ isBuilding }) => isBuilding);
  return buildings.length > 0 ? buildings : placed;
}

function medianOf(placed: Placed[]): LonLat {
  const middle = (values: number[]): number => new Float64Array(values).sort()[values.length >> 1];
  const lat = middle(placed.map(({ box }) => box[1]));
  const { box: reference } = placed.find(({ box }) => box[1] === lat)!;
  return [reference[0] + middle(placed.map(({ box }) => wrapDeg(box[0] - reference[0]))), lat];
}

function spanOf(placed: Placed[], declared: Bbox | undefined): Bbox {
  const anchors = anchorsOf(placed);
  const usable = declared && declared[1] < declared[3] && longestSideM(declared) <= LIMITS.cityWidthM;
  if (usable && anchors === placed) return declared;
  const span = around(anchors.map(({ box }) => box));
  checkSize(span, 'The map data');
  const padded = padBbox(span, MARGIN_M);
  // A declared box may hold the park or the bay beside the buildings, but also a country's whole sea.
  const both = usable ? around([span, declared]) : padded;
  const snug = longestSideM(both) <= Math.min(LIMITS.cityWidthM, Math.max(5000, 1.3 * longestSideM(span)));
  return around(snug ? [padded, both] : [padded]).map((degrees) => Number(degrees.toFixed(7))) as Bbox;
}

function around(boxes: Bbox[]): Bbox {
  const [west, south] = boxes[0];
  const whole: Bbox = [west, south, west, south];
  for (const box of boxes) {
    growBbox(whole, box[0], box[1]);
    growBbox(whole, box[2], box[3]);
  }
  return whole;
}

/** Meridians converge, so the box is no rectangle in the frame: this is the one around it. */
function extentOf([west, south, east, north]: Bbox, frame: LocalFrame): Rect {
  const corners = [west, frame.origin[0], east].flatMap((lon) =>
    [south, north].map((lat) => frame.toLocal([lon, lat])),
  );
  const easts = corners.map((corner) => corner.east);
  const norths = corners.map((corner) => corner.north);
  return {
    minEast: Math.floor(Math.min(...easts)),
    minNorth: Math.floor(Math.min(...norths)),
    maxEast: Math.ceil(Math.max(...easts)),
    maxNorth: Math.ceil(Math.max(...norths)),
  };
}

function boxOf({ geometry }: MapFeature): Bbox | undefined {
  let box: Bbox | undefined;
  for (const line of geometry.type === 'Point' ? [[geometry.coordinates]] : linesOf(geometry)) {
    for (const position of line) {
      if (!isOnEarth(position)) return undefined;
      box ??= [position[0], position[1], position[0], position[1]];
      growBbox(box, position[0], position[1]);
    }
  }
  return box;
}

function isOnEarth(position: LonLat): boolean {
  return Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 90;
}
