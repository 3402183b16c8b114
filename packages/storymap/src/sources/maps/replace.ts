import Flatbush from 'flatbush';
import { intersection } from '../../geo/boolean.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { polygonAreaM2, rectOf, toPolygon, type Polygon } from '../../geo/polygon.ts';
import type { MapFeature } from '../types.ts';
import { isBuilding } from './osm/tags.ts';

/** Two surveys of one building differ by a metre or two, so neighbours overlap a little as well. */
const REPLACED_SHARE = 0.4;

/** Drops the OSM buildings that modelled ones stand on, and hands their names and other tags on. */
export function withoutReplaced(features: MapFeature[]): MapFeature[] {
  const models = features.filter(({ solid }) => solid);
  if (models.length === 0) return features;
  const [lon, lat] = models[0].solid!.flat(2)[0];
  const frame = new LocalFrame([lon, lat]);
  const plan = ({ geometry }: MapFeature): Polygon[] =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.map((rings) => toPolygon(rings, frame)) : [];
  const areaM2 = (polygons: Polygon[]): number =>
    polygons.reduce((sum, each) => sum + polygonAreaM2(each), 0);
  const boxOf = (polygons: Polygon[]): [number, number, number, number] => {
    const { minEast, minNorth, maxEast, maxNorth } = rectOf(polygons.flat());
    return [minEast, minNorth, maxEast, maxNorth];
  };
  const plans = models.map(plan);
  const index = new Flatbush(models.length);
  for (const each of plans) index.add(...boxOf(each));
  index.finish();
  return features.filter((feature) => {
    if (!/^(way|relation)\//.test(feature.id) || !isBuilding(feature.tags)) return true;
    const own = plan(feature);
    if (own.length === 0) return true;
    let coveredM2 = 0;
    let holdsModel = false;
    for (const i of index.search(...boxOf(own))) {
      const sharedM2 = areaM2(intersection(own, plans[i]));
      coveredM2 += sharedM2;
      if (sharedM2 < areaM2(plans[i]) / 2 || !feature.tags.building) continue;
      holdsModel = true;
      if (sharedM2 > areaM2(own) / 2) inherit(models[i], feature);
    }
    return !holdsModel && coveredM2 < areaM2(own) * REPLACED_SHARE;
  });
}

function inherit(model: MapFeature, { tags }: MapFeature): void {
  const facts = Object.entries(tags).filter(
    ([key]) => !/height|min_level|^roof:|^building:part$|^layer$/.test(key),
  );
  model.tags = { ...Object.fromEntries(facts), ...model.tags, building: tags.building };
}
