import type { Tags } from '../../../base/tags.ts';
import type { SolidPosition } from '../../../sources/types.ts';
import type { BuildingCorrection } from '../../../story/correction-schema.ts';
import { CHOSEN_COLOR } from '../../../tiles/format.ts';
import type { BakeContext } from '../../types.ts';
import { taggedColor } from '../buildings/colors.ts';
import { resolveHeights } from '../buildings/heights.ts';
import { roofRunM } from '../buildings/roofs/roof.ts';
import { wholeHeight } from '../buildings/settle-heights.ts';
import type { Building, RoofShape, Shape, Volume } from '../buildings/types.ts';

/** Parts that end this close to the highest one share the building's roof. */
const SAME_TOP_M = 1;

/** Call it after the estimates, so that correcting one building leaves its neighbours as they are. */
export function correctBuildings(buildings: Building[], { corrected }: BakeContext): Building[] {
  if (!corrected?.buildings.size) return buildings;
  return buildings.filter((building) => {
    const correction = corrected.buildings.get(building.outline.feature.id);
    if (correction && !correction.hide) correct(building, correction);
    return !correction?.hide;
  });
}

/** Gives every part of a corrected building the chosen colours, which no theme then tones down. */
export function recolor(volumes: Volume[], { corrected }: BakeContext): void {
  if (!corrected?.buildings.size) return;
  const chosen = (color: string): number =>
    CHOSEN_COLOR + (taggedColor({ 'building:colour': color }, 'building') & 0xffffff);
  for (const { row } of volumes) {
    const { color, roofColor } = corrected.buildings.get(row.id) ?? {};
    if (color) row.wallColor = chosen(color);
    if (roofColor) row.roofColor = chosen(roofColor);
  }
}

function correct(building: Building, { height, roof, color, roofColor }: BuildingCorrection): void {
  const { outline, parts } = building;
  if (height) resize(building, height);
  if (roof) {
    const topM = Math.max(...parts.map(({ heightM }) => heightM));
    for (const shape of [outline, ...parts.filter(({ heightM }) => heightM > topM - SAME_TOP_M)])
      reroof(shape, roof);
  }
  const facts: Tags = {
    ...(roof && { 'roof:shape': roof }),
    ...(color && { 'building:colour': color }),
    ...(roofColor && { 'roof:colour': roofColor }),
  };
  outline.feature = { ...outline.feature, tags: { ...outline.feature.tags, ...facts } };
}

function resize(building: Building, heightM: number): void {
  const factor = heightM / wholeHeight(building).heightM;
  for (const shape of [building.outline, ...building.parts]) {
    // A house that gains storeys keeps its roof. A spire or a dome, which is mostly roof, grows whole.
    const isMostlyRoof = shape.roofHeightM > (shape.heightM - shape.minHeightM) / 2;
    shape.roofHeightM *= isMostlyRoof ? factor : Math.min(1, factor);
    shape.heightM *= factor;
    shape.minHeightM *= factor;
    if (Math.abs(shape.heightM - heightM) < 0.01) shape.estimated = false;
    const solid = shape.feature.solid?.map((face) =>
      face.map((ring) => ring.map(([lon, lat, upM]): SolidPosition => [lon, lat, upM * factor])),
    );
    if (solid) shape.feature = { ...shape.feature, solid };
  }
}

function reroof(shape: Shape, roofShape: RoofShape): void {
  const { directionDeg, across } = shape.roof;
  shape.roof = { shape: roofShape, directionDeg, across };
  shape.feature = { ...shape.feature, solid: undefined };
  shape.roofHeightM = resolveHeights({
    tags: {},
    tagged: { totalM: shape.heightM, minM: shape.minHeightM },
    shape: roofShape,
    runM: roofShape === 'flat' ? 0 : Math.max(...shape.polygons.map((each) => roofRunM(each, shape.roof))),
    estimateM: () => shape.heightM,
    warn() {},
  }).roofHeightM;
}
