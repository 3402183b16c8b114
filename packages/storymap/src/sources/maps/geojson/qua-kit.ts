import { StorymapError } from '../../../base/errors.ts';
import { LocalFrame } from '../../../geo/frame.ts';
import type { Projection } from '../../crs/crs.ts';
import { numberOf, objectOf, tagsOf, type JsonObject } from '../../files/json.ts';
import type { MapData, MapFeature, SolidPosition } from '../../types.ts';
import { isPosition } from '../osm/store.ts';
import { solidFeature } from '../solid.ts';
import { areaGeometry, lineGeometry } from './geometry.ts';
import { withUniqueIds } from './ids.ts';
import { positionsOf, projectionOf, projectLines, rawFeatures, type RawFeature } from './shapes.ts';

/** qua-view's own default. */
const DEFAULT_HEIGHT_M = 3.5;
/** A scenario in degrees lies this near its centre; one in metres is larger, or near 0, 0. */
const NEAR_CENTRE_DEG = 1;

/** Reads a qua-kit scenario: polygons are buildings, and lines are roads. */
export async function readQuaKit(name: string, value: unknown): Promise<MapData> {
  const scenario = objectOf(value);
  const settings = { ...scenario, ...objectOf(scenario.properties) };
  const raws = rawFeatures([scenario.geometry]);
  const project = await scenarioProjection(name, settings, raws);
  const defaultHeightM = numberOf(settings.defaultObjectHeight ?? settings.defaultHeight) || DEFAULT_HEIGHT_M;
  const map: MapData = { features: [], skipped: [], attribution: [] };
  for (const [i, raw] of raws.entries()) {
    if (raw.properties.special === 'camera') {
      const [eye, target] = positionsOf(raw).map((at): SolidPosition => [...project(at), at[2] || 0]);
      if (target && isPosition(eye[0], eye[1]) && isPosition(target[0], target[1]))
        map.camera = { eye, target };
    }
    // The other special features are the editor's aids, such as templates and the working area.
    if (raw.properties.special || raw.properties.visible === false) continue;
    if (raw.polygons.length + raw.lines.length === 0) continue;
    const id = `feature/${numberOf(raw.properties.geomID) || i + 1}`;
    const made = objectFeature(raw, project, defaultHeightM);
    if (typeof made === 'string') map.skipped.push({ id, reason: made });
    else map.features.push({ id, ...made });
  }
  return { ...map, features: withUniqueIds(map.features) };
}

function objectFeature(
  raw: RawFeature,
  project: Projection,
  defaultHeightM: number,
): Omit<MapFeature, 'id'> | string {
  const own = tagsOf(raw.properties);
  if (raw.polygons.length === 0) {
    const geometry = lineGeometry(raw.lines, project);
    return typeof geometry === 'string' ? geometry : { tags: { highway: 'unclassified', ...own }, geometry };
  }
  const colour = /^#[\da-f]{6}/i.exec(own.viewColor ?? '')?.[0];
  const tags = {
    building: 'yes',
    ...(colour && { 'building:colour': colour, 'roof:colour': colour }),
    ...own,
  };
  const heights = new Set(raw.polygons.flat(2).map((position) => position[2] || 0));
  if (heights.size > 1 && raw.polygons.length > 1 && projectLines(raw.polygons.flat(), project)) {
    const faces = raw.polygons.map((face) =>
      face.map((ring) => ring.map((at): SolidPosition => [...project(at), at[2] || 0])),
    );
    return solidFeature(faces, tags);
  }
  const geometry = areaGeometry(raw.polygons, project);
  const height = String(numberOf(raw.properties.height) || defaultHeightM);
  return typeof geometry === 'string' ? geometry : { tags: { ...tags, height }, geometry };
}

async function scenarioProjection(
  name: string,
  settings: JsonObject,
  raws: RawFeature[],
): Promise<Projection> {
  const lon = numberOf(settings.lon);
  const lat = numberOf(settings.lat);
  const srid = numberOf(settings.srid);
  if (Number.isNaN(lon + lat)) {
    const positions = raws.flatMap(positionsOf);
    const spread = (axis: number): boolean =>
      positions.some((at) => Math.abs(at[axis] - positions[0][axis]) > NEAR_CENTRE_DEG);
    if (!srid && spread(0) && spread(1)) {
      throw new StorymapError(
        `${name} is a qua-kit scenario in metres that does not say where it lies. Add "lon" and "lat".`,
      );
    }
    return projectionOf(name, srid ? `EPSG:${srid}` : objectOf(settings.geometry).crs, raws);
  }
  if (!isPosition(lon, lat)) {
    const cause = isPosition(lat, lon) ? 'They look swapped.' : 'They must be degrees.';
    throw new StorymapError(
      `${name} has "lon" ${lon} and "lat" ${lat}, which is no place on Earth. ${cause}`,
    );
  }
  // Scenarios in metres often state srid 4326 all the same, so only the numbers can tell.
  const positions = raws.filter(({ properties }) => !properties.special).flatMap(positionsOf);
  const near = positions.filter(([x, y]) => Math.hypot(x - lon, y - lat) < NEAR_CENTRE_DEG);
  if (near.length > positions.length / 2) return ([x, y]) => [x, y];
  if (srid && srid !== 4326 && positions.some(([x, y]) => Math.hypot(x, y) > 50_000)) {
    return projectionOf(name, `EPSG:${srid}`, raws);
  }
  const frame = new LocalFrame([lon, lat]);
  return ([east, north]) => frame.toLonLat({ east, north });
}
