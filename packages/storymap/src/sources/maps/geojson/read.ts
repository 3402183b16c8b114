import { type Tags } from '../../../base/tags.ts';
import type { Bbox } from '../../../geo/types.ts';
import type { Projection } from '../../crs/crs.ts';
import { isObject, listOf, numberOf, objectOf, tagsOf } from '../../files/json.ts';
import { OSM_CREDIT, type MapData, type MapFeature, type MapGeometry, type Skipped } from '../../types.ts';
import { REPAIRED } from '../areas/assemble.ts';
import { isBox } from '../osm/store.ts';
import { isArea, isBuilding, isClassified, isWanted, isWantedPoint } from '../osm/tags.ts';
import { areFootprints, buildingTags, hasHeight, isOverture } from './footprints.ts';
import { areaGeometry, BAD_POSITION, isClosedLine, lineGeometry } from './geometry.ts';
import { osmIdOf, plainIdOf, withUniqueIds } from './ids.ts';
import { positionsOf, projectionOf, projectLines, rawFeatures, type RawFeature } from './shapes.ts';

/** What exporters add about an object's last edit, which includes its mapper's name. */
const EDIT_KEYS = ['user', 'uid', 'changeset', 'timestamp', 'version'];

/** Reads GeoJSON with OSM tags, as overpass-turbo and osmium write it, or plain building footprints. */
export async function readGeoJson(name: string, values: unknown[]): Promise<MapData> {
  const root = objectOf(values[0]);
  const raws = rawFeatures(values);
  const project = await projectionOf(name, root.crs, raws);
  const objects = raws.map((raw) => ({ raw, osmId: osmIdOf(raw), tags: featureTags(raw) }));
  const hasOsmIds = objects.some(({ osmId }) => osmId);
  const isOsm = hasOsmIds || !areFootprints(objects, project);
  const warnings: Skipped[] = [];
  const attribution = raws.some(isOverture)
    ? [OSM_CREDIT, 'Overture Maps Foundation']
    : isOsm
      ? [OSM_CREDIT]
      : [];
  const map: MapData = { features: [], skipped: [], warnings, attribution };
  if (typeof root.attribution === 'string') map.attribution.push(root.attribution);
  const box = listOf(root.bbox).map(numberOf) as Bbox;
  if (box.length === 4 && !root.crs && isBox(box)) map.bbox = box;

  const byIdentity = new Map<string, MapFeature>();
  for (const [i, { raw, osmId, tags: own }] of objects.entries()) {
    const isOutline = !hasOsmIds && raw.polygons.length > 0;
    const asBuilding = isOutline ? buildingTags(raw, own) : own;
    const tags =
      !isOsm || isBuilding(own) || (!isClassified(own) && hasHeight(asBuilding)) ? asBuilding : own;
    const id = osmId ?? `feature/${plainIdOf(raw) ?? i + 1}`;
    if (isOutline && !isWanted(tags)) map.skipped.push({ id, reason: 'no property says what it is' });
    const isPoint = raw.lines.length + raw.polygons.length === 0;
    if (isPoint && raw.points.length > 0 ? !isWantedPoint(tags) : !isWanted(tags)) continue;
    const geometry = geometryOf(raw, tags, osmId, project, () => warnings.push({ id, reason: REPAIRED }));
    if (typeof geometry === 'string') {
      map.skipped.push({ id, reason: geometry });
      continue;
    }
    const feature: MapFeature = { id, tags, geometry };
    const group = groupOf(raw);
    if (group && isBuilding(tags)) feature.group = group;
    // osmium writes each closed way twice, as a line and as an area. Only the line knows its direction.
    const identity = osmId ?? fingerprint(raw, tags);
    if (!byIdentity.has(identity) || raw.lines.length > 0) byIdentity.set(identity, feature);
  }
  map.features = withUniqueIds([...byIdentity.values()]);
  if (!isOsm && !map.features.some(({ tags }) => hasHeight(tags))) {
    const keys = Object.keys(objects[0]?.tags ?? {}).join(', ') || 'none';
    warnings.push({
      id: `the file ${name}`,
      reason: `its heights are estimated, as no property is named height or floors (it has ${keys})`,
    });
  }
  return map;
}

function geometryOf(
  raw: RawFeature,
  tags: Tags,
  osmId: string | undefined,
  project: Projection,
  onRepair: () => void,
): MapGeometry | string {
  if (raw.polygons.length > 0) {
    const isLoop =
      raw.polygons.flat().length === 1 &&
      !osmId?.startsWith('relation') &&
      isClassified(tags) &&
      !isArea(tags);
    return isLoop ? lineGeometry(raw.polygons[0], project) : areaGeometry(raw.polygons, project, onRepair);
  }
  if (raw.lines.length > 0) {
    if (isArea(tags) && raw.lines.every(isClosedLine)) return areaGeometry([raw.lines], project, onRepair);
    return isBuilding(tags) && !tags.highway ? 'its outline is not closed' : lineGeometry(raw.lines, project);
  }
  if (raw.points.length === 0) return 'it has no geometry';
  const at = projectLines([raw.points], project)?.[0][0];
  return at ? { type: 'Point', coordinates: at } : BAD_POSITION;
}

function featureTags(raw: RawFeature): Tags {
  const tags = tagsOf(isObject(raw.properties.tags) ? raw.properties.tags : raw.properties);
  for (const key in tags) if (key.startsWith('@')) delete tags[key];
  if (tags.id === raw.id) delete tags.id;
  if (tags.changeset && tags.uid) for (const key of EDIT_KEYS) delete tags[key];
  return tags;
}

function groupOf({ properties }: RawFeature): string | undefined {
  const parents = listOf(properties['@relations'] ?? properties.relations).map(objectOf);
  const building = parents.find(({ reltags }) => objectOf(reltags).type === 'building');
  return building && `relation/${numberOf(building.rel)}`;
}

/** The same for a ring wherever it starts and whichever way it runs. */
function fingerprint(raw: RawFeature, tags: Tags): string {
  return [...new Set(positionsOf(raw).map(String))].sort().join() + JSON.stringify(tags);
}
