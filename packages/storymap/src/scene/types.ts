import type { Object3D, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import type { CameraPose } from '../geo/camera.ts';
import type { Local3, LonLat } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import type { BuildingFacts } from '../tiles/format.ts';
import type { City } from '../tiles/open-city.ts';
import type { Frame, Route } from '../timeline/types.ts';

export type Quality = 'auto' | 'low' | 'high';

export interface Stats {
  frames: number;
  drawCalls: number;
  triangles: number;
  tilesPending: number;
}

/** CSS pixels of the map that something else covers. The camera's target centres in the rest. */
export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export interface Hit {
  point: Local3;
  at: LonLat;
  building?: BuildingFacts;
}

/** A CSS hex colour, `dim`, `hide`, or nothing for the theme's own. */
export type BuildingPaint = (building: BuildingFacts) => string | undefined;

export interface UpcomingPose extends CameraPose {
  /** A paint will be on, so the buildings' facts are fetched too. */
  painted?: boolean;
}

export interface CityViewOptions {
  city: City;
  theme?: Story['theme'];
  quality?: Quality;
  /** Labels prefer names in this language. */
  lang?: string;
  /** Failures that the view outlives, such as a tile that keeps failing. */
  onError?: (error: Error) => void;
}

export interface MapControls {
  /** Off while a tool drags something else. */
  enabled: boolean;
  /** A factor above 1 moves closer. */
  zoomBy(factor: number): void;
  dispose(): void;
}

/** A baked city and a route, drawn into a container, and only when something has changed. */
export interface CityView {
  readonly city: City;
  readonly canvas: HTMLCanvasElement;
  /** Lies over the canvas and lets the pointer through: a home for HTML markers. */
  readonly overlay: HTMLElement;
  readonly stats: Stats;
  /** Scene axes: x east, y up, z south, in metres. The scene holds the theme's lights. */
  readonly three: { scene: Scene; camera: PerspectiveCamera; renderer: WebGLRenderer };
  readonly pose: CameraPose;
  setPose(pose: CameraPose): void;
  /** Glides there, or cuts under reduced motion. `setPose` and the controls interrupt it. */
  flyTo(pose: CameraPose): Promise<void>;
  setInsets(insets: Insets): void;
  setTheme(theme: Story['theme']): void;
  setQuality(quality: Quality): void;
  setRoute(route: Route | undefined): void;
  /**
   * Draws the route up to a marked head that nothing may hide. `undefined`: all of it, no head.
   * As `overview` goes from 0 to 1, the whole route comes to stand in front of everything.
   */
  setHead(distanceM: number | undefined, overview?: number): void;
  /** Blends two paints. Each function is run once for a tile, so keep their identity. */
  setPaint(from: BuildingPaint | undefined, to: BuildingPaint | undefined, mix: number): void;
  /** Takes a frame's `focus`: its subject is labelled and never faded, and what hides it gives way. */
  setFocus(focus: Frame['focus']): void;
  /** Fetches, in this order and behind what is on screen, the tiles that these poses will need. */
  prefetch(poses: UpcomingPose[]): void;
  /** Resolves once the present view is drawn with all its tiles, or those left have failed. */
  settled(): Promise<void>;
  /** What is drawn at a point in client coordinates. */
  pick(clientX: number, clientY: number): Promise<Hit | undefined>;
  /** The ground there, through any building. Cheap enough for every pointer move. */
  groundAt(clientX: number, clientY: number): Local3 | undefined;
  /** CSS pixels from the container's corner; nothing for a point behind the camera. */
  project(point: Local3): { x: number; y: number } | undefined;
  /** Whether a drawn building or the ground stands in front of a point. */
  isHidden(point: Local3): boolean;
  /** From an `onDraw` listener: keeps that frame's labels out of a box, in `project`'s pixels, and from repeating its `text`. */
  keepClear(box: { x: number; y: number; width: number; height: number; text?: string }): void;
  /** Pan, turn and zoom by mouse, touch and keys. Their code loads on the first call. */
  enableControls(): Promise<MapControls>;
  /** Adds an object with its origin at a local position, and returns what removes it. `castShadow` works. */
  add(object: Object3D, at?: Local3): () => void;
  /** Calls back before each frame, with the camera up to date, and returns what stops that. */
  onDraw(listener: () => void): () => void;
  /** Asks for a frame after changing an added object. */
  invalidate(): void;
  dispose(): void;
}

/** What every view has, whatever it shows. */
export type HostedView = Pick<
  CityView,
  | 'canvas'
  | 'overlay'
  | 'stats'
  | 'setInsets'
  | 'setTheme'
  | 'setQuality'
  | 'settled'
  | 'keepClear'
  | 'onDraw'
  | 'invalidate'
  | 'dispose'
>;

/** What a view says of a city, and does to it, in that city's local metres. */
export type CityContent = Pick<
  CityView,
  'city' | 'three' | 'setPaint' | 'setFocus' | 'pick' | 'groundAt' | 'project' | 'isHidden' | 'add'
>;
