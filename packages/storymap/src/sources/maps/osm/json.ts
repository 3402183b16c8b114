import type { OverpassJson } from 'overpass-ts';
import { StorymapError } from '../../../base/errors.ts';
import { listOf, numberOf, objectOf, tagsOf, textOf } from '../../files/json.ts';
import { remarkError } from './overpass-error.ts';
import { positionOf, type OsmStore, type Positions } from './store.ts';

/** Reads the JSON of Overpass, in any `out` style, and of the OSM API. */
export function readOsmJson(name: string, value: unknown, store: OsmStore): void {
  const reply = objectOf(value) as Partial<OverpassJson> & { bounds?: unknown };
  if (reply.remark) throw remarkError(name, textOf(reply.remark));
  if (!Array.isArray(reply.elements))
    throw new StorymapError(`${name} is an Overpass reply with no "elements".`);
  store.hasWholeOutlines = true;
  store.addBounds(objectOf(reply.bounds));
  for (const each of reply.elements) {
    const element = objectOf(each);
    const id = numberOf(element.id);
    const tags = element.tags ? tagsOf(element.tags) : undefined;
    if (Number.isNaN(id)) continue;
    const centre = element.center ? positionsOf([element.center])![0] : undefined;
    if (element.type === 'node') store.addNode(id, numberOf(element.lon), numberOf(element.lat), tags);
    else if (element.type === 'way') {
      store.addWay({
        id,
        refs: listOf(element.nodes).map(numberOf),
        tags,
        positions: positionsOf(element.geometry),
        centre,
      });
    } else if (element.type === 'relation') {
      const members = listOf(element.members)
        .map(objectOf)
        .map(({ type, ref, role, geometry }) => ({
          type: textOf(type),
          ref: numberOf(ref),
          role: textOf(role),
          positions: positionsOf(geometry),
        }));
      store.addRelation({ id, members, tags: tags ?? {}, centre });
    }
  }
}

/** `out geom(box)` writes null for each position outside the box. */
function positionsOf(geometry: unknown): Positions | undefined {
  if (!Array.isArray(geometry)) return undefined;
  return geometry.map(objectOf).map(({ lon, lat }) => positionOf(numberOf(lon), numberOf(lat)));
}
