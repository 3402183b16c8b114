// The outlines of bridges, squares, parks and waters, which chapters are about and highlight.
import type { Tags } from '../../../base/tags.ts';
import { union } from '../../../geo/boolean.ts';
import { clipPolygon } from '../../../geo/clip.ts';
import { polygonAreaM2, polygonContains, toPolygon, type Polygon } from '../../../geo/polygon.ts';
import { lineLengthM, pointAlong, type Line } from '../../../geo/polyline.ts';
import { simplifyRing } from '../../../geo/simplify.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { Area } from '../../../tiles/areas.ts';
import type { BakeContext } from '../../types.ts';
import type { Plan, Way } from '../ground/plan.ts';
import { isBesideStreet, isHidden, isSet } from '../ground/styles.ts';
import { classify, namesOf } from './place-rank.ts';

const TOLERANCE_M = 0.6;
const MIN_UNNAMED_M2 = 400;
/** Shorter ones cross a ditch. */
const MIN_BRIDGE_M = 15;
/** A bridge that has no outline reaches this far past its roadway, for its pavements. */
const PAVEMENT_M = 3;

export function buildAreas(features: readonly MapFeature[], plan: Plan, context: BakeContext): Area[] {
  const areas = new Map<string, Area>();
  for (const { id, tags, geometry } of features) {
    const kind = geometry.type === 'MultiPolygon' && outlinedKind(tags);
    if (!kind) continue;
    const polygons = geometry.coordinates.map((rings) => toPolygon(rings, context.frame));
    areas.set(id, { ...named(id, kind, tags), polygons });
  }
  const outlined = new Set(areas.keys());
  // The plan has the sea, and the lakes and rivers that an extract has cut.
  for (const { id, tags, surface, polygon, areaM2 } of plan.areas) {
    if (outlined.has(id) || (surface !== 'water' && surface !== 'park' && surface !== 'square')) continue;
    if (tags.railway || (!tags.name && areaM2 < MIN_UNNAMED_M2)) continue;
    if (!areas.has(id)) areas.set(id, { ...named(id, surface, tags), polygons: [] });
    areas.get(id)!.polygons.push(polygon);
  }
  const outlines = [...areas.values()].filter(({ kind }) => kind === 'bridge');
  return [...areas.values(), ...bridgesFromWays(plan.ways, outlines)]
    .map((area) => ({
      ...area,
      polygons: area.polygons.flatMap((polygon) => clipPolygon(polygon, context.extent)).flatMap(lighter),
    }))
    .filter(({ polygons }) => polygons.length > 0);
}

function outlinedKind(tags: Tags): Area['kind'] | undefined {
  if (isSet(tags.building) || tags['building:part'] || isHidden(tags)) return undefined;
  if (tags.man_made === 'bridge') return 'bridge';
  const found = tags.name ? classify(tags, true) : undefined;
  if (found?.category === 'square' || found?.category === 'marketplace') return 'square';
  if (found?.category === 'marina' || found?.category === 'bay') return 'water';
  if (found?.kind === 'park') return 'park';
  return found?.kind === 'landmark' ? 'site' : undefined;
}

function named(id: string, kind: Area['kind'], tags: Tags): Omit<Area, 'polygons'> {
  const own = tags['bridge:name'];
  return { id, kind, name: own ?? tags.name, names: own ? undefined : namesOf(tags) };
}

/** Ways of one name that touch are one bridge, which takes the id of the longest. */
function bridgesFromWays(ways: Way[], outlines: Area[]): Area[] {
  const holds = (polygon: Polygon, { line }: Way): boolean => {
    const { east, north } = pointAlong(line, lineLengthM(line) / 2);
    return polygonContains(polygon, east, north);
  };
  const byName = new Map<string, Way[]>();
  for (const way of ways) {
    if (way.level !== 'bridge' || isBesideStreet(way.tags)) continue;
    const outline = outlines.find(({ polygons }) => polygons.some((polygon) => holds(polygon, way)));
    if (outline) {
      outline.name ??= way.tags['bridge:name'];
      continue;
    }
    const name = way.tags['bridge:name'] ?? way.tags.name ?? way.id;
    byName.set(name, [...(byName.get(name) ?? []), way]);
  }
  return [...byName.values()].flatMap((group) => {
    group.sort((a, b) => lineLengthM(b.line) - lineLengthM(a.line));
    const decks = union(group.flatMap(({ line, widthM }) => slabsAlong(line, widthM / 2 + PAVEMENT_M)));
    return decks.flatMap((polygon) => {
      const longest = group.find((way) => holds(polygon, way));
      if (!longest || lineLengthM(longest.line) < MIN_BRIDGE_M) return [];
      return { ...named(longest.id, 'bridge', longest.tags), polygons: [polygon] };
    });
  });
}

/** A rectangle around each segment, long enough to close the gaps at bends. */
function slabsAlong(line: Line, reachM: number): Polygon[] {
  const slabs: Polygon[] = [];
  for (let i = 2; i < line.length; i += 2) {
    const [fromE, fromN, toE, toN] = line.slice(i - 2, i + 2);
    const scale = reachM / (Math.hypot(toE - fromE, toN - fromN) || 1);
    const [aheadE, aheadN] = [(toE - fromE) * scale, (toN - fromN) * scale];
    const corner = (east: number, north: number, ahead: number, left: number): number[] => [
      east + aheadE * ahead - aheadN * left,
      north + aheadN * ahead + aheadE * left,
    ];
    const start = (left: number): number[] => corner(fromE, fromN, -0.5, left);
    const end = (left: number): number[] => corner(toE, toN, 0.5, left);
    slabs.push([[...start(-1), ...end(-1), ...end(1), ...start(1)]]);
  }
  return slabs;
}

/** With fewer corners and digits; nothing if that leaves none of it. */
function lighter(polygon: Polygon): Polygon[] {
  const [outer, ...holes] = polygon.map((ring) =>
    simplifyRing(ring, TOLERANCE_M).map((metres) => Math.round(metres * 10) / 10),
  );
  return polygonAreaM2([outer]) > 1 ? [[outer, ...holes.filter((ring) => ring.length >= 6)]] : [];
}
