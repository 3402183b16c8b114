import { difference } from '../../../geo/boolean.ts';
import { polygonAreaM2, polygonContains, rectOf, type Polygon } from '../../../geo/polygon.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import { roofThroughSteps } from './contours.ts';
import { isCanopy } from './kinds.ts';
import { perimeterM } from './plan.ts';
import { isCentred } from './roofs/roof.ts';
import type { Building, Shape } from './types.ts';

/** Parts replace an outline when they cover this much of it. */
const COVERED = 0.9;
const SLIVER_M = 0.8;

/** Gives each part to the outline that its relation names, else to the one that it stands in. */
export function groupParts(shapes: Shape[]): Building[] {
  const buildings = shapes.filter(({ layer }) => layer === 'building').map(alone);
  const parts = shapes.filter(({ layer }) => layer === 'part');
  if (parts.length === 0) return buildings;
  // Parts are few beside outlines, so they are the ones to index.
  const index = new RectIndex(parts, ({ centre }) => rectOf([[centre.east, centre.north]]));
  const holders = new Map(parts.map((part): [Shape, Building[]] => [part, []]));
  const byGroup = new Map<string | undefined, Building>();
  for (const building of buildings) {
    const { feature, areaM2, rect } = building.outline;
    for (const part of index.within(rect))
      if (holds(building.outline, part)) holders.get(part)!.push(building);
    const rival = byGroup.get(feature.group);
    if (feature.group && (!rival || areaM2 > rival.outline.areaM2)) byGroup.set(feature.group, building);
  }
  for (const part of parts) {
    const { group } = part.feature;
    const around = holders.get(part)!.sort((a, b) => misfit(a.outline, part) - misfit(b.outline, part));
    const owner =
      around.find(({ outline }) => outline.feature.group === group) ?? byGroup.get(group) ?? around[0];
    if (owner) owner.parts.push(part);
    else buildings.push(alone(part));
    if (!owner && group) byGroup.set(group, buildings.at(-1)!);
  }
  return buildings;
}

function alone(outline: Shape): Building {
  return { outline, parts: [] };
}

function holds(outline: Shape, { centre }: Shape): boolean {
  return outline.polygons.some((polygon) => polygonContains(polygon, centre.east, centre.north));
}

/** Least for the smallest outline that is large enough for the part. */
function misfit(outline: Shape, part: Shape): number {
  return outline.areaM2 >= part.areaM2 * 0.9 ? outline.areaM2 : 1e12 - outline.areaM2;
}

/** The parts, and whatever they leave of the outline. */
export function drawnShapes({ outline, parts }: Building): Shape[] {
  const { tags } = outline.feature;
  if (parts.length === 0 || (tags['building:part'] ?? 'no') !== 'no') return [outline, ...parts];
  // A cone or a dome cannot be cut up, and flat parts under it do not stand for it.
  const isUnderRoof = (part: Shape): boolean => part.roofHeightM === 0 && part.heightM < outline.heightM - 1;
  if (isCentred(outline.roof.shape) && !outline.estimated && parts.every(isUnderRoof)) {
    const smooth = roofThroughSteps(outline, parts);
    return smooth ? [smooth] : [outline, ...parts];
  }
  const rest = restOf(outline, parts);
  return rest ? [rest, ...parts] : parts;
}

function restOf(outline: Shape, parts: Shape[]): Shape | undefined {
  const walled = parts.filter(({ feature }) => !isCanopy(feature.tags));
  const standing = walled.filter((part) => part.minHeightM <= outline.minHeightM + 1);
  const tallestM = parts.reduce((most, part) => Math.max(most, part.heightM), 0);
  const lowestStartM = parts.reduce((least, part) => Math.min(least, part.minHeightM), Infinity);
  const uncovered = without(outline, parts);
  const covered = 1 - areaOf(uncovered) / outline.areaM2;
  // The outline's height is by convention that of its tallest part, and then says nothing of the rest.
  const heightIsOfParts = Math.abs(tallestM - outline.heightM) <= 1 + outline.heightM * 0.02;
  const flatTo = (heightM: number): Shape => ({
    ...outline,
    heightM,
    roofHeightM: 0,
    roof: { shape: 'flat' },
  });

  if (standing.length === 0 && lowestStartM > outline.minHeightM + 1) {
    // Only the top is mapped in parts, so the outline is the body that carries them.
    const capped = covered >= 0.5 || parts.some(({ roofHeightM }) => roofHeightM > 0);
    if (isCanopy(outline.feature.tags) && covered >= COVERED) return undefined;
    return (heightIsOfParts && capped) || outline.estimated ? flatTo(lowestStartM) : outline;
  }
  if (covered >= COVERED) return undefined;
  const lowestM = standing.reduce(
    (least, part) => Math.min(least, part.heightM - part.roofHeightM),
    tallestM,
  );
  const tooTall = (heightIsOfParts && covered >= 0.5) || (outline.estimated && outline.heightM > lowestM);
  const body =
    tooTall && lowestM > outline.minHeightM + 2 && lowestM < outline.heightM ? flatTo(lowestM) : outline;
  const hidden = parts.filter(
    (part) =>
      part.heightM - part.roofHeightM < body.heightM + 0.5 &&
      (standing.includes(part) || part.minHeightM < body.heightM - body.roofHeightM - 1),
  );
  if (hidden.length === 0) return body;
  const polygons = (hidden.length === parts.length ? uncovered : without(outline, hidden)).filter(
    (piece) => (2 * polygonAreaM2(piece)) / perimeterM(piece) > SLIVER_M,
  );
  return polygons.length > 0 ? { ...body, polygons } : undefined;
}

function without(outline: Shape, parts: Shape[]): Polygon[] {
  return difference(
    outline.polygons,
    parts.flatMap(({ polygons }) => polygons),
  );
}

function areaOf(polygons: Polygon[]): number {
  return polygons.reduce((sum, polygon) => sum + polygonAreaM2(polygon), 0);
}
