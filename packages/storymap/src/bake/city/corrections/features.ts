// Corrections are applied to the map data itself, so tiles, shadows, skyline, facts and places all agree.
import type { Tags } from '../../../base/tags.ts';
import { rectHolds } from '../../../geo/clip.ts';
import { polygonContains, rectOf, toPolygon, type Polygon } from '../../../geo/polygon.ts';
import type { LonLat } from '../../../geo/types.ts';
import type { MapFeature } from '../../../sources/types.ts';
import { bakeSettingsOf } from '../../../story/bake-settings.ts';
import {
  correctionKey,
  type BuildingCorrection,
  type LabelCorrection,
} from '../../../story/correction-schema.ts';
import type { BakeContext, Corrected } from '../../types.ts';
import { layerOf } from '../buildings/shapes.ts';
import { OWN_LABEL_TAG, bareName } from '../places/place-rank.ts';

/** How far from a correction's `at` its object may lie. */
const REACH_M = 100;

/** The features with the story's labels. Buildings are only found here, and changed once their heights are known. */
export function correctFeatures(
  original: MapFeature[],
  context: BakeContext,
): { features: MapFeature[]; corrected?: Corrected } {
  const corrections = bakeSettingsOf(context.settings ?? {}, context.bbox)?.corrections;
  if (!corrections) return { features: original };
  const features = [...original];
  const buildings = new Map<string, BuildingCorrection>();
  const applied: string[] = [];
  const retag = (index: number, name: string | undefined): void =>
    void (features[index] = { ...features[index], tags: named(features[index].tags, name) });

  const byName = indexByName(corrections.labels?.length ? original : []);
  for (const label of corrections.labels ?? []) {
    const text = label.text?.trim();
    if (label.name === undefined) {
      const added = text && ownLabel(text, label, context);
      if (!added) continue;
      if (!label.hide) features.push(added);
    } else {
      const bearers = byName.get(bareName(label.name))?.filter((i) => bears(original[i], label, context));
      if (!bearers?.length) continue;
      if (label.hide || text) for (const index of bearers) retag(index, label.hide ? undefined : text);
    }
    applied.push(correctionKey(label));
  }

  const standing = corrections.buildings?.length
    ? [...original.keys()].filter((i) => layerOf(original[i]))
    : [];
  const byId = new Map(standing.map((index) => [original[index].id, index]));
  for (const correction of corrections.buildings ?? []) {
    const { id, at } = correction;
    let index = byId.get(id);
    // Files without ids of their own number their features anew at every export.
    if (at && (index === undefined || !isNear(original[index], at, context)))
      index = standing.find((i) => layerOf(original[i]) === 'building' && covers(original[i], at, context));
    if (index === undefined) continue;
    const found = original[index].id;
    buildings.set(found, { ...buildings.get(found), ...correction });
    if (correction.hide) retag(index, undefined);
    applied.push(correctionKey(correction));
  }
  return { features, corrected: { buildings, applied } };
}

function indexByName(features: MapFeature[]): Map<string, number[]> {
  const byName = new Map<string, number[]>();
  features.forEach(({ tags }, index) => {
    if (!tags.name) return;
    const name = bareName(tags.name);
    if (!byName.get(name)?.push(index)) byName.set(name, [index]);
  });
  return byName;
}

/** The new name stands in every language. Their number stays, as it tells how well known the place is. */
function named(tags: Tags, name: string | undefined): Tags {
  const renamed: Tags = {};
  for (const [key, value] of Object.entries(tags)) {
    if (!/^name($|:)/.test(key)) renamed[key] = value;
    else if (name) renamed[key] = name;
  }
  return renamed;
}

function ownLabel(
  name: string,
  label: LabelCorrection,
  { frame, extent }: BakeContext,
): MapFeature | undefined {
  const { at, kind = 'landmark' } = label;
  if (!at) return undefined;
  const { east, north } = frame.toLocal(at);
  if (!rectHolds(extent, east, north)) return undefined;
  const geometry = { type: 'Point' as const, coordinates: at };
  return { id: `label/${at}`, tags: { name, [OWN_LABEL_TAG]: kind }, geometry };
}

/** A street or river is many lines under one name. Other namesakes are other places. */
function bears(feature: MapFeature, { at }: LabelCorrection, context: BakeContext): boolean {
  return !at || feature.geometry.type === 'MultiLineString' || isNear(feature, at, context);
}

function isNear(feature: MapFeature, at: LonLat, context: BakeContext): boolean {
  const { east, north } = context.frame.toLocal(at);
  const rect = rectOf(polygonsOf(feature, context).flat());
  const gapM = Math.max(
    rect.minEast - east,
    east - rect.maxEast,
    rect.minNorth - north,
    north - rect.maxNorth,
  );
  return gapM < REACH_M;
}

function covers(feature: MapFeature, at: LonLat, context: BakeContext): boolean {
  const { geometry } = feature;
  // Spares a large city the projection of every outline.
  const corner = geometry.type === 'MultiPolygon' && geometry.coordinates[0]?.[0]?.[0];
  if (!corner || Math.abs(corner[1] - at[1]) > 0.01) return false;
  const { east, north } = context.frame.toLocal(at);
  return polygonsOf(feature, context).some((polygon) => polygonContains(polygon, east, north));
}

function polygonsOf({ geometry }: MapFeature, { frame }: BakeContext): Polygon[] {
  if (geometry.type === 'MultiPolygon') return geometry.coordinates.map((rings) => toPolygon(rings, frame));
  if (geometry.type !== 'Point') return [];
  const { east, north } = frame.toLocal(geometry.coordinates);
  return [[[east, north]]];
}
