import * as v from 'valibot';
import { LIMITS } from '../base/limits.ts';
import { Id, Position, between } from './fields.ts';
import { Color, LayerSchema } from './layer-schema.ts';

export const STORY_VERSION = 1;
export const THEME_NAMES = ['day', 'dusk', 'night', 'paper'] as const;
export const TRAVEL_MODES = ['foot', 'bike', 'car', 'straight', 'arc'] as const;

// Objects are loose throughout, so that unknown fields survive a load and save.

const WaypointSchema = v.looseObject({
  id: Id,
  at: Position,
  /** How the leg from the waypoint before travels. */
  by: v.optional(v.picklist(TRAVEL_MODES)),
  /** The line from the waypoint before, both ends included. Absent: straight. */
  leg: v.optional(v.array(Position)),
  /** The streets offered no route for `by`, so the leg is straight. */
  unrouted: v.optional(v.boolean()),
  /** The leg comes from a track: edits keep its line and do not route it afresh. */
  recorded: v.optional(v.boolean()),
});

const MediaSchema = v.looseObject({
  type: v.picklist(['image', 'audio', 'video']),
  src: v.string(),
  alt: v.optional(v.string()),
  caption: v.optional(v.string()),
  credit: v.optional(v.string()),
  width: v.optional(between(1, 100_000)),
  height: v.optional(between(1, 100_000)),
});

const CameraSchema = v.looseObject({
  heading: v.optional(between(-720, 720)),
  pitch: v.optional(between(0, 89)),
  distance: v.optional(between(1, 200_000)),
  /** What the camera looks at, if not the chapter's stop. */
  target: v.optional(Position),
  /** Metres above the ground at the target. */
  targetHeight: v.optional(between(-1000, 10_000)),
  /** Degrees to circle by while the chapter is read. */
  orbit: v.optional(between(-720, 720)),
  /** Frame the highlighted buildings. */
  fit: v.optional(v.boolean()),
});

const ChapterSchema = v.looseObject({
  id: Id,
  /** Absent: an overview of the whole path. */
  waypoint: v.optional(Id),
  title: v.optional(v.string(), ''),
  /** Markdown. */
  text: v.optional(v.string(), ''),
  /** The view in words, for screen readers. */
  description: v.optional(v.string()),
  media: v.optional(v.array(MediaSchema)),
  camera: v.optional(CameraSchema),
  highlight: v.optional(v.array(v.string())),
  highlightColor: v.optional(Color),
  /** Dim the buildings that are not highlighted. */
  dim: v.optional(v.boolean()),
  /** Ids of the layers that are on. */
  layers: v.optional(v.array(Id)),
});

/** How `city/` is baked again from `source/`. */
const MapSchema = v.looseObject({
  sources: v.array(v.string()),
  dem: v.optional(v.array(v.string())),
  bbox: v.optional(v.tuple([between(-180, 180), between(-90, 90), between(-180, 180), between(-90, 90)])),
});

const ThemeName = v.picklist(THEME_NAMES);

export const StorySchema = v.looseObject({
  version: v.literal(STORY_VERSION),
  title: v.optional(v.string(), ''),
  subtitle: v.optional(v.string()),
  byline: v.optional(v.string()),
  lang: v.optional(v.string(), 'en'),
  city: v.optional(v.string(), 'city/tileset.json'),
  map: v.optional(MapSchema),
  /** A theme's name, or the values to change in the theme named by `base`. */
  theme: v.optional(v.union([ThemeName, v.looseObject({ base: v.optional(ThemeName) })]), 'day'),
  layout: v.optional(v.picklist(['side', 'overlay'])),
  /** `waypoint` gives every leg the same share of scrolling, whatever its length. */
  pacing: v.optional(v.picklist(['distance', 'waypoint'])),
  /** Replacements for the reader's interface strings. */
  strings: v.optional(v.record(v.string(), v.string())),
  path: v.optional(v.looseObject({ waypoints: v.array(WaypointSchema) }), () => ({ waypoints: [] })),
  chapters: v.optional(v.pipe(v.array(ChapterSchema), v.maxLength(LIMITS.chapters)), () => []),
  layers: v.optional(v.array(LayerSchema)),
});

export type Story = v.InferOutput<typeof StorySchema>;
export type Waypoint = v.InferOutput<typeof WaypointSchema>;
export type Chapter = v.InferOutput<typeof ChapterSchema>;
export type Media = v.InferOutput<typeof MediaSchema>;
export type ChapterCamera = v.InferOutput<typeof CameraSchema>;
export type TravelMode = (typeof TRAVEL_MODES)[number];
export type ThemeName = (typeof THEME_NAMES)[number];
