import type { Bbox, LonLat } from 'storymap/city';
import type { ColumnRole, ImportAccount, RouteStop } from 'storymap/path';

/** Dropped files, sorted by what is in them. */
export interface Inputs {
  map: File[];
  dem: File[];
  /** Pictures, sound and video that a list of stops may name. */
  images: File[];
  route?: RouteOutline;
  story?: File;
  /** The names of files of no known kind that came along with pictures. */
  strays?: string[];
}

/** A route's file, with the choices that were made in its preview. */
export interface RouteFile {
  file: File;
  roles?: Record<string, ColumnRole>;
  /** The addresses that were looked up, and what each gave. */
  found?: Map<string, { name: string; at: LonLat } | undefined>;
  /** What `file` was zipped from, if it holds dropped photos. */
  loose?: { photos: File[]; track?: File };
}

export interface RouteOutline extends RouteFile {
  isTable?: boolean;
  /** Why it makes no path as it is. */
  problem?: string;
  /** Absent for a path from the prototype, which has no place until it is given an origin. */
  bbox?: Bbox;
  hasLine: boolean;
  /** Its lines, or its stops joined. */
  lines: LonLat[][];
  /** Those that become chapters. */
  stops: RouteStop[];
  /** The map will name them. */
  unnamed?: boolean;
  /** It names pictures or recordings that were not dropped with it. */
  lacksFiles?: boolean;
  account: ImportAccount;
  warnings: string[];
}

export const NO_INPUTS: Inputs = { map: [], dem: [], images: [] };

export function withAdded(inputs: Inputs, added: Inputs): Inputs {
  if (added.story) throw new Error(`${added.story.name} is a whole story. Cancel, and open it on its own.`);
  const joined = (kind: 'map' | 'dem' | 'images'): File[] => [
    ...inputs[kind].filter((file) => !added[kind].some(({ name }) => name === file.name)),
    ...added[kind],
  ];
  return {
    map: joined('map'),
    dem: joined('dem'),
    images: joined('images'),
    strays: [...(inputs.strays ?? []), ...(added.strays ?? [])],
    route: added.route ?? inputs.route,
  };
}
