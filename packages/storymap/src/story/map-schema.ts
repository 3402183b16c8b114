import * as v from 'valibot';
import { Id, between } from './fields.ts';

const Box = v.tuple([between(-180, 180), between(-90, 90), between(-180, 180), between(-90, 90)]);
const Paths = v.array(v.string());

/** How a city is baked again from `source/`. */
export const MapSchema = v.looseObject({
  sources: Paths,
  dem: v.optional(Paths),
  bbox: v.optional(Box),
});

/** One of a journey's 3D cities. */
export const CitySchema = v.looseObject({
  id: Id,
  name: v.optional(v.string()),
  /** Its `tileset.json`. */
  city: v.string(),
  /** What it covers, so that nobody has to open it to know. */
  bbox: Box,
  map: v.optional(MapSchema),
});

/** The country around the cities and between them. */
export const RegionSchema = v.looseObject({
  /** The index of its baked tiles. */
  tiles: v.string(),
  /** What has been cut for it from an archive and from elevation tiles. */
  cuts: v.optional(Paths),
  /** Map extracts and elevation files. Those of the cities serve it too. */
  sources: v.optional(Paths),
  dem: v.optional(Paths),
  /** The PMTiles archive that more is cut from when the cameras come to see more. */
  archive: v.optional(v.string()),
  /** The same for terrain: Terrarium tiles, with `{z}`, `{x}` and `{y}`. */
  demUrl: v.optional(v.string()),
});

export const WorldSchema = v.looseObject({
  /** `false` leaves out the borders of countries. */
  borders: v.optional(v.boolean()),
});

export type StoryCity = v.InferOutput<typeof CitySchema>;
export type StoryRegion = v.InferOutput<typeof RegionSchema>;
