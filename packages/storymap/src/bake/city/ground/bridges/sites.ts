// A site is one bridge as people know it, however many ways run over it.
import type { Tags } from '../../../../base/tags.ts';
import { padRect } from '../../../../geo/clip.ts';
import {
  polygonAreaM2,
  polygonContains,
  rectOf,
  ringCentroid,
  toPolygon,
  type Polygon,
} from '../../../../geo/polygon.ts';
import { RectIndex } from '../../../../geo/rect-index.ts';
import type { Local } from '../../../../geo/types.ts';
import type { MapFeature } from '../../../../sources/types.ts';
import type { BakeContext } from '../../../types.ts';
import { parseLengthM } from '../../buildings/measures.ts';
import { isBridge, isHidden } from '../styles.ts';
import { GIRDER_M, componentsOf, layerOf, type Joint, type Span } from './graph.ts';

export type Structure = 'beam' | 'arch' | 'bowstring' | 'truss' | 'suspension' | 'stayed';

export interface Site {
  tags: Tags;
  structure: Structure;
  /** Whole, also where the city's edge cuts it. */
  outline?: Polygon;
  joints: Joint[];
}

/** A bridge's tower that is mapped, and so drawn, as a building. */
export interface Pylon extends Local {
  heightM: number;
}

export interface MappedBridges {
  outlines: Site[];
  pylons: Pylon[];
}

const STRUCTURES: [RegExp, Structure][] = [
  [/(tied|through).arch|bowstring/, 'bowstring'],
  [/cable.stayed/, 'stayed'],
  [/suspension/, 'suspension'],
  [/arch|humpback/, 'arch'],
  [/truss|cantilever/, 'truss'],
];
const MIN_PYLON_M = 15;

export function readBridges(features: readonly MapFeature[], { frame }: BakeContext): MappedBridges {
  const mapped: MappedBridges = { outlines: [], pylons: [] };
  for (const { tags, geometry } of features) {
    if (geometry.type === 'MultiPolygon' && isOutline(tags)) {
      for (const rings of geometry.coordinates)
        mapped.outlines.push({
          tags,
          structure: structureOf(tags),
          outline: toPolygon(rings, frame),
          joints: [],
        });
    } else if (isPylon(tags) && geometry.type !== 'MultiLineString') {
      const at =
        geometry.type === 'Point'
          ? frame.toLocal(geometry.coordinates)
          : ringCentroid(toPolygon(geometry.coordinates[0], frame)[0]);
      mapped.pylons.push({ ...at, heightM: parseLengthM(String(tags.height)) });
    }
  }
  mapped.outlines = mapped.outlines.filter(({ outline }) => polygonAreaM2(outline!) > 1);
  // The first to hold a way gets it, and a square on a bridge is only a part of it.
  mapped.outlines.sort((a, b) => +(a.tags.man_made !== 'bridge') - +(b.tags.man_made !== 'bridge'));
  return mapped;
}

export function isOutline(tags: Tags): boolean {
  const isSquare =
    tags.highway === 'pedestrian' || (tags.highway !== undefined && (tags.area ?? tags.type) !== undefined);
  return (tags.man_made === 'bridge' || (isBridge(tags) && isSquare)) && !isHidden(tags);
}

export function isPylon(tags: Tags): boolean {
  const stands =
    tags.height !== undefined && (tags.building ?? tags['building:part'] ?? tags.man_made) !== undefined;
  const carries = stands && (tags['bridge:support'] !== undefined || tags['tower:type'] === 'bridge');
  return carries && parseLengthM(String(tags.height)) >= MIN_PYLON_M;
}

/** Gives each joint the outline that it lies in, unless its way only passes over that or under it. */
export function joinOutlines(spans: Span[], outlines: Site[]): void {
  const index = new RectIndex(outlines, ({ outline }) => rectOf(outline!));
  for (const { way, stations } of spans) {
    for (const site of index.within(padRect(rectOf([way.line]), 1))) {
      const inside = stations.filter(({ joint }) => polygonContains(site.outline!, joint.east, joint.north));
      const above = layerOf(way) - layerOf(site);
      if (above !== 0 && (inside.length < stations.length / 2 || (above < 0 && site.tags.layer))) continue;
      // An outline mostly ends on the way's own last node, which then lies on neither side of it.
      const ends = [0, -1].filter((end) => inside.includes(stations.at(end ? -2 : 1)!));
      for (const { joint } of [...inside, ...ends.map((end) => stations.at(end)!)]) {
        if (joint.site) continue;
        joint.site = site;
        site.joints.push(joint);
      }
      if (inside.length > 1 && site.structure === 'beam') site.structure = structureOf(way.tags);
    }
  }
}

/** Makes sites of the ways that have no outline, but tell their structure or their height. */
export function sitesOfWays(spans: Span[]): Site[] {
  const tells = ({ tags }: { tags: Tags }): boolean => structureOf(tags) !== 'beam' || deckHeightOf(tags) > 0;
  const joints = spans
    .filter(({ way }) => tells(way))
    .flatMap(({ stations }) => stations.map(({ joint }) => joint));
  return componentsOf(joints.filter(({ site }) => !site)).map((own) => {
    const { tags } = own.flatMap(({ ways }) => ways).find(tells)!;
    const site = { tags, structure: structureOf(tags), joints: own };
    for (const joint of own) joint.site = site;
    return site;
  });
}

/** How high the tags put the deck above what it crosses, or 0. */
export function deckHeightOf(tags: Tags): number {
  // Where something rises above the deck, `height` is that of its top.
  const isDeckTop = structureOf(tags) === 'beam' || structureOf(tags) === 'arch';
  const underM = parseLengthM(String(tags['seamark:bridge:clearance_height'] ?? tags.min_height ?? ''));
  return underM + GIRDER_M || (isDeckTop && parseLengthM(String(tags.height ?? ''))) || 0;
}

function structureOf(tags: Tags): Structure {
  const told = `${tags['bridge:structure'] ?? tags.bridge}`;
  return STRUCTURES.find(([pattern]) => pattern.test(told))?.[1] ?? 'beam';
}
