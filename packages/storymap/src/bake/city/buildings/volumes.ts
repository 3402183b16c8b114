import { messageOf } from '../../../base/errors.ts';
import { polygonAreaM2, rectOf } from '../../../geo/polygon.ts';
import { BUILDING_KINDS, type BuildingRow } from '../../../tiles/format.ts';
import type { BakeContext, Ground } from '../../types.ts';
import { taggedColor } from './colors.ts';
import { withWings } from './estimates/roof.ts';
import { isCanopy, kindOf } from './kinds.ts';
import { coverOf, wallsOf } from './looks.ts';
import { drawnShapes } from './parts.ts';
import { simplifyPlan } from './plan.ts';
import { buildRoof, isCentred } from './roofs/roof.ts';
import { wholeHeight } from './settle-heights.ts';
import { meshSolid } from './solid.ts';
import type { Building, Shape, Volume } from './types.ts';

/** Corners that stand out less than this are nodes along a straight wall. */
const STRAIGHT_M = 0.06;
const CANOPY_THICKNESS_M = 0.4;
/** Walls reach this far under sloping ground, which coarse tiles draw a little off. */
const FOUNDATION_M = 2;
const HEADROOM_M = 2.5;

type Terrain = Pick<Ground, 'heightM'>;

/** What is drawn of a building, standing on the ground. */
export function volumesOf(building: Building, ground: Terrain, context: BakeContext): Volume[] {
  const { outline } = building;
  const { tags, id, solid } = outline.feature;
  const shapes = solid ? [outline] : drawnShapes(building).flatMap(withWings);
  const { baseM, footM } = context.elevation ? standOn(ground, building, shapes) : { baseM: 0, footM: 0 };
  const kind = kindOf(
    tags,
    isCentred(outline.roof.shape) && outline.roofHeightM > 10 && !outline.roof.estimated,
  );
  const isLandmark = BUILDING_KINDS[kind] === 'landmark';
  const height = Math.round(wholeHeight(building).heightM * 100) / 100;
  const whole: BuildingRow = {
    id,
    height,
    base: baseM,
    wallColor: taggedColor(tags, 'building'),
    roofColor: taggedColor(tags, 'roof'),
    kind,
    walls: wallsOf(building, outline, height, isLandmark),
    cover: 0,
  };
  const rows = [whole];

  /** Parts that look alike share a row. */
  function rowOf(shape: Shape, isPitched: boolean): BuildingRow {
    const { feature, roof } = shape;
    let wallColor = taggedColor(feature.tags, 'building') || whole.wallColor;
    let roofColor = taggedColor(feature.tags, 'roof') || whole.roofColor;
    if (roof.shape === 'sphere' || roof.shape === 'tent') {
      wallColor = roofColor = taggedColor(feature.tags, 'roof') || wallColor;
    }
    const walls = feature === outline.feature ? whole.walls : wallsOf(building, shape, height, isLandmark);
    const cover = isPitched && !roofColor ? coverOf(building, shape, isLandmark, context) : 0;
    const like = rows.find(
      (row) =>
        row.wallColor === wallColor &&
        row.roofColor === roofColor &&
        row.walls === walls &&
        row.cover === cover,
    );
    return like ?? rows[rows.push({ ...whole, wallColor, roofColor, walls, cover }) - 1];
  }

  const volumes: Volume[] = [];
  for (const shape of shapes) {
    const { feature, heightM, minHeightM, roofHeightM } = shape;
    const eavesM = heightM - roofHeightM;
    const startM = isCanopy(feature.tags) ? Math.max(0, eavesM - CANOPY_THICKNESS_M) : minHeightM;
    const grounded = startM === 0 && shape.roof.shape !== 'sphere';
    for (const exact of shape.polygons) {
      const polygon = simplifyPlan(exact, STRAIGHT_M);
      const roof = roofHeightM > 0.05 && !solid ? buildRoof(polygon, shape.roof) : undefined;
      if (roofHeightM > 0.05 && !solid && !roof && !shape.roof.estimated) {
        const reason = `its ${shape.roof.shape} roof could not be built on this outline, so it is flat`;
        context.warnings.push({ id: feature.id, reason });
      }
      volumes.push({
        building,
        row: shape === outline && !roof ? whole : rowOf(shape, roof !== undefined),
        polygon,
        areaM2: polygonAreaM2(polygon),
        rect: shape === outline && shape.polygons.length === 1 ? shape.rect : rectOf(polygon),
        bottomM: grounded ? footM : baseM + startM,
        eavesM: baseM + (roof ? eavesM : heightM),
        topM: baseM + heightM,
        grounded,
        named: tags.name !== undefined,
        roof,
        solid: undefined,
      });
    }
  }
  if (!solid) return volumes;
  try {
    const empty = { positions: new Float32Array(), indices: new Uint32Array() };
    const mesh = meshSolid(solid, context.frame, baseM, footM);
    volumes.forEach((volume, i) => (volume.solid = i === 0 ? mesh : empty));
  } catch (error) {
    context.warnings.push({ id, reason: `${messageOf(error)}, so its outline is extruded` });
  }
  return volumes;
}

/**
 * Heights count from the lowest ground at the walls, as OpenStreetMap defines them, unless the
 * slope would then bury the building: it is lifted until its eaves clear the uphill side.
 */
function standOn(ground: Terrain, { outline }: Building, shapes: Shape[]): { baseM: number; footM: number } {
  let lowM = Infinity;
  let highM = -Infinity;
  for (const ring of [outline, ...shapes].flatMap(({ polygons }) => polygons.flat())) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [east, north] = [ring[i] - ring[j], ring[i + 1] - ring[j + 1]];
      const steps = Math.ceil(Math.hypot(east, north) / 8);
      for (let step = 0; step < steps; step++) {
        const groundM = ground.heightM(ring[j] + (east * step) / steps, ring[j + 1] + (north * step) / steps);
        lowM = Math.min(lowM, groundM);
        highM = Math.max(highM, groundM);
      }
    }
  }
  const eavesM = shapes.reduce((most, shape) => Math.max(most, shape.heightM - shape.roofHeightM), 0);
  const baseM = Math.max(lowM, highM + Math.min(HEADROOM_M, eavesM) - eavesM);
  return { baseM: Math.round(baseM * 10) / 10, footM: Math.floor(lowM - FOUNDATION_M) };
}
