import type { Tags } from '../packages/storymap/src/base/tags.ts';
import type { Bbox, LonLat } from '../packages/storymap/src/geo/types.ts';
import type { MapFeature } from '../packages/storymap/src/sources/types.ts';

/**
 * OSM XML for features. Tiles do not hold the ids of untagged nodes, so those count from 1,
 * one for each position: streets then share a node where they meet.
 */
export function toOsmXml(features: MapFeature[], [west, south, east, north]: Bbox): string {
  const nodeIds = new Map<string, number>();
  const elements = {
    node: new Map<number, string>(),
    way: new Map<number, string>(),
    relation: new Map<number, string>(),
  };
  const addNode = (id: number, [lon, lat]: LonLat, tags: Tags): number => {
    const inside = tagsXml(tags);
    elements.node.set(id, `<node id="${id}" lat="${lat}" lon="${lon}"${inside ? `>${inside}</node>` : '/>'}`);
    return id;
  };
  const nodeAt = (at: LonLat): number => {
    if (!nodeIds.has(String(at))) nodeIds.set(String(at), addNode(nodeIds.size + 1, at, {}));
    return nodeIds.get(String(at))!;
  };
  const addWay = (id: number, line: LonLat[], tags: Tags): number => {
    elements.way.set(
      id,
      `<way id="${id}">${line.map((at) => `<nd ref="${nodeAt(at)}"/>`).join('')}${tagsXml(tags)}</way>`,
    );
    return id;
  };
  let madeUpWays = 0;
  for (const { id: name, tags, geometry } of features) {
    const id = Number(name.split('/')[1]);
    if (geometry.type === 'Point') addNode(id, geometry.coordinates, tags);
    else if (geometry.type === 'MultiLineString') {
      for (const [i, line] of geometry.coordinates.entries()) addWay(i === 0 ? id : ++madeUpWays, line, tags);
    } else if (geometry.coordinates.flat().length === 1) addWay(id, geometry.coordinates[0][0], tags);
    else {
      const members = geometry.coordinates.flatMap((rings) =>
        rings.map(
          (ring, i) =>
            `<member type="way" ref="${addWay(++madeUpWays, ring, {})}" role="${i ? 'inner' : 'outer'}"/>`,
        ),
      );
      const madeUpId = elements.relation.size + 1;
      elements.relation.set(
        madeUpId,
        `<relation id="${madeUpId}">${members.join('')}${tagsXml({ ...tags, type: 'multipolygon' })}</relation>`,
      );
    }
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<osm version="0.6" generator="Storymap" copyright="OpenStreetMap and contributors" license="https://opendatacommons.org/licenses/odbl/1-0/">',
    `<bounds minlat="${south}" minlon="${west}" maxlat="${north}" maxlon="${east}"/>`,
    ...Object.values(elements).flatMap((byId) => [...byId].sort(([a], [b]) => a - b).map(([, xml]) => xml)),
    '</osm>\n',
  ].join('\n');
}

function tagsXml(tags: Tags): string {
  const escape = (text: string): string =>
    text.replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  return Object.entries(tags)
    .map(([key, value]) => `<tag k="${escape(key)}" v="${escape(value)}"/>`)
    .join('');
}
