import type { CityObject, Counts } from '../types.ts';
import type { Building } from './buildings/types.ts';

const COUNTED = {
  building: 'buildings',
  part: 'parts',
  road: 'roads',
  rail: 'rails',
  water: 'waters',
  green: 'greens',
  tree: 'trees',
  area: 'areas',
} as const;

export function countObjects(objects: CityObject[]): Counts {
  const counts = Object.fromEntries(Object.values(COUNTED).map((name) => [name, 0])) as Counts;
  for (const { layer } of objects) counts[COUNTED[layer]]++;
  return counts;
}

export function withBuildings(others: Counts, buildings: Building[]): Counts {
  const counts = { ...others };
  for (const { outline, parts } of buildings) {
    counts[COUNTED[outline.layer]]++;
    counts.parts += parts.length;
  }
  return counts;
}
