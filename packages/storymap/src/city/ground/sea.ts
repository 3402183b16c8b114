import { clipLine, closeAlongRect, edgePosition, nestRings, padRect, rectRing } from '../../geo/clip.ts';
import { rectOf, reverseRing, ringAreaM2, polygonAreaM2, polygonContains } from '../../geo/polygon.ts';
import type { Polygon, Ring } from '../../geo/polygon.ts';
import { isClosed, joinLines, lineLengthM, toLine, type Line } from '../../geo/polyline.ts';
import type { Local, Rect } from '../../geo/types.ts';
import type { MapFeature } from '../../sources/types.ts';
import type { BakeContext } from '../types.ts';
import { closeGaps } from './coast-gaps.ts';
import { isSet } from './styles.ts';

const MOST_WITNESSES = 600;

/** Houseboats and buildings on piers stand in the sea, but far more thinly than a town stands on land. */
const FLOOD_DENSITY = 0.35;

interface Route {
  line: Line;
  level: string;
  surface: string;
}

/** The sea within the extent. OpenStreetMap has only coastlines, with the land on their left. */
export function buildSea(
  features: readonly MapFeature[],
  ways: readonly Route[],
  context: BakeContext,
): Polygon[] {
  const coastlines = features.filter(({ tags }) => tags.natural === 'coastline');
  // A little past the extent, so that the rim of the shore is not drawn along the cut.
  const rect = padRect(context.extent, 2);
  const lines = coastlines.flatMap(({ geometry }) => {
    if (geometry.type === 'Point') return [];
    const stretches = geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
    return stretches.map((positions) => reverseRing(toLine(positions, context.frame)));
  });
  const pieces = joinLines(distinct(lines), true).flatMap((line) => joinLines(clipLine(line, rect), true));
  if (pieces.length === 0) return [];

  const streets = ways.filter(
    ({ level, surface }) => level === 'ground' && /^(street|mainRoad)$/.test(surface),
  );
  const witnesses = landWitnesses(features, streets, context);
  const streetLines = streets.map(({ line }) => line);
  const attempt = (shores: Line[]): { dry: Polygon[]; floods: boolean } => {
    const polygons = enclose(closeGaps(shores, rect, streetLines), rect);
    const dry = polygons.filter((polygon) => !floodsTown(polygon, witnesses, rect));
    return { dry, floods: dry.length < polygons.length };
  };
  const asMapped = attempt(pieces);
  if (!asMapped.floods) return asMapped.dry;
  const turned = attempt(pieces.map(reverseRing));
  context.warnings.push({
    id: coastlines[0].id,
    reason: turned.floods
      ? 'The coastline would flood the town, so some of the sea is left out.'
      : 'The coastline has the town on its sea side, so it was turned round.',
  });
  return turned.floods ? asMapped.dry : turned.dry;
}

/** An export may list a way twice, once under its island's relation. */
function distinct(lines: Line[]): Line[] {
  const whole = lines.filter((line) => line.length >= 4);
  return [...new Map(whole.map((line) => [line.slice(0, 4).join(), line])).values()];
}

/** From lines with the sea on their left, each closed or running from edge to edge. */
function enclose(shores: Line[], rect: Rect): Polygon[] {
  const rings: Ring[] = shores.filter(isClosed).map((line) => line.slice(0, -2));
  const chains = alternating(
    shores.filter((line) => !isClosed(line)),
    rect,
  );
  if (chains.length > 0) return nestRings(rings.concat(closeAlongRect(chains, rect)));
  const largest = rings.map(ringAreaM2).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
  return nestRings(largest < 0 ? [...rings, rectRing(rect)] : rings);
}

/** Round the edge, shores must take turns to come in and go out. Drops the shortest that break the turn. */
function alternating(chains: Line[], rect: Rect): Line[] {
  for (let kept = chains; ;) {
    const ends = kept
      .flatMap((chain) => [
        { chain, enters: true, at: edgePosition(rect, chain[0], chain[1]) },
        { chain, enters: false, at: edgePosition(rect, chain[chain.length - 2], chain[chain.length - 1]) },
      ])
      .sort((a, b) => a.at - b.at);
    const clashing = ends.flatMap((end, i) => {
      const before = ends.at(i - 1)!;
      return end.enters === before.enters ? [before.chain, end.chain] : [];
    });
    if (clashing.length === 0) return kept;
    const shortest = clashing.reduce((a, b) => (lineLengthM(b) < lineLengthM(a) ? b : a));
    kept = kept.filter((chain) => chain !== shortest);
  }
}

/** Points that are surely on land: an even sample of the buildings and streets. */
function landWitnesses(
  features: readonly MapFeature[],
  streets: readonly Route[],
  context: BakeContext,
): Local[] {
  const sample = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, i) => i % Math.ceil((2 * items.length) / MOST_WITNESSES) === 0);
  const buildings = sample(features.filter(({ tags }) => isSet(tags.building))).flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? [context.frame.toLocal(geometry.coordinates[0][0][0])] : [],
  );
  const { extent } = context;
  return buildings
    .concat(sample(streets).map(({ line }) => ({ east: line[0], north: line[1] })))
    .filter(({ east, north }) => polygonContains([rectRing(extent)], east, north));
}

function floodsTown(sea: Polygon, witnesses: Local[], rect: Rect): boolean {
  const box = rectOf(sea);
  const drowned = witnesses.filter(
    ({ east, north }) => east > box.minEast && east < box.maxEast && polygonContains(sea, east, north),
  ).length;
  const share = drowned / witnesses.length;
  const seaShare = polygonAreaM2(sea) / ringAreaM2(rectRing(rect));
  return share > 0.5 || (drowned >= 10 && share > 0.05 && share > FLOOD_DENSITY * seaShare);
}
