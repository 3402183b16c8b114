import type { FileMap } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import type { ChapterCamera, Media, TravelMode } from '../../story/schema.ts';
import type { ColumnRole } from '../tables/roles.ts';

/** A point of the file. With a title, text or media it becomes a chapter. */
export interface RouteStop {
  /** Absent: an overview. */
  at?: LonLat;
  title: string;
  /** Markdown. */
  text: string;
  media: Media[];
  /** How it is reached from the stop before. */
  by?: TravelMode;
  /** The view that another tool's story had here. */
  camera?: ChapterCamera;
  /** What the file gave in place of a position. */
  address?: string;
  /** The name of the place that the address was found at. */
  found?: string;
}

/** What an import took from its file and what it did not, in words fit to show. */
export interface ImportAccount {
  taken: string[];
  leftOut: string[];
  /** A table's columns or the features' properties, each with what it was read as and one of its values. */
  columns: { name: string; role: ColumnRole; sample: string }[];
}

/** Positions and words only: whatever else a device recorded is left behind by the readers. */
export interface ImportedRoute {
  /** The file's name, for messages. */
  name: string;
  title?: string;
  subtitle?: string;
  byline?: string;
  lines: LonLat[][];
  /** Each point of the lines was placed by hand, and is a waypoint. */
  drawn?: boolean;
  stops: RouteStop[];
  /** The pictures, sound and video that came with the file, under the paths that the stops' media name. */
  images: FileMap;
  warnings: string[];
  account?: ImportAccount;
  /** The stops' titles only stand in until the map says what is there. */
  unnamed?: boolean;
}
