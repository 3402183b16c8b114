import { zlibSync } from 'fflate';
import { PbfWriter } from 'pbf';
import { LocalFrame } from '../../geo/frame.ts';
import { ringAreaM2 } from '../../geo/polygon.ts';

export function file(name: string, content: string | Uint8Array | object) {
  if (content instanceof Uint8Array) return { name, bytes: content };
  return {
    name,
    bytes: new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content)),
  };
}

/** Signed ring by ring, so that a wrong winding gives a wrong area. */
export function areaM2({ coordinates }: any): number {
  const frame = new LocalFrame(coordinates[0][0][0]);
  const flat = (ring: number[][]) => ring.slice(1).flatMap((at) => Object.values(frame.toLocal(at)));
  return coordinates.flat().reduce((sum: number, ring: number[][]) => sum + ringAreaM2(flat(ring)), 0);
}

/** A position in a made-up place, in steps of 0.0001°. */
export function at(right: number, up: number): [number, number] {
  return [(100_000 + right) / 1e4, (500_000 + up) / 1e4];
}

export function square(left: number, bottom: number, size: number) {
  const [right, top] = [left + size, bottom + size];
  return [at(left, bottom), at(right, bottom), at(right, top), at(left, top), at(left, bottom)];
}

/** Overpass elements from lines of positions. Equal positions become one node. */
export function elementsOf(
  ways: { id: number; line: number[][]; tags?: object }[],
  more: object[] = [],
): any[] {
  const ids = new Map<string, number>();
  const nodeAt = (position: number[]) =>
    ids.get(`${position}`) ?? ids.set(`${position}`, 5e9 + ids.size).get(`${position}`);
  const built = ways.map(({ id, line, tags }) => ({ type: 'way', id, nodes: line.map(nodeAt), tags }));
  const nodes = [...ids].map(([key, id]) => ({
    type: 'node',
    id,
    lon: +key.split(',')[0],
    lat: +key.split(',')[1],
  }));
  return [...nodes, ...built, ...more];
}

/** Way 4 is the hamlet's courtyard. Only osmtogeojson reads the roles. */
export function relation(id: number, wayIds: number[], tags: object) {
  return {
    type: 'relation',
    id,
    members: wayIds.map((ref) => ({ type: 'way', ref, role: ref === 4 ? 'inner' : 'outer' })),
    tags,
  };
}

/** A house, a block around a courtyard, a tower with a part, two streets, a roundabout, an island and a tree. */
export function hamlet() {
  const block = square(20, 0, 9);
  return elementsOf(
    [
      { id: 1, line: square(0, 0, 2), tags: { building: 'house', name: 'Café “Zoë” & <Söhne> €' } },
      { id: 2, line: block.slice(0, 3) },
      { id: 3, line: block.slice(2).toReversed() },
      { id: 4, line: square(23, 3, 3) },
      { id: 5, line: square(40, 0, 4), tags: { building: 'yes', height: '12.5' } },
      { id: 6, line: square(41, 1, 2), tags: { 'building:part': 'yes', height: '40' } },
      { id: 7, line: [at(0, -2), at(20, -2), at(50, -2)], tags: { highway: 'primary' } },
      { id: 8, line: [at(20, -2), at(20, -9)], tags: { highway: 'footway' } },
      { id: 9, line: square(50, -2, 3), tags: { highway: 'primary', junction: 'roundabout' } },
      { id: 10, line: square(0, 20, 5).toReversed(), tags: { natural: 'coastline' } },
      { id: 11, line: [at(0, 30), at(9, 30)], tags: { power: 'line' } },
    ],
    [
      { type: 'node', id: 12, lon: at(9, 9)[0], lat: at(9, 9)[1], tags: { natural: 'tree' } },
      relation(13, [2, 4, 3], { type: 'multipolygon', building: 'yes' }),
      relation(14, [5, 6], { type: 'building' }),
    ],
  );
}

