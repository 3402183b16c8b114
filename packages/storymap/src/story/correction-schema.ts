import * as v from 'valibot';
import { Id, Position, between } from './fields.ts';
import { Color } from './layer-schema.ts';

/** The map prints no longer name. */
export const MAX_LABEL_LENGTH = 48;
export const MAX_BUILDING_HEIGHT_M = 1100;

const BuildingCorrectionSchema = v.looseObject({
  id: Id,
  /** A point inside it, by which it is found when newer map data gives it another id. */
  at: v.optional(Position),
  /** What to call it in lists and messages. It changes nothing on the map. */
  note: v.optional(v.string()),
  /** Metres from the ground to its top. */
  height: v.optional(between(1, MAX_BUILDING_HEIGHT_M)),
  roof: v.optional(
    v.picklist([
      'flat',
      'gabled',
      'hipped',
      'mansard',
      'skillion',
      'round',
      'pyramidal',
      'cone',
      'dome',
      'onion',
    ]),
  ),
  color: v.optional(Color),
  roofColor: v.optional(Color),
  hide: v.optional(v.boolean()),
});

const LabelCorrectionSchema = v.looseObject({
  /** The name in the map data. Absent: a new label, which needs `text` and `at`. */
  name: v.optional(Id),
  /** Tells a label from its namesakes. */
  at: v.optional(Position),
  text: v.optional(v.pipe(v.string(), v.maxLength(MAX_LABEL_LENGTH))),
  /** How a new label is set. */
  kind: v.optional(v.picklist(['landmark', 'district', 'water', 'park'])),
  hide: v.optional(v.boolean()),
});

/** Where the map data is wrong. They are baked into the story's cities. */
export const CorrectionsSchema = v.looseObject({
  buildings: v.optional(v.array(BuildingCorrectionSchema)),
  labels: v.optional(v.array(LabelCorrectionSchema)),
});

export type BuildingCorrection = v.InferOutput<typeof BuildingCorrectionSchema>;
export type LabelCorrection = v.InferOutput<typeof LabelCorrectionSchema>;

/** What a baked city remembers a correction by. */
export function correctionKey(correction: BuildingCorrection | LabelCorrection): string {
  return String(correction.id ?? [correction.name, correction.at]);
}
