import * as v from 'valibot';
import type { LonLat } from '../geo/types.ts';

export function between(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.minValue(min), v.maxValue(max));
}

export const Id = v.pipe(v.string(), v.minLength(1));

export const Position: v.GenericSchema<LonLat> = v.tuple([between(-180, 180), between(-90, 90)]);
