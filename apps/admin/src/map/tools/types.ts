import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import type { EarthHit, EarthRoute, EarthView } from 'storymap/internal';
import type { StreetGraph, TravelMode, Waypoint } from 'storymap/path';

/** Another panel's request for the next clicks on the map. */
export interface MapPicking {
  prompt: string;
  /** On the button that ends it. "Done" unless given. */
  doneLabel?: string;
  onPick(hit: EarthHit): void;
  onDone(): void;
}

/** Client coordinates. */
export interface Point {
  x: number;
  y: number;
}

/** What a gesture would do if it ended now. It is drawn over the map, and is no part of the story. */
export interface Preview {
  /** The would-be legs, with the waypoint that the first one leaves. */
  stretches?: Waypoint[][];
  marker?: LonLat;
  /** The marker offers to pull the line, this far along the route. */
  onLineM?: number;
  label?: string;
  /** The waypoint or bend that the marker stands for. */
  moving?: string;
  /** The keyboard aims at the middle of the map. */
  aiming?: boolean;
  /** Words for the hint line. */
  hint?: string;
}

/** The editor as it is now. A tool reads it afresh at every event. */
export interface Desk {
  view: EarthView;
  story: Story;
  route: EarthRoute;
  graph?: StreetGraph;
  by: TravelMode;
  drawing: boolean;
  picking?: MapPicking;
  /** One call is one undo step. */
  commit(next: Story, label: string): void;
  select(waypoint: string | undefined): void;
  /** A click that no tool wants: it may be on a building or a label. */
  inspect(point: Point): void;
  show(preview: Preview): void;
  onError(error: Error): void;
}

/** One state of the path tools. A handler returns the next state, or nothing to stay. */
export interface ToolState {
  /** The pointer belongs to the tool, and the map must not pan under it. */
  holdsPointer?: boolean;
  down?(desk: Desk, event: PointerEvent): ToolState | 'rest' | void;
  move?(desk: Desk, event: PointerEvent): ToolState | 'rest' | void;
  up?(desk: Desk, event: PointerEvent): ToolState | 'rest' | void;
  key?(desk: Desk, event: KeyboardEvent): ToolState | 'rest' | void;
  blur?(desk: Desk): ToolState | 'rest' | void;
}
