// Water that the data gives only as lines: the sea, and lakes and rivers that an extract has cut.
import { clipLine, padRect, rectHolds, rectRing } from '../../../geo/clip.ts';
import {
  polygonAreaM2,
  polygonContains,
  rectOf,
  reverseRing,
  ringAreaM2,
  type Polygon,
} from '../../../geo/polygon.ts';
import { isClosed, joinLines, lineLengthM, toLine, type Line } from '../../../geo/polyline.ts';
import type { Local, Rect } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext } from '../../types.ts';
import { closeGaps } from './coast-gaps.ts';
import { linesOf } from './lines-of.ts';
import { enclose } from './shores.ts';
import { isHidden } from './styles.ts';
import { evenSample } from './survey.ts';

export const SEA_ID = 'sea';

/** Houseboats and buildings on piers stand in the sea, but far more thinly than a town stands on land. */
const FLOOD_DENSITY = 0.35;

/** Each bank of a cut area is tried both ways round, so only this many of the longest are. */
const MAX_BANKS = 4;

const EAGERNESS = [1, 2, 8, 0.4, 0.1];

export interface OpenWater extends Pick<MapFeature, 'id' | 'tags'> {
  polygons: Polygon[];
}

/** What is surely dry, against which a guessed water is judged. */
interface Town {
  rect: Rect;
  streets: Line[];
  witnesses: Local[];
}

/** `streets` are those on the ground: neither bridges nor tunnels. */
export function buildOpenWater(
  features: readonly MapFeature[],
  streets: Line[],
  houses: Local[],
  context: BakeContext,
): OpenWater[] {
  const coastlines = features.filter(({ tags }) => tags.natural === 'coastline');
  const cut = features.filter(isCutWater);
  if (coastlines.length + cut.length === 0) return [];
  // A little past the extent, so that the rim of the shore is not drawn along the cut.
  const town = {
    rect: padRect(context.extent, 2),
    streets,
    witnesses: landWitnesses(houses, streets, context.extent),
  };
  return [
    ...cut.map((feature) => ({ ...feature, polygons: closeCutWater(feature, town, context) })),
    { id: SEA_ID, tags: { natural: 'water', water: 'sea' }, polygons: buildSea(coastlines, town, context) },
  ];
}

function isCutWater({ tags, geometry }: MapFeature): boolean {
  if (geometry.type !== 'MultiLineString') return false;
  const water = tags.natural === 'water' || tags.waterway === 'riverbank' || tags.landuse === 'reservoir';
  const centreLine = tags.waterway !== undefined && tags.waterway !== 'riverbank';
  return water && !centreLine && !isHidden(tags);
}

/** OpenStreetMap has only coastlines, with the land on their left. */
function buildSea(coastlines: MapFeature[], town: Town, context: BakeContext): Polygon[] {
  const shores = shoresOf(coastlines, town.rect, context, true).map(reverseRing);
  if (shores.length === 0) return [];
  const isDry = (polygon: Polygon): boolean => !floodsTown(polygon, town);
  const coastM = shores.reduce((sum, line) => sum + lineLengthM(line), 0);
  // Of several ways to close the gaps, the first that makes dry sense of the most coast.
  let best = { polygons: [] as Polygon[], usedM: -1 };
  for (const eagerness of EAGERNESS) {
    const polygons = flood(shores, town, eagerness);
    const usedM = shoreUsedM(shores, polygons.filter(isDry));
    if (usedM > best.usedM) best = { polygons, usedM };
    if (usedM >= coastM) break;
  }
  if (best.polygons.every(isDry)) return best.polygons;

  const drowned = (polygons: Polygon[]): number =>
    polygons.reduce((sum, each) => sum + drownedBy(each, town), 0);
  const turned = flood(shores.map(reverseRing), town);
  // Islands whose mainland is missing are not the wrong way round: turned, they would become lakes.
  const onlyIslands = shores.every((line) => isClosed(line) && ringAreaM2(line) < 0);
  const reversed =
    !onlyIslands && drowned(best.polygons) > town.witnesses.length * 0.8 && turned.every(isDry);
  context.warnings.push({
    id: coastlines[0].id,
    reason: reversed
      ? 'the coastline has the town on its sea side, so it was turned round'
      : 'the coastline would flood the town, so some of the sea is left out',
  });
  return reversed ? turned : best.polygons.filter(isDry);
}

