import { webFolder } from 'storymap/view';
import { createEarthView } from '../../../packages/storymap/src/scene/world/earth-view.ts';
import type { EarthView } from '../../../packages/storymap/src/scene/world/types.ts';

export { buildEarthRoute, earthPointAt } from '../../../packages/storymap/src/timeline/journey/route.ts';

/** A view of the world at /world/. It notes what it reads and reports, and `fails` says what it cannot read. */
export function mount(options = {}, fails = (_path: string) => false) {
  const site = webFolder(location.href);
  const seen = { reads: [] as string[], errors: [] as string[] };
  const folderAt = (prefix: string) => ({
    async read(name: string, signal?: AbortSignal) {
      seen.reads.push(prefix + name);
      if (fails(prefix + name)) throw new Error('It is gone.');
      return site.read(prefix + name, signal);
    },
  });
  const view = createEarthView(document.body, {
    folder: folderAt(''),
    world: folderAt('world/'),
    cities: [],
    quality: 'low',
    onError: (error) => seen.errors.push(error.message),
    ...options,
  });
  return Object.assign(view, seen);
}

export function poseOf([lon, lat]: number[], distanceM: number, pitchDeg = 0, headingDeg = 0, heightM = 0) {
  return { at: [lon, lat] as [number, number], distanceM, pitchDeg, headingDeg, heightM };
}

/** The colours of a picture at some places, or at pixels given as `{ x, y }`. */
export function colorsIn({ data, width }: ImageData, view: EarthView, places: any[]) {
  return places.map((place) => {
    const { x, y } = Array.isArray(place) ? view.project(place as [number, number])! : place;
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(at, at + 3)];
  });
}

/** The mean difference of two pictures' channels. */
export function differenceOf(a: ImageData, b: ImageData) {
  return a.data.reduce((sum, value, i) => sum + Math.abs(value - b.data[i]), 0) / a.data.length;
}
