import type { Tags } from '../../../base/tags.ts';
// The little that the ground needs to know of the elevation data and of the buildings.
import type { Local } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import type { BakeContext } from '../../types.ts';
import { sampleHeights, type HeightGrid } from './height-grid.ts';
import { isSet } from './styles.ts';

const SAMPLE_SIZE = 500;

export interface Survey {
  /** Absent in a level city. */
  grid?: HeightGrid;
  /** A corner of each of a sample of buildings: places that are surely dry. */
  houses: Local[];
}

export function surveyOf(features: readonly MapFeature[], context: BakeContext): Survey {
  const buildings = features.filter(({ tags }) => isSet(tags.building) && !isAfloat(tags));
  return {
    grid: context.elevation && sampleHeights(context, context.elevation),
    houses: evenSample(buildings).flatMap(({ geometry }) =>
      geometry.type === 'MultiPolygon' ? [context.frame.toLocal(geometry.coordinates[0][0][0])] : [],
    ),
  };
}

export function evenSample<Item>(items: readonly Item[]): Item[] {
  const step = Math.ceil(items.length / SAMPLE_SIZE);
  return items.filter((_, i) => i % step === 0);
}

function isAfloat(tags: Tags): boolean {
  return isSet(tags.floating) || /^(houseboat|boathouse|ship|boat|stilt_house|bridge)$/.test(tags.building);
}
