// A made-up town of about 600 by 500 m. Places are given in metres east and north of TOWN_ORIGIN.
//   Streets run north at east = -200, -100, 0, 100, 200, and east at north = -200, -100, 0, 100.
//   High Street (east = 0) goes on north, over the river (north 140 to 180) on Old Bridge.
//   The Clock Tower, 80 m, stands at (50, 50), the domed Town Hall at (50, -50), and Mill Park
//   lies around (-50, 50). The other blocks have houses around their edges.
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import type { Bbox, LonLat } from '../../packages/storymap/src/geo/types.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';

type Tags = Record<string, string | number>;

export const TOWN_ORIGIN: LonLat = [10, 50];
export const TOWER_ID = 'way/1';
export const HALL_ID = 'way/2';
export const PARK_ID = 'way/3';
export const BRIDGE_ID = 'way/15';

const frame = new LocalFrame(TOWN_ORIGIN);

/** Longitude and latitude of a place in the town. */
export function townAt(east: number, north: number) {
  return frame.toLonLat({ east, north }).map((degrees) => Number(degrees.toFixed(7))) as LonLat;
}

export const TOWN_BBOX: Bbox = [9.9958, 49.9977, 10.0042, 50.0023];

/** The town as an Overpass reply. */
export function townOsm() {
  const nodes = new Map<string, any>();
  const ways: any[] = [];

  function node(east: number, north: number, tags?: Tags) {
    const [lon, lat] = townAt(east, north);
    const key = `${east},${north}`;
    if (!nodes.has(key)) nodes.set(key, { type: 'node', id: nodes.size + 1, lat, lon, tags });
    return nodes.get(key).id;
  }
  function way(points: number[][], tags: Tags) {
    const text = Object.fromEntries(Object.entries(tags).map(([key, value]) => [key, String(value)]));
    ways.push({ type: 'way', id: ways.length + 1, nodes: points.map(([e, n]) => node(e, n)), tags: text });
  }
  function box(west: number, south: number, east: number, north: number, tags: Tags) {
    way(
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
      tags,
    );
  }

  const famous = { tourism: 'attraction', start_date: 1890 };
  box(38, 38, 62, 62, {
    building: 'tower',
    name: 'Clock Tower',
    height: 80,
    'roof:shape': 'pyramidal',
    'roof:height': 14,
    ...famous,
  });
  box(30, -70, 70, -30, {
    building: 'civic',
    name: 'Town Hall',
    height: 35,
    'roof:shape': 'dome',
    'roof:height': 15,
    ...famous,
  });
  box(-90, 10, -10, 90, { leisure: 'park', name: 'Mill Park' });
  for (const [east, north] of [
    [-70, 30],
    [-30, 35],
    [-65, 70],
    [-35, 68],
  ])
    node(east, north, { natural: 'tree' });
  box(-400, 140, 400, 180, { natural: 'water', water: 'river', name: 'River Wend' });

  const easts = [-200, -100, 0, 100, 200];
  const norths = [-200, -100, 0, 100];
  ['West Street', 'Mill Street', 'High Street', 'Tower Street', 'East Street'].forEach((name, i) =>
    way(
      norths.map((north) => [easts[i], north]),
      { highway: i === 2 ? 'primary' : 'residential', name },
    ),
  );
  ['South Road', 'School Road', 'Market Road', 'Quay Road'].forEach((name, i) =>
    way(
      easts.map((east) => [east, norths[i]]),
      { highway: i === 2 ? 'secondary' : 'residential', name },
    ),
  );
  way(
    [
      [0, 100],
      [0, 130],
    ],
    { highway: 'primary', name: 'High Street' },
  );
  way(
    [
      [0, 130],
      [0, 190],
    ],
    { highway: 'primary', name: 'Old Bridge', bridge: 'yes', layer: 1 },
  );
  way(
    [
      [0, 190],
      [0, 240],
    ],
    { highway: 'primary', name: 'High Street' },
  );

  for (const west of easts.slice(0, -1)) {
    for (const south of norths.slice(0, -1)) {
      if (['0,0', '0,-100', '-100,0'].includes(`${west},${south}`)) continue;
      for (let i = 0; i < 6; i++) {
        const [east, north] = [west + 14 + (i % 3) * 24, south + (i < 3 ? 14 : 70)];
        const serial = ways.length;
        box(east, north, east + 24, north + 16, {
          building: 'apartments',
          height: 10 + (serial % 5) * 3,
          start_date: 1850 + ((serial * 37) % 170),
          ...(serial % 2 ? { 'roof:shape': 'gabled', 'roof:height': 4 } : {}),
        });
      }
    }
  }
  const [minlon, minlat, maxlon, maxlat] = TOWN_BBOX;
  return { version: 0.6, bounds: { minlon, minlat, maxlon, maxlat }, elements: [...nodes.values(), ...ways] };
}

export function townFile() {
  return { name: 'town.json', bytes: new TextEncoder().encode(JSON.stringify(townOsm())) };
}

/** The town with sheds and trees to its east, and a wood beyond open country: enough for a second thread. */
export function largeTownFile() {
  const { elements } = townOsm();
  function box(west: number, south: number, sideM: number, tags: Tags) {
    const corners = [
      [0, 0],
      [sideM, 0],
      [sideM, sideM],
      [0, sideM],
      [0, 0],
    ];
    const geometry = corners
      .map(([east, north]) => townAt(west + east, south + north))
      .map(([lon, lat]) => ({ lon, lat }));
    elements.push({ type: 'way', id: 1e6 + elements.length, geometry, tags });
  }
  for (let i = 0; i < 2000; i++) box(400 + (i % 100) * 12, Math.floor(i / 100) * 12, 8, { building: 'shed' });
  for (let i = 0; i < 38_000; i++) {
    const [lon, lat] = townAt(400 + (i % 200) * 6, Math.floor(i / 200) * 6);
    elements.push({ type: 'node', id: 1e6 + i, lon, lat, tags: { natural: 'tree' } });
  }
  box(3000, 1500, 400, { natural: 'wood', name: 'Far Wood' });
  box(3150, 1650, 60, { building: 'farm', height: 'tall' });
  return {
    name: 'large-town.json',
    bytes: new TextEncoder().encode(JSON.stringify({ version: 0.6, elements })),
  };
}

/** The baked town's `files` and `report`. Its local frame starts at TOWN_ORIGIN. */
export async function bakeTown(options: Parameters<typeof bakeCity>[1] = {}) {
  return bakeCity(await readMap([townFile()]), { bbox: TOWN_BBOX, ...options });
}
