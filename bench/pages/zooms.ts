/** The zooms of MapLibre's tiles, and from which each kind of thing is in them, as in OpenMapTiles. */
export const ZOOMS = { least: 10, most: 14, buildings: 13, paths: 14 };
