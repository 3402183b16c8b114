// A box selects outlines only, so a forest or park that holds the whole box is not in Overpass's reply.
import { StorymapError } from '../../base/errors.ts';
import type { Tags } from '../../base/tags.ts';
import { bboxSizeM, padBbox } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import { coverOf } from '../maps/osm/covers.ts';

interface Element {
  type: string;
  id: number;
  tags?: Tags;
}

/** A denser box is a town, and not worth a request to the archive. */
const MAX_BUILDINGS_PER_KM2 = 50;
const MARGIN_M = 200;

/**
 * A reply's elements, with each cover that surrounds the box as a way around it. Overpass knows no area
 * for a multipolygon that has no name, so failing its own the archive is asked.
 */
export async function withCover(
  elements: Element[],
  bbox: Bbox,
  archive?: string | Blob,
  signal?: AbortSignal,
): Promise<object[]> {
  const isBare = (each: Element): boolean =>
    each.type !== 'node' &&
    !('nodes' in each || 'geometry' in each || 'members' in each) &&
    !!coverOf(each.tags);
  const drawn = elements.filter((each) => !isBare(each));
  const outlined = drawn.filter(({ type, tags }) => type !== 'node' && coverOf(tags));
  const ids = new Set(outlined.map(({ type, id }) => type + id));
  const covers = elements
    .filter((each) => isBare(each) && !ids.has(each.type + each.id))
    .map(({ tags }) => tags!);

  // A reserve is a name, and does not say what grows there.
  if (archive && covers.every(({ leisure }) => leisure === 'nature_reserve') && isRural(drawn, bbox)) {
    const { coverAround } = await import('../archive/cover.ts');
    const found = await coverAround(archive, bbox, { signal }).catch((error: unknown) => {
      if (error instanceof StorymapError) return [];
      throw error;
    });
    // A forest with a clearing in the box has come whole.
    const known = [
      ...covers,
      ...outlined.filter(({ type }) => type === 'relation').map(({ tags }) => tags),
    ].map(coverOf);
    covers.push(...found.filter((tags) => !known.includes(coverOf(tags))));
  }
  const [west, south, east, north] = padBbox(bbox, MARGIN_M);
  const geometry = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ].map(([lon, lat]) => ({ lon, lat }));
  return [...drawn, ...covers.map((tags, i) => ({ type: 'way', id: -1 - i, tags, geometry }))];
}

function isRural(elements: Element[], bbox: Bbox): boolean {
  const { widthM, heightM } = bboxSizeM(bbox);
  return (
    elements.filter(({ tags }) => tags?.building).length < (MAX_BUILDINGS_PER_KM2 * widthM * heightM) / 1e6
  );
}
