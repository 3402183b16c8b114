import type { LayerOf } from '../../story/layer-schema.ts';
import { readSource } from '../data/source.ts';
import { applyRules } from '../style/rules.ts';
import type { LayerContext, LiveLayer } from '../types.ts';

export async function loadBuildings(
  { rules = [], join }: LayerOf<'buildings'>,
  { folder, view, signal }: LayerContext,
): Promise<LiveLayer> {
  const joined =
    join &&
    (await Promise.all([import('../data/join.ts'), readSource(folder, join.src, signal)]).then(
      ([{ joinTable }, file]) => joinTable(file, join, view.city, signal),
    ));
  return {
    paint: (building) =>
      applyRules(rules, { id: building.id, ...building.properties, ...joined?.valuesOf(building) }),
    valuesOf: joined?.valuesOf,
  };
}
