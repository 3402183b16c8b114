import { OSM_CREDIT } from '../../sources/types.ts';
import type { Story } from '../../story/schema.ts';

/** A routed leg is made of OpenStreetMap's roads, also where no city or region is there to say so. */
export function roadCredits({ path }: Story): string[] {
  const isRouted = path.waypoints.some(
    ({ by = '', leg = [], recorded }) => /^(foot|bike|car)$/.test(by) && leg.length > 2 && !recorded,
  );
  return isRouted ? [OSM_CREDIT] : [];
}
