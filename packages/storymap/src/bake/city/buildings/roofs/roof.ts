import { polygonAreaM2, type Polygon } from '../../../../geo/polygon.ts';
import { boxAreaM2, isConvex, lengthOf, perimeterM, tightestBox } from '../plan.ts';
import type { Profile, Roof, RoofShape, RoofSurface } from '../types.ts';
import { hippedSheet } from './hipped.ts';
import { plainGable } from './plain-gable.ts';
import { closeBall, radialSheet } from './radial.ts';
import { fallOf, hipEnds, ridgedSheet } from './ridged.ts';
import { applyProfile, normalize, toSurface, type Sheet } from './surface.ts';

const STRAIGHT = profile(0, 0, 1, 1);
const GAMBREL = profile(0, 0, 0.35, 0.68, 1, 1);
const MANSARD = profile(0, 0, 0.28, 0.78, 1, 1);
const SALTBOX = profile(0, 0, 0.68, 1, 1, 0.4);
const SKILLION = profile(0, 1, 1, 0);
const TENT = profile(0, 0, 0.3, 0.13, 0.55, 0.29, 0.75, 0.48, 0.88, 0.66, 0.96, 0.82, 1, 1);
/** Draws in to a neck, so that the bulb is no wider than the footprint. */
const ONION = profile(
  0,
  0,
  0.2,
  0.04,
  0.05,
  0.16,
  0,
  0.3,
  0.08,
  0.45,
  0.35,
  0.6,
  0.72,
  0.73,
  0.92,
  0.86,
  1,
  1,
);
const OGEE = profile(0, 0, 0.08, 0.35, 0.35, 0.6, 0.75, 0.75, 1, 1);

/** The faces of a roof that is not flat, or nothing if it cannot be built on this footprint. */
export function buildRoof(polygon: Polygon, roof: Roof): RoofSurface | undefined {
  const isPlain =
    roof.estimated && roof.shape === 'gabled' && polygon.length === 1 && hasOneRidge(polygon, roof);
  const plain = isPlain && plainGable(polygon[0], fallOf(polygon, roof));
  if (plain) return plain;
  const sheet = sheetOf(polygon, roof);
  if (!sheet || sheet.faces.length === 0) return undefined;
  normalize(sheet);
  return sheet.values.every(Number.isFinite) ? toSurface(sheet) : undefined;
}

/** The level distance from the eaves to the top, which gives a height to a pitch. */
export function roofRunM(polygon: Polygon, roof: Roof): number {
  if (roof.shape === 'skillion') return lengthOf(fallOf(polygon, roof));
  if (isCentred(roof.shape) && isBoxy(polygon, 0.6)) return lengthOf(tightestBox(polygon[0])[1]) / 2;
  if (hasOneRidge(polygon, roof)) return lengthOf(fallOf(polygon, roof)) / 2;
  // Half the width of the strip that has this area and perimeter.
  const areaM2 = polygonAreaM2(polygon);
  const quarterM = perimeterM(polygon) / 4;
  if (polygon.length > 1) return areaM2 / quarterM / 4;
  return (quarterM - Math.sqrt(Math.max(0, quarterM ** 2 - areaM2))) / 2;
}

function sheetOf(polygon: Polygon, roof: Roof): Sheet | undefined {
  switch (roof.shape) {
    case 'flat':
      return undefined;
    case 'skillion':
      return ridgedSheet(polygon, fallOf(polygon, roof), SKILLION);
    case 'saltbox':
      return ridgedSheet(polygon, fallOf(polygon, roof), SALTBOX);
    case 'gabled':
      return gabled(polygon, roof, STRAIGHT);
    case 'gambrel':
      return gabled(polygon, roof, GAMBREL);
    case 'round':
      return gabled(polygon, roof, arc(polygon));
    case 'hipped':
      return roof.across && isBoxy(polygon) ? hippedRidge(polygon, roof, 0) : hipped(polygon, STRAIGHT);
    case 'half-hipped':
      return hasOneRidge(polygon, roof) ? hippedRidge(polygon, roof, 0.55) : hippedSheet(polygon, 'half-hip');
    case 'mansard':
      return hipped(polygon, MANSARD);
    case 'pyramidal':
    case 'cone':
      return radialSheet(polygon, STRAIGHT) ?? hipped(polygon, STRAIGHT);
    case 'dome':
      return radialSheet(polygon, arc(polygon)) ?? hipped(polygon, arc(polygon));
    case 'onion':
      return radialSheet(polygon, ONION) ?? hipped(polygon, OGEE);
    case 'tent':
      return radialSheet(polygon, roof.profile ?? TENT, roof.apex) ?? hipped(polygon, TENT);
    case 'sphere': {
      const dome = radialSheet(polygon, arc(polygon));
      if (dome) closeBall(dome);
      return dome;
    }
  }
}

function gabled(polygon: Polygon, roof: Roof, slope: Profile): Sheet {
  const winged = hasOneRidge(polygon, roof) ? undefined : hippedSheet(polygon, 'gable');
  if (winged) applyProfile(winged, slope);
  return winged ?? ridgedSheet(polygon, fallOf(polygon, roof), bothSides(slope));
}

function hipped(polygon: Polygon, slope: Profile): Sheet | undefined {
  const sheet = hippedSheet(polygon, 'hip');
  if (sheet) applyProfile(sheet, slope);
  return sheet;
}

function hippedRidge(polygon: Polygon, roof: Roof, startHeight: number): Sheet {
  const fall = fallOf(polygon, roof);
  const sheet = ridgedSheet(polygon, fall, bothSides(STRAIGHT));
  hipEnds(sheet, polygon, fall, startHeight);
  return sheet;
}

/** Otherwise each wing gets a ridge of its own. */
function hasOneRidge(polygon: Polygon, { shape, directionDeg, across, body }: Roof): boolean {
  // Its long slope faces one way, so wings cannot each have their own.
  if (shape === 'saltbox') return true;
  const told = directionDeg !== undefined || across;
  return body !== undefined || isConvex(polygon) || isBoxy(polygon, told ? 0.6 : 0.85);
}

export function isBoxy(polygon: Polygon, share = 0.85): boolean {
  return polygon.length === 1 && polygonAreaM2(polygon) >= share * boxAreaM2(tightestBox(polygon[0]));
}

export function isCentred(shape: RoofShape): boolean {
  return ['pyramidal', 'cone', 'dome', 'onion', 'tent', 'sphere'].includes(shape);
}

/** A quarter circle, in more steps for a wider roof. */
function arc([outer]: Polygon): Profile {
  const widthM = lengthOf(tightestBox(outer)[1]);
  const steps = Math.min(8, Math.max(3, Math.round(Math.sqrt(widthM) * 1.3)));
  const angles = Array.from({ length: steps + 1 }, (_, i) => (i / steps) * (Math.PI / 2));
  return angles.map((angle) => [1 - Math.cos(angle), Math.sin(angle)]);
}

function bothSides(slope: Profile): Profile {
  const rising = slope.map(([distance, height]) => [distance / 2, height] as const);
  return [
    ...rising,
    ...rising
      .slice(0, -1)
      .map(([distance, height]) => [1 - distance, height] as const)
      .reverse(),
  ];
}

function profile(...pairs: number[]): Profile {
  return Array.from({ length: pairs.length / 2 }, (_, i) => [pairs[i * 2], pairs[i * 2 + 1]]);
}
