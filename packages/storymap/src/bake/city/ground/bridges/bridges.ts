import { padRect } from '../../../../geo/clip.ts';
import { polygonContains, rectOf } from '../../../../geo/polygon.ts';
import { distanceToLineM } from '../../../../geo/polyline.ts';
import { RectIndex } from '../../../../geo/rect-index.ts';
import type { Rect } from '../../../../geo/types.ts';
import type { Pieces } from '../pieces.ts';
import type { Area, Way } from '../plan.ts';
import { clearObstacles } from './clearances.ts';
import { deckOf, type Deck, type DeckPoint } from './decks.ts';
import { buildFramework, type Framework } from './frameworks.ts';
import { buildSpans, findNeighbours, indexSteps, isHeavy } from './graph.ts';
import { withMissingWays } from './missing-ways.ts';
import { shapeProfiles } from './profiles.ts';
import type { HeightAt } from './ramps.ts';
import { Sections } from './sections.ts';
import { isOutline, joinOutlines, sitesOfWays, type MappedBridges } from './sites.ts';

/** A shorter site has no room for a framework. */
const MIN_FRAMEWORK_M = 8;

export interface Bridges {
  decks: Deck[];
  frameworks: Framework[];
}

export function buildBridges(
  mapped: Way[],
  { outlines, pylons }: MappedBridges,
  { extent, waters, groundAt }: { extent: Rect; waters: Pieces; groundAt: HeightAt },
): Bridges {
  const all = withMissingWays(mapped, outlines, waters, extent);
  const ways = all.filter(({ tags }) => (tags.footway ?? tags.cycleway) !== 'crossing');
  const spans = buildSpans(ways.filter(({ level }) => level === 'bridge'));
  if (spans.length === 0) return { decks: [], frameworks: [] };
  const steps = indexSteps(spans);
  joinOutlines(spans, outlines);
  findNeighbours(spans, steps);
  const sites = [...outlines.filter(({ joints }) => joints.length > 1), ...sitesOfWays(spans)];

  shapeProfiles(spans, all, extent, groundAt);
  const onGround = new RectIndex(
    ways.filter(({ level, layer }) => level === 'ground' && (layer === 'road' || layer === 'rail')),
    ({ line, widthM }) => padRect(rectOf([line]), widthM),
  );
  const ramps = clearObstacles(spans, sites, { steps, onGround, waters, extent, groundAt });

  const isOnRoad = (east: number, north: number, reachM: number): boolean =>
    onGround.someNear(
      east,
      north,
      reachM,
      (way) => isHeavy(way) && distanceToLineM(way.line, east, north) < way.widthM / 2 + reachM,
    );
  const decks = [...spans, ...ramps].map((span) => deckOf(span, isOnRoad, groundAt));
  const deckIndex = new RectIndex(decks, ({ rect }) => rect);
  const frameworks = sites.flatMap((site) => {
    const own = deckIndex.within(rectOf([site.joints.flatMap(({ east, north }) => [east, north])]));
    const sections = new Sections(site, own, groundAt);
    if (sections.toM - sections.fromM < MIN_FRAMEWORK_M) return [];
    for (const point of own.flatMap(({ points }) => points)) point.pillar &&= point.site !== site;
    return buildFramework({
      site,
      sections,
      pylons,
      isOnRoad,
      isWet: (east, north) => waters.contains(east, north),
    });
  });
  return { decks, frameworks };
}

/** A square that is mapped on a bridge is part of its deck, and must not lie on the water beneath it too. */
export function isOnDeck({ tags, polygon }: Area, decks: RectIndex<Deck>): boolean {
  const isAbove = ({ east, north, up, groundM }: DeckPoint): boolean =>
    up > groundM + 2 && polygonContains(polygon, east, north);
  return isOutline(tags) && decks.within(rectOf(polygon)).some(({ points }) => points.some(isAbove));
}
