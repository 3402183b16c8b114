import type { RegionView } from '../../bake/world/select.ts';
import { bboxCentre, longestSideM } from '../../geo/bbox.ts';
import type { Bbox } from '../../geo/types.ts';
import type { Story } from '../../story/schema.ts';
import { createJourney } from '../../timeline/journey/journey.ts';
import { sampleJourney } from '../../timeline/journey/samples.ts';

const MIN_CITY_VIEW_M = 1500;

/** What a story's cameras see, and the country around each city for readers who explore. */
export function viewsOf(story: Story, cities: Bbox[]): RegionView[] {
  const around = cities.flatMap((bbox) => {
    const [at, distanceM] = [bboxCentre(bbox), Math.max(MIN_CITY_VIEW_M, longestSideM(bbox))];
    return [
      { at, distanceM, pitchDeg: 65 },
      { at, distanceM: 4 * distanceM, pitchDeg: 45 },
    ];
  });
  const journey = createJourney(story);
  // A one-city story with no path is all overviews of its city, and story.json does not say where that is.
  const isPlaced = story.cities || story.path.waypoints.length > 0;
  return [
    ...around,
    ...(isPlaced ? sampleJourney(journey).map((progress) => journey.frameAt(progress).pose) : []),
  ];
}
