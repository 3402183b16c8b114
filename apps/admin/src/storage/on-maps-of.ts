import type { Story } from 'storymap';
import { patched } from '../chapters/edits.ts';

/** Another story's words and path on the present one's maps: the files that it names may not be here. */
export function onMapsOf({ map, city, cities, region }: Story, other: Story): Story {
  const ownCity = other.cities?.filter((each) => each.city === city).map((each) => patched(each, { map }));
  return patched(other, { map, city, region, cities: cities ?? ownCity });
}
