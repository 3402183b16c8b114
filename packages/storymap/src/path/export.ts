// Part of the reader's download button: it must import no router.
import type { FeatureCollection } from 'geojson';
import type { LonLat } from '../geo/types.ts';
import type { Chapter, Story } from '../story/schema.ts';

/** Routed legs are made of OpenStreetMap's streets. */
const CREDIT = 'OpenStreetMap contributors';
const LICENCE = 'https://www.openstreetmap.org/copyright';

/** GPX 1.1: the path as a track, and each chapter with a stop as a waypoint. An arc starts a new segment. */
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

/** The path as one LineString, and each chapter with a stop as a Point. */
export function pathToGeoJson(story: Story): FeatureCollection {
  return {
    type: 'FeatureCollection',
    features: [
      ...linesOf(story, false).map((coordinates) => ({
        type: 'Feature' as const,
        properties: { title: story.title, attribution: `© ${CREDIT}` },
        geometry: { type: 'LineString' as const, coordinates },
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

function linesOf({ path: { waypoints } }: Story, breakAtArcs: boolean): LonLat[][] {
  const lines: LonLat[][] = [];
  waypoints.forEach(({ at, by, leg }, i) => {
    if (i === 0 || (breakAtArcs && by === 'arc')) lines.push([at]);
    else for (const point of leg && leg.length > 1 ? leg.slice(1) : [at]) lines.at(-1)!.push(point);
  });
  const drawn = lines.filter((line) => line.length > 1);
  return drawn.length === 0 && waypoints.length > 1 ? [waypoints.map(({ at }) => at)] : drawn;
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
