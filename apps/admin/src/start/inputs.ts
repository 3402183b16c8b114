import type { Bbox, LonLat } from 'storymap/city';

/** Dropped files, sorted by what is in them. */
export interface Inputs {
  map: File[];
  dem: File[];
  /** Pictures that a list of stops may name. */
  images: File[];
  route?: RouteOutline;
  story?: File;
}

export interface RouteOutline {
  file: File;
  /** Absent for a path from the prototype, which has no place until it is given an origin. */
  bbox?: Bbox;
  hasLine: boolean;
  /** Its lines, or its stops joined. */
  lines: LonLat[][];
  stops: number;
}

export const NO_INPUTS: Inputs = { map: [], dem: [], images: [] };

export function filesOf({ map, dem, images, route }: Inputs): File[] {
  return [...(route ? [route.file] : []), ...map, ...dem, ...images];
}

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
    route: added.route ?? inputs.route,
  };
}
