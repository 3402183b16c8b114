// The format: https://www.cityjson.org/specs/
import { StorymapError } from '../../base/errors.ts';
import type { Tags } from '../../base/tags.ts';
import { heightUnitM, projectionFor, type Projection } from '../crs/crs.ts';
import { isObject, listOf, numberOf, objectOf, tagsOf, textOf, type JsonObject } from '../files/json.ts';
import type { MapData, SolidPosition } from '../types.ts';
import { isPosition } from './osm/store.ts';
import { solidFeature } from './solid.ts';

/** How many levels of lists lie above a geometry's faces. */
const FACE_DEPTHS: ReadonlyMap<unknown, number> = new Map([
  ['MultiSurface', 0],
  ['CompositeSurface', 0],
  ['Solid', 1],
  ['MultiSolid', 2],
  ['CompositeSolid', 2],
]);
const BUILDING_TYPES: ReadonlySet<unknown> = new Set(['Building', 'BuildingPart', 'BuildingInstallation']);

/** Reads the buildings of CityJSON, or of a CityJSON sequence, each at its highest level of detail. */
export async function readCityJson(name: string, values: unknown[]): Promise<MapData> {
  const root = objectOf(values[0]);
  const metadata = objectOf(root.metadata);
  const crs = textOf(metadata.referenceSystem ?? objectOf(metadata.crs).epsg);
  if (!crs) {
    throw new StorymapError(
      `${name} has projected coordinates and names no CRS. Set metadata.referenceSystem, as "cjio crs_assign" does.`,
    );
  }
  const project = await projectionFor(crs);
  const unitM = await heightUnitM(crs);
  const map: MapData = { features: [], skipped: [], attribution: creditOf(metadata) };
  for (const part of values.map(objectOf)) {
    const vertices = placeVertices(listOf(part.vertices), objectOf(root.transform), project, unitM);
    const objects = objectOf(part.CityObjects);
    for (const [id, object] of Object.entries(objects)) {
      if (
        !isObject(object) ||
        listOf(object.parents).some((parent) => isBuildingObject(objects[textOf(parent)]))
      )
        continue;
      if (!isBuildingObject(object)) {
        map.skipped.push({
          id,
          reason: `only buildings are read from CityJSON, and it is a ${textOf(object.type)}`,
        });
        continue;
      }
      const family = familyOf(object, objects);
      const faces = bestFaces(family).map((face) =>
        listOf(face).map((ring) => listOf(ring).map((index) => vertices[numberOf(index)])),
      );
      const tags: Tags = Object.assign(
        { building: 'yes' },
        ...family.toReversed().map(({ attributes }) => tagsOf(attributes)),
      );
      const made = faces.flat(2).every(Array.isArray)
        ? solidFeature(faces as SolidPosition[][][], tags)
        : 'it refers to a vertex that is missing or no place on Earth';
      if (typeof made === 'string') map.skipped.push({ id, reason: made });
      else map.features.push({ id, ...made });
    }
  }
  return map;
}

function isBuildingObject(object: unknown): boolean {
  return isObject(object) && BUILDING_TYPES.has(object.type);
}

function creditOf(metadata: JsonObject): string[] {
  const { organization, contactName } = objectOf(metadata.pointOfContact);
  const owner = organization ?? contactName;
  return typeof owner === 'string' ? [`© ${owner}`] : [];
}

function placeVertices(
  vertices: unknown[],
  transform: JsonObject,
  project: Projection,
  unitM: number,
): (SolidPosition | undefined)[] {
  const scale = listOf(transform.scale).map(numberOf);
  const translate = listOf(transform.translate).map(numberOf);
  return vertices.map((vertex) => {
    const [x, y, z] = [0, 1, 2].map(
      (axis) => numberOf(listOf(vertex)[axis]) * (scale[axis] ?? 1) + (translate[axis] ?? 0),
    );
    const [lon, lat] = project([x, y]);
    if (!Number.isFinite(z)) return undefined;
    if (isPosition(lon, lat)) return [lon, lat, z * unitM];
    // Geographic systems such as Japan's EPSG:6697 officially put latitude first.
    return lon === x && isPosition(lat, lon) ? [lat, lon, z * unitM] : undefined;
  });
}

/** A building and its parts, each once, whatever cycles the file has. */
function familyOf(building: JsonObject, objects: JsonObject): JsonObject[] {
  const family = new Set([building]);
  for (const member of family) {
    for (const id of listOf(member.children)) {
      const child = objectOf(objects[textOf(id)]);
      if (isBuildingObject(child)) family.add(child);
    }
  }
  return [...family];
}

function bestFaces(family: JsonObject[]): unknown[] {
  const lodOf = (geometry: JsonObject): number => numberOf(geometry.lod) || 0;
  const best = family.flatMap(({ geometry }) =>
    listOf(geometry)
      .map(objectOf)
      .filter(({ type }) => FACE_DEPTHS.has(type))
      .sort((a, b) => lodOf(b) - lodOf(a))
      .slice(0, 1),
  );
  // A building often carries only its footprint, as level 0, and leaves the shape to its parts.
  const raised = best.filter((geometry) => lodOf(geometry) >= 1);
  return (raised.length > 0 ? raised : best).flatMap(({ type, boundaries }) =>
    listOf(boundaries).flat(FACE_DEPTHS.get(type)),
  );
}
