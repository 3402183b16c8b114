import type { Chapter, Story } from '../story/schema.ts';
import type { City } from '../tiles/open-city.ts';
import { loadRelief } from '../tiles/relief.ts';
import { loadTimeline } from '../timeline/load.ts';

/**
 * The story with each camera that fits its highlights written out in full.
 * Otherwise a reader would fetch those buildings' outlines before the first view.
 */
export async function withFittedCameras(story: Story, city: City): Promise<Story> {
  const fits = ({ camera, highlight }: Chapter): boolean => !!(camera?.fit && highlight?.length);
  if (!story.chapters.some(fits)) return story;
  const { stops, frameAt } = await loadTimeline(story, city);
  const relief = await loadRelief(city, [city.index.extent]);
  const chapters = story.chapters.map((chapter, index): Chapter => {
    if (!fits(chapter)) return chapter;
    const { target, headingDeg, pitchDeg, distanceM } = frameAt(stops[index].arrive).camera;
    const camera = {
      ...chapter.camera,
      fit: undefined,
      target: city.frame.toLonLat(target),
      targetHeight: target.up - relief.groundM(target.east, target.north),
      heading: headingDeg,
      pitch: pitchDeg,
      distance: distanceM,
    };
    return { ...chapter, camera };
  });
  return { ...story, chapters };
}
