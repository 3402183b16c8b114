import { zipFiles } from '../../../packages/storymap/src/make/archive.ts';
import { makeStory } from '../../../packages/storymap/src/make/make-story.ts';
import { TOWN_BBOX, townAt, townOsm } from '../../support/town.ts';

export function upload(name: string, content: string | Uint8Array, mimeType = 'application/octet-stream') {
  return { name, mimeType, buffer: Buffer.from(content) };
}

/** The zip of a story with three chapters in the made-up town. */
export async function townStoryZip(fields = {}, osm = townOsm()) {
  const map = [{ name: 'town.json', bytes: Buffer.from(JSON.stringify(osm)) }];
  const { story, files } = await makeStory({ map, bbox: TOWN_BBOX, title: 'Round the town' });
  const stops = { First: townAt(0, -100), Second: townAt(0, 0), Third: townAt(0, 100) };
  const waypoints = Object.entries(stops).map(([id, at]) => ({ id, at }));
  const chapters = waypoints.map(({ id }) => ({ id, waypoint: id, title: id, text: `About the ${id}.` }));
  files.set(
    'story.json',
    Buffer.from(JSON.stringify({ ...story, path: { waypoints }, chapters, ...fields })),
  );
  return upload('town-story.zip', zipFiles(files));
}
