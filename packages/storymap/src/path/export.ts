// Part of the reader's download button: it must import no router.
import type { FeatureCollection, LineString, MultiLineString } from 'geojson';
import { rounded } from '../geo/rounded.ts';
import type { LonLat } from '../geo/types.ts';
import { legLine } from '../story/leg-line.ts';
import type { Chapter, Story } from '../story/schema.ts';

/** Routed legs are made of OpenStreetMap's streets. */
const CREDIT = 'OpenStreetMap contributors';
const LICENCE = 'https://www.openstreetmap.org/copyright';

/**
 * GPX 1.1: the path as a track, and each chapter with a stop as a waypoint. An arc or a flight starts a new segment.
 *
 * ```ts
 * await writeFile('route.gpx', pathToGpx(story));
 * ```
 */
export function pathToGpx(story: Story): string {
  const point = ([lon, lat]: LonLat): string =>
    `lat="${lat.toFixed(7)}" lon="${(lon === 180 ? -180 : lon).toFixed(7)}"`;
  const name = element('name', story.title);
  const lines = linesOf(story, true);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Storymap" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${name}<copyright author="${CREDIT}"><license>${LICENCE}</license></copyright></metadata>`,
    ...stopsOf(story).map(
      ({ at, title, text }) => `<wpt ${point(at)}>${element('name', title)}${element('desc', text)}</wpt>`,
    ),
    `<trk>${name}`,
    ...lines.flatMap((line) => ['<trkseg>', ...line.map((at) => `<trkpt ${point(at)}/>`), '</trkseg>']),
    '</trk>',
    '</gpx>\n',
  ].join('\n');
}

/** The path as one LineString, or a MultiLineString cut at the date line, and each chapter with a stop as a Point. */
export function pathToGeoJson(story: Story): FeatureCollection {
  return {
    type: 'FeatureCollection',
    features: [
      ...linesOf(story, false).map((line) => ({
        type: 'Feature' as const,
        properties: { title: story.title, attribution: `© ${CREDIT}` },
        geometry: cutAtDateLine(line),
      })),
      ...stopsOf(story).map(({ id, at, title, text }) => ({
        type: 'Feature' as const,
        id,
        properties: { title, text },
        geometry: { type: 'Point' as const, coordinates: at },
      })),
    ],
  };
}

function linesOf({ path: { waypoints } }: Pick<Story, 'path'>, onGroundOnly: boolean): LonLat[][] {
  const lines: LonLat[][] = [];
  waypoints.forEach((to, i) => {
    const isJump = to.by === 'arc' || (to.by === 'air' && !to.recorded);
    if (i === 0 || (onGroundOnly && isJump)) lines.push([to.at]);
    else for (const point of legLine(waypoints[i - 1], to).slice(1)) lines.at(-1)!.push(rounded(point));
  });
  const drawn = lines.filter((line) => line.length > 1);
  return drawn.length === 0 && waypoints.length > 1 ? linesOf({ path: { waypoints } }, false) : drawn;
}

/** GeoJSON's lines are straight in degrees, so one that is not cut goes round the world (RFC 7946, 3.1.9). */
function cutAtDateLine(line: LonLat[]): LineString | MultiLineString {
  const parts = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [[fromLon, fromLat], [lon, lat]] = [line[i - 1], line[i]];
    if (Math.abs(lon - fromLon) > 180) {
      const edge = fromLon > 0 ? 180 : -180;
      const share = (edge - fromLon) / (lon + 2 * edge - fromLon) || 0;
      const [, edgeLat] = rounded([edge, fromLat + share * (lat - fromLat)]);
      parts.at(-1)!.push([edge, edgeLat]);
      parts.push([[-edge, edgeLat]]);
    }
    parts.at(-1)!.push(line[i]);
  }
  return parts.length > 1
    ? { type: 'MultiLineString', coordinates: parts }
    : { type: 'LineString', coordinates: line };
}

function stopsOf({ path, chapters }: Story): (Chapter & { at: LonLat })[] {
  const positions = new Map<string | undefined, LonLat>(path.waypoints.map(({ id, at }) => [id, at]));
  return chapters.flatMap((chapter) => {
    const at = positions.get(chapter.waypoint);
    return at ? [{ ...chapter, at }] : [];
  });
}

function element(tag: string, text: string): string {
  const safe = text
    // XML can hold neither control characters nor halves of a surrogate pair.
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  return safe && `<${tag}>${safe}</${tag}>`;
}
