import * as v from 'valibot';
import { Id, Position, between } from './fields.ts';

export const Color = v.pipe(v.string(), v.regex(/^#([\da-fA-F]{3}){1,2}$/, 'a colour such as #d1495b'));
const Value = v.union([v.string(), v.number(), v.boolean()]);

/** Holds when every test that it names does; with none, when the property is there at all. */
const ConditionSchema = v.looseObject({
  property: v.string(),
  equals: v.optional(Value),
  oneOf: v.optional(v.array(Value)),
  min: v.optional(v.number()),
  max: v.optional(v.number()),
});

const RuleSchema = v.looseObject({
  label: v.optional(v.string()),
  where: v.optional(v.array(ConditionSchema)),
  color: v.optional(Color),
  hide: v.optional(v.boolean()),
  ramp: v.optional(
    v.looseObject({
      property: v.string(),
      min: v.number(),
      max: v.number(),
      unit: v.optional(v.string()),
      /** A palette's name, or colours from low to high. */
      palette: v.optional(v.union([v.string(), v.pipe(v.array(Color), v.minLength(2))])),
    }),
  ),
});

const JoinSchema = v.looseObject({
  src: v.string(),
  by: v.picklist(['id', 'tag', 'position']),
  /** The column that holds the id or the tag's value. */
  column: v.optional(v.string()),
  tag: v.optional(v.string()),
});

const PinSchema = v.looseObject({
  at: Position,
  label: v.optional(v.string()),
  image: v.optional(v.string()),
  /** Metres above the ground. Absent: on the roof or the ground below it. */
  height: v.optional(between(0, 10_000)),
  chapter: v.optional(Id),
});

const common = { id: Id, title: v.optional(v.string()), attribution: v.optional(v.string()) };
const rules = v.optional(v.array(RuleSchema));
const color = v.optional(Color);

export const LayerSchema = v.variant('type', [
  v.looseObject({ ...common, type: v.literal('buildings'), rules, join: v.optional(JoinSchema) }),
  v.looseObject({
    ...common,
    type: v.literal('overlay'),
    src: v.string(),
    rules,
    color,
    /** Metres to raise polygons by, or the property that holds them. */
    extrude: v.optional(v.union([between(0, 10_000), v.string()])),
  }),
  v.looseObject({ ...common, type: v.literal('pins'), pins: v.array(PinSchema), color }),
  v.looseObject({
    ...common,
    type: v.literal('arcs'),
    arcs: v.array(v.looseObject({ from: Position, to: Position })),
    color,
  }),
  v.looseObject({
    ...common,
    type: v.literal('model'),
    src: v.string(),
    at: v.optional(Position),
    /** The id of an overlay: the model stands on each of its points. */
    on: v.optional(Id),
    heading: v.optional(between(-720, 720)),
    scale: v.optional(between(0.0001, 10_000)),
    replaces: v.optional(v.array(v.string())),
  }),
  v.looseObject({
    ...common,
    type: v.literal('tileset'),
    src: v.string(),
    rules,
    /** Moves it here. A tileset that is not georeferenced needs this. */
    at: v.optional(Position),
    /** Metres to add to its own heights. Absent: a small tileset is set down on the ground. */
    heightOffset: v.optional(between(-10_000, 10_000)),
  }),
]);

export type Layer = v.InferOutput<typeof LayerSchema>;
export type LayerOf<Type extends Layer['type']> = Extract<Layer, { type: Type }>;
export type Rule = v.InferOutput<typeof RuleSchema>;
export type Condition = v.InferOutput<typeof ConditionSchema>;
export type Join = v.InferOutput<typeof JoinSchema>;
export type Pin = v.InferOutput<typeof PinSchema>;
