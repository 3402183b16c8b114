import type { Folder, InputFile } from '../base/files.ts';
import type { LonLat } from '../geo/types.ts';
import type { ReadRouteOptions } from '../sources/routes/read-route.ts';
import type { TravelMode } from '../story/schema.ts';
import type { StoryPlan } from './journey/plan.ts';
import type { MakeMapOptions } from './make-map.ts';

/** Where map data may come from. */
export interface SupplyOptions extends MakeMapOptions {
  /** Ask no server. */
  offline?: boolean;
  /**
   * What the country around and between the cities is made from: a PMTiles archive, by its address or as
   * a `Blob`, or an extract of map data. Absent: the map and elevation files given. `false`: no region.
   */
  region?: string | Blob | InputFile | false;
  /** When Overpass is down, take the plainer city that the archive holds. */
  plainCities?: boolean;
  /** When `demUrl` fails, go on without terrain. */
  optionalDem?: boolean;
}

export interface MakeStoryOptions extends SupplyOptions, Pick<ReadRouteOptions, 'roles' | 'lookUp'> {
  /** A route, a list of stops, a zip of photos or another tool's story. With no `map` and no `bbox`, its surroundings are fetched. */
  from?: InputFile;
  /** Where the images lie that a list of stops names. */
  fromFolder?: Folder;
  /** The origin of a path exported by the Storymap prototype. */
  origin?: LonLat;
  /** Move a recorded track onto the streets. */
  match?: boolean;
  /** How stops are joined. */
  by?: TravelMode;
  /** Absent: the route's own name. */
  title?: string;
  /** An OSRM server, which is told the ends of each leg that the map data has no road for. */
  router?: string;
  /** What `planStory` gave, or a function that sees the plan before anything is fetched and may change it. */
  plan?: StoryPlan | ((plan: StoryPlan) => StoryPlan);
}

/** Whoever brings map files is taken to want no server but those that they name. */
export function mayAskOverpass({ offline, overpass, map }: SupplyOptions): boolean {
  return !offline && (!!overpass || !map?.length);
}

export function archiveOf({ region, offline }: SupplyOptions): string | Blob | undefined {
  if (typeof region === 'string') return offline ? undefined : region;
  if (!region || region instanceof Blob) return region || undefined;
  return isArchive(region.bytes) ? new Blob([region.bytes as BlobPart]) : undefined;
}

export function regionExtractOf({ region }: SupplyOptions): InputFile | undefined {
  if (!region || typeof region === 'string' || region instanceof Blob) return undefined;
  return isArchive(region.bytes) ? undefined : region;
}

export function isArchive(start: Uint8Array): boolean {
  return String.fromCharCode(...start.subarray(0, 7)) === 'PMTiles';
}
