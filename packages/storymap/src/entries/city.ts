export { bakeCity, type BakedCity, type BakeOptions, type BakeReport } from '../city/bake.ts';
export { StorymapError } from '../errors.ts';
export type { FileMap, InputFile } from '../files.ts';
export type { Bbox, LonLat } from '../geo/types.ts';
export { readMap } from '../sources/read-map.ts';
export type { Elevation, MapData, MapFeature, Skipped } from '../sources/types.ts';
export type { Progress, TaskOptions } from '../task.ts';
export { makeMap, type BakedMap, type MakeMapOptions } from '../publish/make-map.ts';
export { makeStory, type MadeStory, type MakeStoryOptions } from '../publish/make-story.ts';
