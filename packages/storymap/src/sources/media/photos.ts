// Geotagged photos as stops: in order of time, with near ones gathered.
import exifr from 'exifr/dist/lite.esm.mjs';
import { StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { floorIndex, lerp } from '../../base/maths.ts';
import { wrapDeg } from '../../geo/frame.ts';
import { greatCircleM } from '../../geo/great-circle.ts';
import type { LonLat } from '../../geo/types.ts';
import type { RouteDraft } from '../routes/draft.ts';

interface Photo {
  name: string;
  at?: LonLat;
  /** The camera's clock, read as if it showed UTC. */
  clockMs?: number;
  /** How far ahead of UTC that clock is, if the photo says. */
  zoneMs?: number;
  description?: string;
}

type Fix = RouteDraft['fixes'][number];

const SAME_STOP_M = 50;
const HOUR_MS = 3_600_000;
/** A recording is often started a little after the first photo, and stopped before the last. */
const TRACK_SLACK_MS = 10 * 60_000;

export async function readPhotos(files: InputFile[], draft: RouteDraft): Promise<void> {
  const photos: Photo[] = [];
  for (const file of files) photos.push(await readPhoto(file, draft));
  placeByTime(photos, draft);
  // Across time zones only UTC gives the order, but not every camera knows its zone.
  const hasZones = photos.every(({ clockMs, zoneMs }) => clockMs === undefined || zoneMs !== undefined);
  const timeOf = ({ clockMs, zoneMs }: Photo): number =>
    clockMs === undefined ? Number.MAX_SAFE_INTEGER : clockMs - (hasZones ? zoneMs! : 0);
  photos.sort((a, b) => timeOf(a) - timeOf(b) || a.name.localeCompare(b.name, 'en', { numeric: true }));

  const groups: Photo[][] = [];
  for (const photo of photos) {
    const last = groups.at(-1);
    if (!photo.at) draft.warnOf('photos with no position were left out', photo.name);
    else if (last && greatCircleM(last[0].at!, photo.at) <= SAME_STOP_M) last.push(photo);
    else groups.push([photo]);
    if (photo.at && photo.clockMs === undefined)
      draft.warnOf('photos with no time come last, in the order of their names', photo.name);
  }
  for (const [i, group] of groups.entries()) {
    const text = [...new Set(group.flatMap(({ description }) => description || []))].join('\n\n');
    const middle = group[group.length >> 1].at;
    draft.addStop(middle, {
      title: `Stop ${i + 1}`,
      text,
      media: group.map(({ name }) => ({ src: name, type: 'image' })),
    });
  }
  draft.route.unnamed = true;
  draft.whyEmpty = new StorymapError(
    `${draft.route.name}: no photo records where it was taken. Export them with their location, or add a GPX track of the same hours.`,
  );
}

async function readPhoto({ name, bytes }: InputFile, draft: RouteDraft): Promise<Photo> {
  const tags = (await exifr.parse(bytes, { reviveValues: false }).catch(() => undefined)) ?? {};
  const clock = /^(\d{4}):(\d\d):(\d\d) ([\d:]{8})/.exec(tags.DateTimeOriginal ?? tags.CreateDate ?? '');
  const clockMs = clock ? Date.parse(`${clock[1]}-${clock[2]}-${clock[3]}T${clock[4]}Z`) : NaN;
  const zoneMs = -Date.parse(`1970-01-01T00:00:00${tags.OffsetTimeOriginal ?? '?'}`);
  const description = String(tags.ImageDescription ?? '').trim();
  return {
    name,
    at: Number.isFinite(tags.latitude + tags.longitude)
      ? draft.position(tags.longitude, tags.latitude, name)
      : undefined,
    ...(Number.isFinite(clockMs) && { clockMs }),
    ...(Number.isFinite(zoneMs) && { zoneMs }),
    // Cameras put their own name there, in capitals.
    ...(/\p{Ll}|\p{Lo}/u.test(description) && description !== 'default' && { description }),
  };
}

function placeByTime(photos: Photo[], draft: RouteDraft): void {
  const fixes = draft.fixes
    .filter(({ timeMs }) => Number.isFinite(timeMs))
    .sort((a, b) => a.timeMs - b.timeMs);
  const timed = photos.filter(({ clockMs }) => clockMs !== undefined);
  const unplaced = timed.filter(({ at }) => !at);
  if (fixes.length === 0 || unplaced.length === 0) return;
  const guessMs = likeliestZoneMs(
    timed.filter(({ zoneMs }) => zoneMs === undefined),
    fixes,
  );
  for (const photo of unplaced) photo.at = positionAt(fixes, photo.clockMs! - (photo.zoneMs ?? guessMs));
  if (unplaced.some(({ at, zoneMs }) => at && zoneMs === undefined)) {
    const zone = `UTC${guessMs < 0 ? '−' : '+'}${Math.abs(guessMs) / HOUR_MS}`;
    draft.warn(
      `the photos name no time zone. They were placed on the track as if the camera showed ${zone}: check them.`,
    );
  }
}

/** The zone that puts most photos on the track, then geotagged ones nearest their place, then is nearest the sun's. */
function likeliestZoneMs(photos: Photo[], fixes: Fix[]): number {
  const scored = Array.from({ length: 53 }, (_, step) => {
    const hours = step / 2 - 12;
    const placed = photos.map(({ at, clockMs }) => ({
      at,
      onTrack: positionAt(fixes, clockMs! - hours * HOUR_MS),
    }));
    return {
      hours,
      missed: placed.filter(({ onTrack }) => !onTrack).length,
      offM: placed.reduce((sum, { at, onTrack }) => sum + (at && onTrack ? greatCircleM(at, onTrack) : 0), 0),
      // Few places keep half hours.
      oddness: Math.abs(hours - fixes[0].at[0] / 15) + (step % 2 ? 2 : 0),
    };
  });
  return (
    scored.sort((a, b) => a.missed - b.missed || a.offM - b.offM || a.oddness - b.oddness)[0].hours * HOUR_MS
  );
}

function positionAt(fixes: Fix[], timeMs: number): LonLat | undefined {
  if (timeMs < fixes[0].timeMs - TRACK_SLACK_MS || timeMs > fixes.at(-1)!.timeMs + TRACK_SLACK_MS)
    return undefined;
  const index = floorIndex(fixes.length, (i) => fixes[i].timeMs, timeMs);
  const [from, to] = [fixes[index], fixes[index + 1] ?? fixes[index]];
  const share = to.timeMs > from.timeMs ? Math.max(0, (timeMs - from.timeMs) / (to.timeMs - from.timeMs)) : 0;
  return [wrapDeg(from.at[0] + wrapDeg(to.at[0] - from.at[0]) * share), lerp(from.at[1], to.at[1], share)];
}