/** Nothing says which side of a cut bank is wet, so take the choice that drowns least, and else the smallest. */
function closeCutWater(feature: MapFeature, town: Town, context: BakeContext): Polygon[] {
  const shores = shoresOf([feature], town.rect, context, false);
  if (shores.length === 0) return [];
  const islands = shores.filter(isClosed).map((ring) => (ringAreaM2(ring) > 0 ? reverseRing(ring) : ring));
  const banks = shores.filter((line) => !isClosed(line)).sort((a, b) => lineLengthM(b) - lineLengthM(a));
  banks.length = Math.min(banks.length, MAX_BANKS);
  let best: { polygons: Polygon[]; cost: number } | undefined;
  for (let turns = 0; turns < 2 ** banks.length && banks.length > 0; turns++) {
    const turned = banks.map((line, i) => ((turns >> i) & 1 ? reverseRing(line) : line));
    const polygons = flood(turned.concat(islands), town);
    if (polygons.length === 0 || polygons.some((polygon) => floodsTown(polygon, town))) continue;
    const unusedM = turned.reduce((sum, line) => sum + lineLengthM(line), 0) - shoreUsedM(turned, polygons);
    const cost = polygons.reduce(
      (sum, polygon) => sum + drownedBy(polygon, town) + shareOf(polygon, town.rect),
      unusedM / 100,
    );
    if (!best || cost < best.cost) best = { polygons, cost };
  }
  const { id } = feature;
  if (best)
    context.warnings.push({ id, reason: 'part of its outline is not in the data, so that was guessed' });
  else
    context.skipped.push({ id, reason: 'too little of its outline is in the data to tell water from land' });
  return best?.polygons ?? [];
}

function shoresOf(features: MapFeature[], rect: Rect, { frame }: BakeContext, directed: boolean): Line[] {
  const lines = features.flatMap(({ geometry }) =>
    linesOf(geometry).map((positions) => toLine(positions, frame)),
  );
  // An export may list a way twice, once under its island's relation.
  const distinct = new Map(
    lines.filter((line) => line.length >= 4).map((line) => [line.slice(0, 4).join(), line]),
  );
  return joinLines([...distinct.values()], directed).flatMap((line) => joinLines(clipLine(line, rect), true));
}

/** The water on the left of these lines. */
function flood(shores: Line[], { rect, streets }: Town, eagerness?: number): Polygon[] {
  return enclose(closeGaps(shores, rect, streets, eagerness), rect);
}

/** The length of the shores that bound these waters. */
function shoreUsedM(shores: Line[], waters: Polygon[]): number {
  const easts = new Set(waters.flat(2));
  return shores.reduce((sum, line) => sum + (easts.has(line[2]) ? lineLengthM(line) : 0), 0);
}

/** An even sample of the buildings and streets. */
function landWitnesses(houses: Local[], streets: Line[], extent: Rect): Local[] {
  return houses
    .concat(evenSample(streets).map(([east, north]) => ({ east, north })))
    .filter(({ east, north }) => rectHolds(extent, east, north));
}

function floodsTown(water: Polygon, town: Town): boolean {
  const drowned = drownedBy(water, town);
  const share = drowned / town.witnesses.length;
  return share > 0.5 || (drowned >= 10 && share > 0.02 && share > FLOOD_DENSITY * shareOf(water, town.rect));
}

function drownedBy(water: Polygon, { witnesses }: Town): number {
  const box = rectOf(water);
  return witnesses.filter(
    ({ east, north }) => rectHolds(box, east, north) && polygonContains(water, east, north),
  ).length;
}

function shareOf(water: Polygon, rect: Rect): number {
  return polygonAreaM2(water) / ringAreaM2(rectRing(rect));
}
