/** A public mirror of Protomaps' build of the planet, in its schema of version 4. */
export const DEFAULT_ARCHIVE = 'https://data.source.coop/protomaps/openstreetmap/v4.pmtiles';

/** AWS Terrain Tiles, in the Terrarium encoding. */
export const DEFAULT_ELEVATION = 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png';

/** Few enough to be fair to a mirror that costs us nothing. */
export const PARALLEL_REQUESTS = 4;
