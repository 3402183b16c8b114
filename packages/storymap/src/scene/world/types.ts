import type { Object3D } from 'three';
import type { Folder } from '../../base/files.ts';
import type { CameraPose } from '../../geo/camera.ts';
import type { EarthPose } from '../../geo/earth.ts';
import type { Bbox, LonLat } from '../../geo/types.ts';
import type { Earth } from '../../tiles/earth/open-earth.ts';
import type { BuildingFacts } from '../../tiles/format.ts';
import type { City } from '../../tiles/open-city.ts';
import type { EarthRoute } from '../../timeline/journey/types.ts';
import type { CityContent, CityViewOptions, HostedView, MapControls } from '../types.ts';

/** What lies on the Earth. Paths are relative to `folder`. */
export interface EarthPlaces {
  folder: Folder;
  /** `city` is the path of a `tileset.json`. A city without a `bbox` is opened at once, to learn it. */
  cities: { id: string; city: string; bbox?: Bbox; revision?: number }[];
  /** The path of the baked region's index. */
  region?: string;
  /** A new number here, or as a city's `revision`, has the same path read again. */
  regionRevision?: number;
  /** The world's own files. */
  world: Folder;
  /** Whether countries' borders are drawn. They are by default. */
  borders?: boolean;
}

export interface EarthViewOptions extends EarthPlaces, Omit<CityViewOptions, 'city'> {
  /** Called with all the credits, whenever an opened city or region adds to them. */
  onCredits?(lines: string[]): void;
}

/** A place and its height above sea level. */
export interface EarthPoint {
  at: LonLat;
  heightM: number;
}

export interface EarthHit extends EarthPoint {
  /** The id of the city that was hit. */
  city?: string;
  building?: BuildingFacts;
}

/** A city while it is near the camera, in its own local metres. */
export interface NearCity
  extends
    CityContent,
    Pick<HostedView, 'canvas' | 'overlay' | 'settled' | 'keepClear' | 'onDraw' | 'invalidate'> {
  readonly id: string;
  readonly pose: CameraPose;
  /** Aborts when the city is freed. */
  readonly signal: AbortSignal;
}

/** A square of the map that is being painted. */
export interface DrapeSheet {
  pen: CanvasRenderingContext2D;
  bbox: Bbox;
  /** Web Mercator, in the pen's units, which are about a CSS pixel. Longitudes are not wrapped. */
  toSheet(at: readonly number[]): [x: number, y: number];
}

/** Something painted onto the ground of the world and the regions. Cities cover it. */
export interface Drape {
  setOpacity(opacity: number): void;
  remove(): void;
}

/** The globe, a story's regions and cities, and its route, drawn only when something has changed. */
export interface EarthView extends HostedView {
  readonly pose: EarthPose;
  /** The tiles that it draws from. Whatever could not be opened is left out. */
  readonly earth: Promise<Earth>;
  setPose(pose: EarthPose): void;
  /** Flies there, or cuts under reduced motion. `setPose` and the controls interrupt it. */
  flyTo(pose: EarthPose): Promise<void>;
  /** Changes what is shown. A city whose entry and folder are the same stays open. */
  setPlaces(places: Partial<EarthPlaces>): void;
  setRoute(route: EarthRoute | undefined): void;
  /** Draws the route up to a head that shows the leg's mode of travel. `undefined`: all of it, no head. */
  setHead(distanceM: number | undefined, overview?: number): void;
  /** Fetches, in this order and behind what is on screen, what these poses will need. */
  prefetch(poses: (EarthPose & { painted?: boolean })[]): void;
  /** A city's index, whether or not it is near. The view and its callers share one request. */
  openCity(id: string): Promise<City>;
  /** Calls back for each city that is near now or comes near later, and returns what stops that. */
  onCity(listener: (city: NearCity) => void): () => void;
  /** What is drawn at a point in client coordinates. */
  pick(clientX: number, clientY: number): Promise<EarthHit | undefined>;
  /** The ground there, through any building. Cheap enough for every pointer move. */
  groundAt(clientX: number, clientY: number): EarthPoint | undefined;
  /** The ground's height above sea level, as well as it is known from what has been loaded. */
  groundM(at: LonLat): number;
  /** CSS pixels from the container's corner; nothing behind the camera or the globe. On the ground by default. */
  project(at: LonLat, heightM?: number): { x: number; y: number } | undefined;
  /** Whether a building, a hill or the globe stands in front of a point. */
  isHidden(at: LonLat, heightM?: number): boolean;
  /** Adds an object, in metres with y up and z south, and returns what removes it. On the ground by default. */
  add(object: Object3D, at: LonLat, heightM?: number): () => void;
  /** Has `paint` called for each square of the map in `bbox`, at each scale, as it comes into view. */
  drape(bbox: Bbox, paint: (sheet: DrapeSheet) => void): Drape;
  /** Pan, turn and zoom, from the globe to the street. Their code loads on the first call. */
  enableControls(): Promise<MapControls>;
}
