import { padRect } from '../../../geo/clip.ts';
import { rectOf } from '../../../geo/polygon.ts';
import { RectIndex } from '../../../geo/rect-index.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext, Footprint, Ground } from '../../types.ts';
import { buildBridges, isOnDeck, type Bridges } from './bridges/bridges.ts';
import { buildBridgeMesh } from './bridges/deck-mesh.ts';
import { readBridges } from './bridges/sites.ts';
import { LEVELLED_M2, levelWater } from './level-water.ts';
import { groundObjects } from './objects.ts';
import { SEA_ID } from './open-water.ts';
import { paintGround } from './paint.ts';
import { Pieces } from './pieces.ts';
import { buildPlan, type Area, type Plan } from './plan.ts';
import { buildStrokes, type Stroke } from './strokes.ts';
import { surveyOf, type Survey } from './survey.ts';
import { Terrain } from './terrain.ts';
import { Trees } from './trees.ts';

export interface CityGround extends Ground, Bridges {
  plan: Plan;
  strokes: Stroke[];
  /** Absent in a level city. */
  terrain?: Terrain;
  /** Keeps trees out of these buildings. Call it before asking for tiles. */
  clearTrees(footprints: RectIndex<Footprint>): void;
}

/** Everything of a city but its buildings: terrain, water, greens, roads, bridges and trees. */
export function buildGround(
  features: readonly MapFeature[],
  context: BakeContext,
  { grid, houses }: Survey = surveyOf(features, context),
): CityGround {
  const plan = buildPlan(features, houses, context);
  if (grid) levelWater(grid, plan.areas);
  const terrain = grid && new Terrain(grid);
  const heightM = (east: number, north: number): number => terrain?.heightM(east, north) ?? 0;
  const waters = new Pieces(plan.areas.filter(({ surface }) => surface === 'water'));
  const strokes = buildStrokes(plan.ways, waters);
  const { decks, frameworks } = buildBridges(plan.ways, readBridges(features, context), {
    extent: context.extent,
    waters,
    groundAt: heightM,
  });

  const deckIndex = new RectIndex(decks, ({ rect }) => rect);
  const drawnAreas = plan.areas.filter(
    (area) => !isOnDeck(area, deckIndex) && !(terrain && isTiltedPool(area, terrain)),
  );
  const areaIndex = new RectIndex(drawnAreas, ({ polygon }) => padRect(rectOf([polygon[0]]), 2));
  const strokeIndex = new RectIndex(strokes, ({ line, widthM }) => padRect(rectOf([line]), widthM));

  const frameworkIndex = new RectIndex(frameworks, ({ rect }) => rect);
  const trees = new Trees(features, context, plan);

  return {
    plan,
    strokes,
    decks,
    frameworks,
    terrain,
    heightM,
    clearTrees: (footprints) => trees.keepOutOf(footprints),
    tile(rect, toleranceM) {
      const shapes = {
        areas: areaIndex.within(rect),
        strokes: strokeIndex.within(padRect(rect, toleranceM)),
      };
      const painted = paintGround(shapes, rect, toleranceM, terrain?.drape(rect, toleranceM));
      return {
        ground: { ...painted, edgeNormals: terrain?.edgeNormals(painted.positions, rect) },
        structures: buildBridgeMesh(
          { decks: deckIndex.within(rect), frameworks: frameworkIndex.within(rect) },
          rect,
          toleranceM,
        ),
        trees: trees.within(rect, toleranceM, heightM),
      };
    },
    objects: () => groundObjects(plan, trees.mapped, context),
  };
}

/** Too small to level the ground for, and better left out than drawn on a slope. */
function isTiltedPool({ surface, areaM2, polygon: [ring], id }: Area, terrain: Terrain): boolean {
  if (surface !== 'water' || areaM2 >= LEVELLED_M2 || id === SEA_ID) return false;
  const heightsM = ring.flatMap((east, i) => (i % 2 ? [] : [terrain.heightM(east, ring[i + 1])]));
  return Math.max(...heightsM) - Math.min(...heightsM) > 0.5;
}
