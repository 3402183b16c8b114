import { contentHash } from '../../base/content-hash.ts';
import { clamp } from '../../base/maths.ts';
import type { Tags } from '../../base/tags.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import { tileWidthM } from '../../geo/mercator.ts';
import type { LonLat } from '../../geo/types.ts';
import type { EarthLabelKind } from '../../tiles/earth/format.ts';
import { bareName, namesOf } from '../city/places/place-rank.ts';
import type { NamedLabel } from '../world/drawing.ts';

/** With the zoom at which one of a usual population shows. */
const PLACES = new Map<string, [kind: EarthLabelKind, minZoom: number, population: number]>([
  ['city', ['city', 6.5, 100_000]],
  ['town', ['town', 8.5, 10_000]],
  ['village', ['village', 10.8, 1000]],
  ['hamlet', ['village', 12.8, 100]],
  ['borough', ['district', 11, 100_000]],
  ['suburb', ['district', 12.3, 10_000]],
  ['quarter', ['district', 13.2, 3000]],
]);
/** The world's ids lie below this. */
const FIRST_ID = 1e6;
/** A peak shows once no higher one lies within this share of a tile. */
const PEAK_ROOM = 0.4;
const MAX_NAMESAKE_M = 15_000;
/** The world rounds a small town's position, and may spell it otherwise. */
const MAX_SAME_TOWN_M = 2000;

export function labelOf(tags: Tags, position: LonLat): NamedLabel | undefined {
  const rank = tags.name ? rankOf(tags) : undefined;
  if (!rank) return undefined;
  // Its tiles round a position differently, so only the degree counts.
  const identity = `${tags.name} ${rank.kind} ${position.map(Math.round).join()}`;
  const id = FIRST_ID + Number.parseInt(contentHash([new TextEncoder().encode(identity)]).slice(1), 16);
  const at = position.map((deg) => Number(deg.toFixed(4))) as LonLat;
  return { id, text: tags.name, at, ...rank, minZoom: tenths(rank.minZoom), names: namesOf(tags) };
}

function rankOf(tags: Tags): Pick<NamedLabel, 'kind' | 'minZoom' | 'heightM'> | undefined {
  if (PLACES.has(tags.place)) {
    const [kind, minZoom, usual] = PLACES.get(tags.place)!;
    const population = Number(tags.population) > 0 ? Number(tags.population) : usual;
    return { kind, minZoom: minZoom - clamp(Math.log10(population / usual), -0.7, 1.5) };
  }
  if (tags.natural !== 'peak' && tags.natural !== 'volcano') return undefined;
  const heightM = Math.round(Number.parseFloat(tags.ele)) || undefined;
  return { kind: 'peak', minZoom: 12 - clamp((heightM ?? 0) / 1200, 0, 3.5), heightM };
}

/** A region's labels among those that were there: a town keeps its id and its rank, and is not named twice. */
export function mergeLabels(earlier: NamedLabel[], fresh: NamedLabel[]): NamedLabel[] {
  const left = new Set(earlier);
  const isTown = ({ kind }: NamedLabel): boolean => /^(capital|city|town|village)$/.test(kind);
  const spellingsOf = ({ text, names }: NamedLabel): string[] =>
    [text, ...Object.values(names ?? {})].map(bareName);
  const byName = new Map<string, NamedLabel[]>();
  for (const label of earlier)
    byName.set(bareName(label.text), [...(byName.get(bareName(label.text)) ?? []), label]);
  const merged = spacePeaks(fresh).map((label) => {
    const known = spellingsOf(label)
      .flatMap((name) => byName.get(name) ?? [])
      .find(
        (other) =>
          left.has(other) &&
          (other.kind === label.kind || (isTown(other) && isTown(label))) &&
          greatCircleM(other.at, label.at) < MAX_NAMESAKE_M,
      );
    if (!known) return label;
    left.delete(known);
    return { ...known, at: label.at, names: label.names };
  });
  const towns = merged.filter(isTown);
  const isRenamed = ({ id, kind, at }: NamedLabel): boolean =>
    id < FIRST_ID &&
    /^(city|town)$/.test(kind) &&
    towns.some((town) => town.id >= FIRST_ID && greatCircleM(town.at, at) < MAX_SAME_TOWN_M);
  return [...merged, ...[...left].filter((label) => !isRenamed(label))].sort((a, b) => a.minZoom - b.minZoom);
}

/** The world takes many a suburb for a town, and an archive knows better. */
export function isSmallWorldTown({ id, kind, minZoom }: NamedLabel): boolean {
  return id < FIRST_ID && kind === 'town' && minZoom > 6.5;
}

function spacePeaks(labels: NamedLabel[]): NamedLabel[] {
  const peaks = labels
    .filter(({ kind }) => kind === 'peak')
    .sort((a, b) => (b.heightM ?? 0) - (a.heightM ?? 0));
  const spaced = peaks.map((peak, i) => {
    const roomM = peaks
      .slice(0, i)
      .reduce((least, { at }) => Math.min(least, greatCircleM(at, peak.at)), Infinity);
    const zoom = Math.log2((PEAK_ROOM * tileWidthM(0, peak.at[1])) / (roomM || 1));
    return { ...peak, minZoom: tenths(Math.max(peak.minZoom, zoom)) };
  });
  return [...labels.filter(({ kind }) => kind !== 'peak'), ...spaced];
}

function tenths(zoom: number): number {
  return Math.round(zoom * 10) / 10;
}
