import * as v from 'valibot';
import { between } from './fields.ts';

/** How `city/` is baked again from `source/`. */
export const MapSchema = v.looseObject({
  sources: v.array(v.string()),
  dem: v.optional(v.array(v.string())),
  bbox: v.optional(v.tuple([between(-180, 180), between(-90, 90), between(-180, 180), between(-90, 90)])),
});
