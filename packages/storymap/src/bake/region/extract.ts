import { contentHash } from '../../base/content-hash.ts';
import type { Tags } from '../../base/tags.ts';
import { bboxCentre, bboxContains, bboxOf, bboxSizeM } from '../../geo/bbox.ts';
import { combineRings } from '../../geo/boolean.ts';
import { padRect, rectRing } from '../../geo/clip.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { tileWidthM } from '../../geo/mercator.ts';
import { polygonAreaM2, rectOf, reverseRing, ringAreaM2, type Ring } from '../../geo/polygon.ts';
import { toLine, type Line } from '../../geo/polyline.ts';
import { RectIndex } from '../../geo/rect-index.ts';
import type { LonLat, Rect } from '../../geo/types.ts';
import type { MapData, MapFeature } from '../../sources/types.ts';
import { TILE_EXTENT, type TileId } from '../../tiles/earth/format.ts';
import { linesOf } from '../city/ground/lines-of.ts';
import { buildOpenWater } from '../city/ground/open-water.ts';
import { isBridge, isHidden } from '../city/ground/styles.ts';
import { evenSample } from '../city/ground/survey.ts';
import type { BakeContext } from '../types.ts';
import {
  clipRings,
  emptyDrawing,
  mapKinds,
  moverOf,
  rectInRoot,
  redrawn,
  ROOT_TILE,
  TILE_RECT,
  toTileUnits,
  type Drawing,
} from '../world/drawing.ts';
import { beyondOutline, outlineOf } from './fringe.ts';
import { labelOf } from './labels.ts';
import { draw, shapeOf } from './styles.ts';

/** An OpenStreetMap extract, ready to be drawn into tiles. Paths are in the root tile's units. */
export interface Extract {
  middle: LonLat;
  /** Its box, and the margin over which its coast is led into the world's. */
  reach: Rect;
  /** The sea, and waters that the extract cuts, guessed onward over the margin. */
  openWater: Ring[];
  /** Streets and shores within its box: where the extract is known to have data. */
  traces: RectIndex<Line>;
  draw(tile: TileId): Drawing;
}

export const MARGIN_M = 3000;
const DEEPEST_ZOOM = 14;

