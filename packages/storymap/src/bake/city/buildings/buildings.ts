import { messageOf } from '../../../base/errors.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext, CityObject, Footprint, Ground } from '../../types.ts';
import { correctBuildings, recolor } from '../corrections/buildings.ts';
import { groupParts } from './parts.ts';
import { settleHeights, wholeHeight } from './settle-heights.ts';
import { readShapes } from './shapes.ts';
import type { Building, Volume } from './types.ts';
import { volumesOf } from './volumes.ts';

/** Reads buildings as OpenStreetMap's Simple 3D Buildings describes them. */
export function buildBuildings(
  features: MapFeature[],
  context: BakeContext,
  ground: Pick<Ground, 'heightM'>,
): { buildings: Building[]; volumes: Volume[] } {
  const read = groupParts(readShapes(features, context));
  settleHeights(read, context);
  const volumes: Volume[] = [];
  const buildings = correctBuildings(read, context).filter((building) => {
    try {
      for (const volume of volumesOf(building, ground, context)) volumes.push(volume);
      return true;
    } catch (error) {
      context.skipped.push({ id: building.outline.feature.id, reason: messageOf(error) });
      return false;
    }
  });
  recolor(volumes, context);
  return { buildings, volumes };
}

export function footprintOf({ row, polygon, topM }: Volume): Footprint {
  return { id: row.id, rings: polygon, topM };
}

/** The outline, even where its parts replace it, and then the parts. */
export function objectsOf(building: Building): CityObject[] {
  return [building.outline, ...building.parts].map((shape) => {
    const { id, geometry, tags } = shape.feature;
    const { heightM, estimated } =
      shape === building.outline && shape.estimated ? wholeHeight(building) : shape;
    return {
      id,
      layer: shape.layer,
      geometry,
      tags,
      heightM,
      minHeightM: shape.minHeightM,
      heightEstimated: estimated,
      estimatedRoof: shape.roof.estimated ? shape.roof.shape : undefined,
    };
  });
}
