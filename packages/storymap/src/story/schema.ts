import * as v from 'valibot';
import { LIMITS } from '../base/limits.ts';
import { ChapterSchema } from './chapter-schema.ts';
import { CorrectionsSchema } from './correction-schema.ts';
import { LayerSchema } from './layer-schema.ts';
import { CitySchema, MapSchema, RegionSchema, WorldSchema } from './map-schema.ts';
import { WaypointSchema } from './waypoint-schema.ts';

export type { Chapter, ChapterCamera, Media } from './chapter-schema.ts';
export type { StoryCity, StoryRegion } from './map-schema.ts';
export { TRAVEL_MODES, type TravelMode, type Waypoint } from './waypoint-schema.ts';

export const STORY_VERSION = 1;
export const CITY_FILE = 'city/tileset.json';
export const THEME_NAMES = ['day', 'dusk', 'night', 'paper'] as const;

// Objects are loose throughout, so that unknown fields survive a load and save.

const ThemeName = v.picklist(THEME_NAMES);

export const StorySchema = v.looseObject({
  version: v.literal(STORY_VERSION),
  title: v.optional(v.string(), ''),
  subtitle: v.optional(v.string()),
  byline: v.optional(v.string()),
  lang: v.optional(v.string(), 'en'),
  city: v.optional(v.string(), CITY_FILE),
  map: v.optional(MapSchema),
  /** Makes the story a journey, even when empty. `city` and `map` then mean nothing. */
  cities: v.optional(v.pipe(v.array(CitySchema), v.maxLength(LIMITS.cities))),
  region: v.optional(RegionSchema),
  world: v.optional(WorldSchema),
  /** For roofs that the map data says nothing about. What is left out is estimated. */
  roofs: v.optional(
    v.looseObject({
      shape: v.optional(v.picklist(['flat', 'pitched'])),
      cover: v.optional(v.picklist(['tile', 'slate', 'plain'])),
    }),
  ),
  corrections: v.optional(CorrectionsSchema),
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
export type ThemeName = (typeof THEME_NAMES)[number];
