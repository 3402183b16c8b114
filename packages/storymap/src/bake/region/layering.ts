// What a region's tile shows: the archive's tile where there is one, and else the tile above with any extracts drawn on it.
import type { Ring } from '../../geo/polygon.ts';
import type { Line } from '../../geo/polyline.ts';
import type { Elevation } from '../../sources/types.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import {
  clipRings,
  groundWidthM,
  mapKinds,
  moverOf,
  redrawn,
  type Drawing,
  type NamedLabel,
} from '../world/drawing.ts';
import { drawArchiveTile } from './archive-drawing.ts';
import { blendCoast, type CoastSources } from './coast.ts';
import type { Sea } from './grids.ts';
import { isSmallWorldTown, mergeLabels } from './labels.ts';

/** What a tile hands down to its children: all but the extracts' shapes, which are drawn afresh at each zoom. */
export interface Base {
  tile: TileId;
  drawing: Drawing;
  sea: Sea;
  isFromArchive: boolean;
}

export interface TileSources {
  /** The world's tile that this one lies in. */
  world: Base;
  archiveTile?: Uint8Array;
  extracts: CoastSources['extracts'];
  /** Only if it has heights here. */
  elevation?: Elevation;
}

/** Further out the world's coast is good enough, and further in the last blend is. */
const COAST_ZOOMS = { min: 8, max: 11 };
/** A tile that spans fewer samples of an elevation file can add nothing to the coast above it. */
const MIN_SAMPLES_TO_REFINE = 200;
/** From here on the world's rivers and borders would be seen to run over hills and through streets. */
const WORLD_LINES_END_ZOOM = 10;
/** The archive's coarser tiles have no rivers as lines, so they keep the world's. */
const ARCHIVE_RIVERS_ZOOM = 9;
const ARCHIVE_TOWNS_ZOOM = 7;
/** The world does not tell its lakes from its sea. */
const MAX_SEA_HEIGHT_M = 100;

export function worldBase(tile: TileId, drawing: Drawing): Base {
  return {
    tile,
    drawing,
    sea: { rings: drawing.areas.water ?? [], maxHeightM: MAX_SEA_HEIGHT_M },
    isFromArchive: false,
  };
}

export function seaWithin({ tile, sea }: Base, inner: TileId): Sea {
  return { ...sea, rings: clipRings(sea.rings.map(moverOf(tile, inner))) };
}

export function layer(tile: TileId, above: Base, sources: TileSources): { base: Base; shown: Drawing } {
  const { archiveTile, extracts, elevation, world } = sources;
  const drawing = redrawn(above.drawing, above.tile, tile);
  if (archiveTile?.length) {
    const own = drawArchiveTile(archiveTile, tile);
    const isKept = (label: NamedLabel): boolean => tile.zoom < ARCHIVE_TOWNS_ZOOM || !isSmallWorldTown(label);
    const shown = { ...own.drawing, labels: mergeLabels(drawing.labels.filter(isKept), own.drawing.labels) };
    if (tile.zoom < ARCHIVE_RIVERS_ZOOM)
      shown.lines.river ??= [...(drawing.lines.river ?? []), ...(drawing.lines.stream ?? [])];
    return {
      base: { tile, drawing: shown, sea: { rings: own.sea, maxHeightM: Infinity }, isFromArchive: true },
      shown,
    };
  }

  let base: Base = { ...above, tile, drawing, sea: seaWithin(above, tile) };
  const isFiner = elevation && groundWidthM(tile) > elevation.resolutionM * MIN_SAMPLES_TO_REFINE;
  const isRefined = !above.isFromArchive && (extracts.length > 0 || isFiner);
  if (isRefined && tile.zoom >= COAST_ZOOMS.min && tile.zoom <= COAST_ZOOMS.max) {
    const water = world.sea.rings.map(moverOf(world.tile, tile));
    const coast = blendCoast(tile, { water, extracts, elevation });
    const unmapped = (lines: Line[]): Line[] =>
      lines.flatMap((line) => stretchesOutside(line, coast.isMapped));
    const isClose = tile.zoom >= WORLD_LINES_END_ZOOM;
    const lines = mapKinds(drawing.lines, (each, kind) => {
      if (kind !== 'river' && kind !== 'stream') return isClose ? [] : each;
      return isClose && elevation ? [] : unmapped(each);
    });
    base = worldBase(tile, { ...drawing, areas: { water: coast.water }, lines });
  }
  return {
    base,
    shown: extracts.reduce((under, each) => drawnOn(under, each.extract.draw(each.tile)), base.drawing),
  };
}

function drawnOn(under: Drawing, over: Drawing): Drawing {
  const joined = <Kind extends string>(a: Partial<Record<Kind, Ring[]>>, b: typeof a): typeof a => ({
    ...a,
    ...mapKinds(b, (paths, kind) => [...(a[kind] ?? []), ...paths]),
  });
  return {
    areas: joined(under.areas, over.areas),
    lines: joined(under.lines, over.lines),
    labels: mergeLabels(under.labels, over.labels),
  };
}

/** To within a step, as the world's lines have few points. */
function stretchesOutside(line: Line, isInside: (x: number, y: number) => boolean): Line[] {
  const stretches: Line[] = [[]];
  for (let i = 2; i < line.length; i += 2) {
    const [runX, runY] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const steps = Math.ceil(Math.hypot(runX, runY) / 32) || 1;
    for (let step = i > 2 ? 1 : 0; step <= steps; step++) {
      const [x, y] = [line[i - 2] + (runX * step) / steps, line[i - 1] + (runY * step) / steps];
      if (isInside(x, y)) stretches.push([]);
      else stretches.at(-1)!.push(x, y);
    }
  }
  return stretches.filter((stretch) => stretch.length >= 4);
}
