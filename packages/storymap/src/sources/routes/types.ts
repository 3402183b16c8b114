import type { FileMap } from '../../base/files.ts';
import type { LonLat } from '../../geo/types.ts';
import type { Media, TravelMode } from '../../story/schema.ts';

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
}

/** Positions and words only: whatever else a device recorded is left behind by the readers. */
export interface ImportedRoute {
  /** The file's name, for messages. */
  name: string;
  title?: string;
  lines: LonLat[][];
  /** Each point of the lines was placed by hand, and is a waypoint. */
  drawn?: boolean;
  stops: RouteStop[];
  /** The pictures that came with the file, under the paths that the stops' media name. */
  images: FileMap;
  warnings: string[];
}