export function toXml(elements: any[]) {
  const escape = (text: string) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const position = (point: any) => (point?.lon === undefined ? '' : ` lat="${point.lat}" lon="${point.lon}"`);
  const lines = elements.map(({ type, id, nodes = [], members = [], tags = {}, geometry, ...point }) =>
    [
      `<${type} id="${id}"${position(point)}>`,
      ...nodes.map((ref: number, i: number) => `<nd ref="${ref}"${position(geometry?.[i])}/>`),
      ...members.map(
        (member: any) =>
          `<member type="${member.type}" ref="${member.ref}">${(member.geometry ?? []).map((each: any) => `<nd${position(each)}/>`).join('')}</member>`,
      ),
      ...Object.entries<string>(tags).map(([key, value]) => `<tag k="${key}" v="${escape(value)}"/>`),
      `</${type}>`,
    ].join(''),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${lines.join('\n')}\n</osm>\n`;
}

/** As `out geom` sends them: only tagged elements, each with its positions. */
export function withGeometry(elements: any[]) {
  const find = (type: string, id: number) => elements.find((each) => each.type === type && each.id === id);
  const geometryOf = (way: any) =>
    way.nodes.map((id: number) => find('node', id)).map(({ lon, lat }: any) => ({ lon, lat }));
  return elements
    .filter(({ tags }) => tags)
    .map((element) => ({
      ...element,
      geometry: element.nodes && geometryOf(element),
      members: element.members?.map((member: any) => ({
        ...member,
        geometry: geometryOf(find('way', member.ref)),
      })),
    }));
}

export function toPbf(elements: any[], { dense = true, compress = true, feature = 'DenseNodes' } = {}) {
  const message = (write: (pbf: PbfWriter) => void) => {
    const pbf = new PbfWriter();
    write(pbf);
    return pbf.finish();
  };
  const strings = [''];
  const index = (text: string) => (strings.includes(text) ? strings.indexOf(text) : strings.push(text) - 1);
  const deltas = (values: number[]) => values.map((value, i) => value - (values[i - 1] ?? 0));
  const units = (deg: number) => Math.round(deg * 1e7);
  const packed = dense ? elements.filter(({ type }) => type === 'node') : [];
  const group = message((pbf) => {
    const columns = message((inner) => {
      inner.writePackedSVarint(1, deltas(packed.map(({ id }) => id)));
      inner.writePackedSVarint(8, deltas(packed.map(({ lat }) => units(lat))));
      inner.writePackedSVarint(9, deltas(packed.map(({ lon }) => units(lon))));
      inner.writePackedVarint(
        10,
        packed.flatMap(({ tags = {} }) => [...Object.entries<string>(tags).flat().map(index), 0]),
      );
    });
    pbf.writeBytesField(2, columns);
    for (const { type, id, lon, lat, nodes, members, tags = {} } of elements.filter(
      (each) => !packed.includes(each),
    )) {
      const element = message((inner) => {
        inner[type === 'node' ? 'writeSVarintField' : 'writeVarintField'](1, id);
        inner.writePackedVarint(2, Object.keys(tags).map(index));
        inner.writePackedVarint(3, Object.values<string>(tags).map(index));
        if (nodes) inner.writePackedSVarint(8, deltas(nodes));
        else if (members) {
          inner.writePackedVarint(
            8,
            members.map(({ role }: any) => index(role)),
          );
          inner.writePackedSVarint(9, deltas(members.map(({ ref }: any) => ref)));
          inner.writePackedVarint(
            10,
            members.map((member: any) => ['node', 'way', 'relation'].indexOf(member.type)),
          );
        } else [lat, lon].forEach((deg, i) => inner.writeSVarintField(8 + i, units(deg)));
      });
      pbf.writeBytesField(nodes ? 3 : members ? 4 : 1, element);
    }
  });
  const block = message((pbf) => {
    pbf.writeBytesField(
      1,
      message((table) => strings.forEach((text) => table.writeStringField(1, text))),
    );
    pbf.writeBytesField(2, group);
  });
  const blob = (type: string, data: Uint8Array) => {
    const body = message((pbf) => {
      if (compress) pbf.writeVarintField(2, data.length);
      pbf.writeBytesField(compress ? 3 : 1, compress ? zlibSync(data) : data);
    });
    const header = message((pbf) => {
      pbf.writeStringField(1, type);
      pbf.writeVarintField(3, body.length);
    });
    return [0, 0, 0, header.length, ...header, ...body];
  };
  return Uint8Array.from([
    ...blob(
      'OSMHeader',
      message((pbf) => pbf.writeStringField(4, feature)),
    ),
    ...blob('OSMData', block),
  ]);
}
