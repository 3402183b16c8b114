import { StorymapError } from '../../base/errors.ts';
import type { Folder, InputFile } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import { unpack } from '../files/unpack.ts';
import type { ColumnRole } from '../tables/roles.ts';
import { RouteDraft, isChapter } from './draft.ts';
import { gatherMedia } from './gather-media.ts';
import { notARoute, readContent } from './read-content.ts';
import type { ImportAccount, ImportedRoute } from './types.ts';

export interface ReadRouteOptions {
  /** The centre of the map on which a path from the Storymap prototype was drawn. */
  origin?: LonLat;
  /** Where to look for pictures that the file names by a relative path. */
  folder?: Folder;
  /** What columns or properties are for, by name, where the guess is wrong. */
  roles?: Record<string, ColumnRole>;
  /** Finds the stops that have an address and no position. Without it they become overviews. */
  lookUp?: (address: string) => Promise<{ name: string; at: LonLat } | undefined>;
}

/** Nominatim's policy allows small jobs only. */
export const MAX_LOOK_UPS = 200;

/**
 * Reads a route, a list of stops, photos or another tool's story, recognised by content, packed or not.
 * The result's `account` says what was taken and what was not.
 *
 * ```ts
 * const { lines, stops, warnings } = await readRoute({ name: 'walk.gpx', bytes });
 * ```
 */
export async function readRoute(file: InputFile, options: ReadRouteOptions = {}): Promise<ImportedRoute> {
  const { route, problem } = await previewRoute(file, options);
  if (problem) throw problem;
  return route;
}

/** The same, but a file with no positions comes back with that `problem`, as other roles or a look-up may mend it.
 * `isGlance` is for a caller that stores nothing: HEIC photos, which take seconds each, stay as they are. */
export async function previewRoute(
  file: InputFile,
  options: ReadRouteOptions & { isGlance?: boolean },
): Promise<{ route: ImportedRoute & { account: ImportAccount }; problem?: StorymapError }> {
  const draft = new RouteDraft(file.name, options.roles);
  const { route } = draft;
  const parts = unpack(file);
  const isKnown = await readContent(file, parts, draft, options.origin);
  const hasPhotos = await addPhotos(parts, draft);
  if (!isKnown && !hasPhotos) throw notARoute(file);
  await placeAddresses(draft, options);
  try {
    draft.finish();
  } catch (error) {
    return { route, problem: error as StorymapError };
  }
  if (route.lines.length === 0 && !route.stops.some(({ at }) => at))
    return { route, problem: whyEmpty(draft, options) };
  await gatherMedia(draft, parts, options);
  route.account.taken.push(...summaryOf(route));
  return { route };
}

/** Photos are the stops, unless a list that came with them has stops of its own. */
async function addPhotos(parts: InputFile[], draft: RouteDraft): Promise<boolean> {
  const photos = parts.filter(({ bytes }) =>
    /^(\xff\xd8\xff|.{4}ftyp(hei[cx]|mif1))/s.test(String.fromCharCode(...bytes.subarray(0, 12))),
  );
  const { stops } = draft.route;
  if (
    photos.length === 0 ||
    stops.some(({ media }) => media.length > 0) ||
    (stops.length > 0 && draft.fixes.length === 0)
  )
    return false;
  await (await import('../media/photos.ts')).readPhotos(photos, draft);
  return true;
}

async function placeAddresses(draft: RouteDraft, { lookUp }: ReadRouteOptions): Promise<void> {
  const unplaced = draft.route.stops.filter(({ at, address }) => address && !at);
  if (lookUp && unplaced.length > MAX_LOOK_UPS) {
    throw new StorymapError(
      `${draft.route.name} has ${unplaced.length} addresses, and the limit for looking them up is ${MAX_LOOK_UPS}.`,
    );
  }
  for (const stop of unplaced) {
    const found = await lookUp?.(stop.address!);
    stop.title ||= stop.address!;
    if (found) Object.assign(stop, { at: found.at, found: found.name });
    else
      draft.warnOf(
        `addresses that were not ${lookUp ? 'found' : 'looked up'} became overview chapters`,
        `"${stop.address}"`,
      );
  }
}

function whyEmpty(
  { route: { name, stops }, whyEmpty: known }: RouteDraft,
  { lookUp }: ReadRouteOptions,
): StorymapError {
  if (!stops.some(({ address }) => address)) {
    return (
      known ??
      new StorymapError(`${name} holds no line and no points. A route needs a line, or stops with positions.`)
    );
  }
  const advice = lookUp
    ? 'None of them was found: add the town to each.'
    : 'Look them up in the editor, or with --look-up.';
  return new StorymapError(
    `${name}: its ${known ? 'rows' : 'placemarks'} have addresses but no coordinates. ${advice}`,
  );
}

function summaryOf({ lines, stops }: ImportedRoute): string[] {
  const countOf = (kind: string): number =>
    stops.flatMap(({ media }) => media).filter(({ type }) => type === kind).length;
  const counts: [number, string, string?][] = [
    [stops.filter((stop) => stop.at && isChapter(stop)).length, 'stop'],
    [stops.filter(({ at }) => !at).length, 'overview'],
    [stops.filter((stop) => !isChapter(stop)).length, 'point with no words', 'points with no words'],
    [lines.length, 'line'],
    [countOf('image'), 'picture'],
    [countOf('audio'), 'sound'],
    [countOf('video'), 'video'],
    [stops.filter(({ camera }) => camera).length, 'view'],
  ];
  return counts
    .filter(([count]) => count > 0)
    .map(([count, one, many = `${one}s`]) => `${count.toLocaleString('en')} ${count > 1 ? many : one}`);
}
