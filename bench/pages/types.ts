import type { Lens } from '../../packages/storymap/src/geo/lens.ts';
import type { Bbox, LonLat } from '../../packages/storymap/src/geo/types.ts';

/** One camera position, read from the built site and then given to the other two. */
export interface View {
  scrollY: number;
  target: LonLat;
  lens: Lens;
}

/** What the pages need to know of a city. */
export interface Setup {
  origin: LonLat;
  bbox: Bbox;
  route: LonLat[];
  /** The first view. */
  cover: View;
  antialias: boolean;
}

export interface Contender {
  /** The first view is drawn with all its data. */
  ready: Promise<unknown>;
  /** Moves the camera; the frame follows. */
  show(view: View): void;
  /** `show` only scrolls the window, as a reader's wheel does without any script. */
  scrolls?: boolean;
  /** The present view is drawn with all its data. */
  settled(): Promise<unknown>;
}

export interface FrameSample {
  frameMs: number;
  scriptMs: number;
  drawCalls: number;
  triangles: number;
}

/** What a page writes into the browser's trace. */
export const STAMPS = { scriptStart: 'script-start', scriptEnd: 'script-end', frameDone: 'frame-done' };

declare global {
  var setup: Setup;
  /** A page hands itself to the probe with this. */
  var enter: (contender: Contender) => void;
}

/** The `day` theme's, roughly, so that the screenshots compare at a glance. */
export const COLORS = {
  land: '#e6e3d8',
  green: '#c3d8a7',
  water: '#93c2d8',
  road: '#fbfaf7',
  rail: '#a9a5a2',
  building: '#f3ede3',
  route: '#e8431f',
};
