import { PNG } from 'pngjs';
import { bakeCity } from '../../../packages/storymap/src/bake/city/bake.ts';
import { LocalFrame } from '../../../packages/storymap/src/geo/frame.ts';
import { validateStory } from '../../../packages/storymap/src/story/validate.ts';

const frame = new LocalFrame([10, 50]);
export const at = (east, north) => frame.toLonLat({ east, north });
export const HOSTILE = `</script></title><img src=x onerror="window.hacked=1"><script>window.hacked=1</script>'"$&`;

function area(id, tags, east, north, size) {
  const corners = [-1, -1, 1, -1, 1, 1, -1, 1, -1, -1];
  const ring = [0, 2, 4, 6, 8].map((i) =>
    at(east + (corners[i] * size) / 2, north + (corners[i + 1] * size) / 2),
  );
  return { id, tags, geometry: { type: 'MultiPolygon', coordinates: [[ring]] } };
}

function street(id, name, from, to) {
  const geometry = { type: 'MultiLineString', coordinates: [[at(...from), at(...to)]] };
  return { id, tags: { highway: 'primary', name }, geometry };
}

/** A made-up town of two streets: the files of a story's folder, without story.json. `eastDeg` moves it round the globe. */
export async function townFiles({ eastDeg = 0, folder = 'city' } = {}) {
  const hall = { building: 'civic', name: 'Town Hall', height: '30', start_date: '1901' };
  const features = [
    area('way/1', hall, 60, -60, 70),
    area('way/2', { building: 'yes', name: HOSTILE, height: '20' }, 70, 250, 70),
    area('way/3', { building: 'house' }, -300, 40, 20),
    area('way/4', { building: 'house' }, -380, -380, 20),
    area('way/5', { building: 'house' }, 380, 380, 20),
    area('way/6', { natural: 'water', name: 'Mill Pond' }, -200, -120, 120),
    area('way/7', { leisure: 'park' }, -150, 150, 140),
    street('way/8', 'High Street', [-380, 0], [380, 0]),
    street('way/9', 'North Road', [0, -380], [0, 380]),
  ];
  for (const position of features.flatMap(({ geometry }) =>
    geometry.coordinates.flat(geometry.type === 'MultiPolygon' ? 2 : 1),
  ))
    position[0] += eastDeg;
  const { files } = await bakeCity(
    { features, skipped: [], attribution: ['© OpenStreetMap contributors'] },
    {},
  );
  const picture = new PNG({ width: 300, height: 300 });
  picture.data.fill(160);
  return new Map([
    ...[...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]),
    ['media/hall #1.png', PNG.sync.write(picture)],
    ['media/unused.png', PNG.sync.write(picture)],
    ['source/map.osm', new Uint8Array(1)],
  ]);
}

/** 300 m east along High Street, then 300 m up North Road. */
export function townStory(changes = {}) {
  const waypoints = [at(-300, 0), at(0, 0), at(0, 300)].map((position, i) => ({
    id: 'abc'[i],
    at: position,
  }));
  const media = [
    { type: 'image', src: 'media/hall #1.png', alt: 'A grey wall', caption: 'The hall', credit: 'Archive' },
  ];
  return validateStory({
    version: 1,
    title: 'Around the corner',
    subtitle: 'A short walk',
    map: { sources: ['source/map.osm'] },
    path: { waypoints },
    chapters: [
      { id: 'pond', waypoint: 'a', title: 'The pond', text: 'It starts *here*. See [the end](#north).' },
      {
        id: 'hall',
        waypoint: 'b',
        title: 'The hall',
        text: 'Turn left.',
        media,
        camera: { heading: 90, pitch: 30, distance: 400 },
      },
      { id: 'north', waypoint: 'c', title: 'The north end', text: 'Done.', description: 'A road ends.' },
    ],
    ...changes,
  });
}
