import type { LonLat } from './types.ts';

/** To 7 decimals, about a centimetre, as OpenStreetMap stores positions. */
export function rounded([lon, lat]: readonly number[]): LonLat {
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return [Math.round(lon * 1e7) / 1e7 + 0, Math.round(lat * 1e7) / 1e7 + 0];
}
