import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FeatureCollection, Geometry, Position } from 'geojson';
import type { NamedLabel } from '../../packages/storymap/src/bake/world/drawing.ts';
import { clamp } from '../../packages/storymap/src/base/maths.ts';
import { wrapDeg } from '../../packages/storymap/src/geo/frame.ts';
import { polygonAreaM2 } from '../../packages/storymap/src/geo/polygon.ts';
import type { LonLat } from '../../packages/storymap/src/geo/types.ts';
import { lakeName } from './lake-names.ts';
import { readLakes } from './shapes.ts';
import { npmPackage, polygonsOf } from './sources.ts';
import { readTowns } from './towns.ts';

export type DraftLabel = Omit<NamedLabel, 'id'>;

const KM_PER_DEG = 111.2;
/** Where `Intl`'s English is not what a map would print. */
const MAP_NAMES: Record<string, string> = {
  CD: 'DR Congo',
  CG: 'Congo',
  MM: 'Myanmar',
  PS: 'Palestine',
};
/** City states and the like, which their city's label names. */
const UNLABELLED = ['HK', 'MO', 'UM', 'MC', 'SM', 'VA', 'SG', 'GI'];

export async function readLabels(): Promise<NamedLabel[]> {
  const drafts = [...readSeas(), ...readCountries(), ...(await readLakeNames()), ...(await readTowns())];
  return drafts
    .sort((a, b) => a.minZoom - b.minZoom)
    .map(({ text, kind, at, minZoom, ...rest }, id) => ({
      id,
      text,
      kind,
      at: at.map((deg) => Number(deg.toFixed(minZoom < 6 ? 3 : 2))) as LonLat,
      minZoom: Number(minZoom.toFixed(1)),
      ...rest,
    }));
}

function readSeas(): DraftLabel[] {
  const table = readFileSync(join(import.meta.dirname, 'seas.csv'), 'utf8').trim();
  const [header, ...rows] = table.split('\n').map((line) => line.split(','));
  return rows.map(([minZoom, lon, lat, text, ...names]) => ({
    text,
    kind: text.endsWith('Ocean') ? 'ocean' : 'sea',
    at: [Number(lon), Number(lat)],
    minZoom: Number(minZoom),
    names: Object.fromEntries(names.map((name, i) => [header[i + 4], name])),
  }));
}

function readCountries(): DraftLabel[] {
  type Topology = { objects: { countries: unknown } };
  type Client = { feature(all: Topology, object: unknown): FeatureCollection<Geometry, { name: string }> };
  type Codes = { supplemental: { codeMappings: Record<string, { _numeric?: string }> } };
  const topology = npmPackage<Topology>('world-atlas/countries-10m.json');
  const { features } = npmPackage<Client>('topojson-client').feature(topology, topology.objects.countries);
  const { codeMappings } = npmPackage<Codes>('cldr-core/supplemental/codeMappings.json').supplemental;
  // Withdrawn codes, such as Burma's, share their numbers with today's.
  const codes = Object.keys(codeMappings).filter(
    (code) => code.length === 2 && new Intl.Locale(`und-${code}`).region === code,
  );
  const english = new Intl.DisplayNames('en', { type: 'region' });
  const seen = new Set(UNLABELLED);
  return features.flatMap(({ id, properties, geometry }): DraftLabel[] => {
    const code =
      properties.name === 'Kosovo' ? 'XK' : id && codes.find((each) => codeMappings[each]._numeric === id);
    if (!code || seen.has(code)) return [];
    seen.add(code);
    const text = MAP_NAMES[code] ?? english.of(code)!.replace(' & ', ' and ');
    if (code === 'AQ') return [{ text, kind: 'country', code, at: [30, -80], minZoom: 1 }];
    const { at, widthKm } = middleOf(geometry);
    // An island state has the sea for its label.
    const roomKm = polygonsOf(geometry).length > 8 ? Math.max(widthKm, 380) : widthKm;
    return [{ text, kind: 'country', code, at, minZoom: clamp(zoomToFit(roomKm, at, 45), 0.5, 6) }];
  });
}

async function readLakeNames(): Promise<DraftLabel[]> {
  return (await readLakes()).flatMap(({ properties: { name }, geometry }): DraftLabel[] => {
    const { at, widthKm } = middleOf(geometry);
    const minZoom = zoomToFit(widthKm, at, 28);
    const text = lakeName(name);
    return text && minZoom <= 7 ? [{ text, kind: 'lake', at, minZoom }] : [];
  });
}

function zoomToFit(widthKm: number, [, lat]: LonLat, pixels: number): number {
  return Math.log2((pixels * 360 * KM_PER_DEG * Math.cos((lat * Math.PI) / 180)) / (512 * widthKm));
}

/** The point deepest inside a shape's largest part, and the side of a square of the whole shape's area. */
function middleOf(geometry: Geometry): { at: LonLat; widthKm: number } {
  const parts = polygonsOf(geometry).map((polygon) => {
    const [lon, lat] = polygon[0][Math.floor(polygon[0].length / 2)];
    const lats = polygon[0].map((position) => position[1]).sort((a, b) => a - b);
    const squeeze = Math.cos((((lats[0] + lats.at(-1)!) / 2 || lat) * Math.PI) / 180);
    const rings = polygon.map((ring) => ring.map((each) => [wrapDeg(each[0] - lon) * squeeze, each[1]]));
    return { lon, squeeze, rings, area: Math.abs(polygonAreaM2(rings.map((ring) => ring.flat()))) };
  });
  const { lon, squeeze, rings, area } = parts.reduce((a, b) => (b.area > a.area ? b : a));
  type Polylabel = { default(rings: Position[][], precision: number): Position };
  const [east, lat] = npmPackage<Polylabel>('polylabel').default(rings, Math.sqrt(area) / 100 || 0.01);
  const total = parts.reduce((sum, part) => sum + part.area, 0);
  return { at: [wrapDeg(lon + east / squeeze), lat], widthKm: Math.sqrt(total) * KM_PER_DEG };
}