export function prepareExtract(map: MapData): Extract | undefined {
  const streets = map.features.filter(({ tags }) => tags.highway && !isBridge(tags) && !isHidden(tags));
  const bbox =
    map.bbox ??
    bboxOf(map.features.flatMap((feature) => (feature.tags.building ? [middleOf(feature)] : []))) ??
    bboxOf(streets.map(middleOf));
  if (!bbox) return undefined;
  const middle = bboxCentre(bbox);
  const frame = new LocalFrame(middle);
  const { widthM, heightM } = bboxSizeM(bbox);
  const box = padRect(
    { minEast: -widthM / 2, minNorth: -heightM / 2, maxEast: widthM / 2, maxNorth: heightM / 2 },
    1,
  );
  // Counted on from the middle, so that an extract across the date line stays in one piece.
  const [middleX] = toTileUnits([middle], ROOT_TILE);
  const pathOf = (positions: LonLat[]): number[] =>
    toTileUnits(positions, ROOT_TILE).map((value, i) =>
      i & 1 ? value : value - TILE_EXTENT * Math.round((value - middleX) / TILE_EXTENT),
    );
  const ringsOf = (polygon: LonLat[][]): Ring[] =>
    polygon.map(pathOf).map((ring, i) => (ringAreaM2(ring) > 0 === (i === 0) ? ring : reverseRing(ring)));

  const shapes = map.features.flatMap((feature): { tags: Tags; isArea: boolean; paths: number[][] }[] => {
    const { tags, geometry } = feature;
    const isArea = geometry.type === 'MultiPolygon';
    // Zoom 12 hides no tunnel.
    const style =
      geometry.type !== 'Point' &&
      [DEEPEST_ZOOM, 12].map((zoom) => shapeOf(tags, isArea, zoom, [])).find(Boolean);
    if (!style) return [];
    if (isArea) return [{ tags, isArea, paths: geometry.coordinates.flatMap(ringsOf) }];
    const isKept = tags.waterway ? () => true : fringeOf(feature, frame, box);
    const paths = linesOf(geometry).flatMap((line) => stretchesOf(line, isKept).map(pathOf));
    return paths.length > 0 ? [{ tags, isArea, paths }] : [];
  });
  const outline = ringsOf([outlineOf(box).map((point) => frame.toLonLat(point))]);
  const index = new RectIndex(shapes, ({ paths }) => rectOf(paths));
  const labels = map.features.flatMap(({ tags, geometry }) =>
    geometry.type === 'Point' ? (labelOf(tags, geometry.coordinates) ?? []) : [],
  );
  const traces = map.features
    .filter(({ tags }) => tags.highway || tags.natural === 'coastline')
    .flatMap(({ geometry }) => linesOf(geometry))
    .flatMap((line) => stretchesOf(line, (position) => bboxContains(bbox, position)).map(pathOf));
  const corners = pathOf([
    [bbox[0], bbox[1]],
    [bbox[2], bbox[3]],
  ]);

  return {
    middle,
    reach: padRect(rectOf([corners]), (MARGIN_M / tileWidthM(0, middle[1])) * TILE_EXTENT),
    openWater: openWaterOf(map, streets, {
      frame,
      bbox,
      extent: padRect(box, MARGIN_M),
      skipped: [],
      warnings: [],
    }).flatMap(ringsOf),
    traces: new RectIndex(traces, (line) => rectOf([line])),
    draw(tile) {
      const drawing = emptyDrawing();
      for (const { tags, isArea, paths } of index.within(rectInRoot(tile))) {
        const shape = shapeOf(tags, isArea, tile.zoom + 1, paths);
        if (shape) draw(drawing, shape);
      }
      const own = { ...tile, x: tile.x & (2 ** tile.zoom - 1) };
      const near = labels.filter(({ minZoom }) => minZoom < tile.zoom + 4);
      const { areas, lines } = redrawn(drawing, ROOT_TILE, tile);
      const inside = clipRings(outline.map(moverOf(ROOT_TILE, tile)));
      const isCrossed = Math.abs(polygonAreaM2(inside)) < ringAreaM2(rectRing(TILE_RECT)) - 1;
      return {
        areas: mapKinds(areas, (rings, kind) =>
          isCrossed && kind !== 'water' ? combineRings(rings, 'within', inside) : rings,
        ),
        lines,
        labels: redrawn({ ...emptyDrawing(), labels: near }, ROOT_TILE, own).labels,
      };
    },
  };
}

function middleOf({ geometry }: MapFeature): LonLat {
  return geometry.type === 'Point' ? geometry.coordinates : bboxCentre(bboxOf(linesOf(geometry).flat())!);
}

/** Whether a road shows at a place. Each ends a little before or beyond the outline, and a main one goes furthest. */
function fringeOf({ id, tags }: MapFeature, frame: LocalFrame, box: Rect): (position: LonLat) => boolean {
  const luck =
    Number.parseInt(contentHash([new TextEncoder().encode(tags.ref ?? tags.name ?? id)]), 16) / 2 ** 32;
  const isMain = /^(motorway|trunk|primary)$/.test(tags.highway ?? '');
  return (position) => beyondOutline(frame.toLocal(position), box) < (isMain ? 0.25 : -0.1) + 0.25 * luck;
}

function stretchesOf(line: LonLat[], isKept: (position: LonLat) => boolean): LonLat[][] {
  const stretches: LonLat[][] = [[]];
  for (const position of line) {
    if (isKept(position)) stretches.at(-1)!.push(position);
    else if (stretches.at(-1)!.length > 0) stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 1);
}

/** As a city finds it, so that the two agree. */
function openWaterOf({ features }: MapData, streets: MapFeature[], context: BakeContext): LonLat[][][] {
  const { frame } = context;
  const lines = streets
    .filter(({ tags }) => !/^(footway|path|steps|cycleway|pedestrian)$/.test(tags.highway))
    .flatMap(({ geometry }) => linesOf(geometry).map((line) => toLine(line, frame)));
  const houses = evenSample(features.filter(({ tags }) => tags.building)).map((house) =>
    frame.toLocal(middleOf(house)),
  );
  const positionsOf = (ring: Ring): LonLat[] =>
    Array.from({ length: ring.length / 2 }, (_, i) =>
      frame.toLonLat({ east: ring[2 * i], north: ring[2 * i + 1] }),
    );
  return buildOpenWater(features, lines, houses, context).flatMap(({ polygons }) =>
    polygons.map((polygon) => polygon.map(positionsOf)),
  );
}
