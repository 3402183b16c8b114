import * as v from 'valibot';
import { LIMITS } from '../base/limits.ts';
import { Id, Position, between } from './fields.ts';
import { Color } from './layer-schema.ts';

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
  distance: v.optional(between(1, LIMITS.cameraDistanceM)),
  /** What the camera looks at, if not the chapter's stop. */
  target: v.optional(Position),
  /** Metres above the ground at the target. */
  targetHeight: v.optional(between(-1000, 10_000)),
  /** Degrees to circle by while the chapter is read. */
  orbit: v.optional(between(-720, 720)),
  /** Frame what is highlighted, whatever `target` and `distance` say. */
  fit: v.optional(v.boolean()),
});

export const ChapterSchema = v.looseObject({
  id: Id,
  /** Absent: an overview of the whole path. */
  waypoint: v.optional(Id),
  /** The stop's own position. Its waypoint lies on the street nearest to that. */
  at: v.optional(Position),
  /** The id of the building or area that it is about, or `false` for none. Absent: it is found. */
  subject: v.optional(v.union([v.literal(false), Id])),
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

export type Chapter = v.InferOutput<typeof ChapterSchema>;
export type Media = v.InferOutput<typeof MediaSchema>;
export type ChapterCamera = v.InferOutput<typeof CameraSchema>;
