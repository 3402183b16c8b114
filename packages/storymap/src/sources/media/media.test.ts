import { join } from 'node:path';
import exifr from 'exifr';
import { decode } from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { REPO, filesIn } from '../../../../../tests/support/paths.ts';
import { photo } from '../../../../../tests/support/photos.ts';
import { readRoute } from '../routes/read-route.ts';
import { file, zip } from '../routes/testing/samples.ts';
import { playableFile } from './playable.ts';
import { withoutPosition } from './strip-position.ts';

/** Made up, and each tagged with 50.001, 10.001 by exiftool or ffmpeg. */
const placed = filesIn(join(REPO, 'tests/fixtures/media'));
const near = (lon, lat) => [expect.closeTo(lon, 5), expect.closeTo(lat, 5)];

describe('a position', () => {
  // Exif's pointer to its GPS directory, XMP, a video's tags and a drone's captions.
  // oxlint-disable-next-line no-control-regex
  const TRACES = /\x88\x25\0\x04|\x25\x88\x04\0|GPSL|50\.001|loci/;

  test.each([...placed.keys()])('is taken out of %s', (name) => {
    const bytes = placed.get(name);
    expect(bytes.toString('latin1')).toMatch(TRACES);
    const bare = Buffer.from(withoutPosition(bytes));
    expect(bare.toString('latin1')).not.toMatch(TRACES);
    for (let length = 0; length < bytes.length; length += 37) withoutPosition(bytes.subarray(0, length));
  });

  test('leaves a JPEG its pixels and which way is up, but not what was appended to it', async () => {
    const bare = withoutPosition(Buffer.concat([placed.get('placed.jpg'), placed.get('placed.mov')]));
    expect(decode(bare).data).toEqual(decode(placed.get('placed.jpg')).data);
    expect(await exifr.parse(bare, { translateValues: false })).toEqual({ Orientation: 6 });
    expect([...bare.subarray(-2)]).toEqual([0xff, 0xd9]);
  });
});

test('HEIC becomes a JPEG of the same picture', async () => {
  const { bytes, extension } = await playableFile(placed.get('placed.heic'));
  const { data, width } = decode(bytes);
  expect([extension, width, data[0] > 160, data[2] < 70, data[60 * 4 + 2] > 160]).toEqual([
    'jpg',
    64,
    true,
    true,
    true,
  ]);
});

describe('photos', () => {
  const taken = (clock, more = {}) => photo({ time: `2024:05:01 ${clock}:00`, ...more });
  const stopsOf = ({ stops }) => stops.map(({ at, media }) => [at, media.map(({ src }) => src)]);

  test('become stops in order of time, near ones together, and keep no position', async () => {
    const route = await readRoute(
      file(
        zip({
          'a.jpg': taken('12:00', { at: [-10.01, 50] }),
          'b.jpg': taken('10:05', { at: [10.0011, 50.001] }),
          'c.HEIC': placed.get('placed.heic'),
          'd.jpg': taken('11:00'),
        }),
      ),
    );
    expect(stopsOf(route)).toEqual([
      [near(10.0011, 50.001), ['media/c.jpg', 'media/b.jpg']],
      [near(-10.01, 50), ['media/a.jpg']],
    ]);
    expect(route.warnings).toEqual([expect.stringMatching(/no position were left out: d\.jpg/)]);
    for (const bytes of route.images.values()) expect(await exifr.gps(bytes)).toBeUndefined();
  });

  const track = `<gpx><trk><trkseg>${[0, 1].map((i) => `<trkpt lat="50" lon="${10 + i / 10}"><time>2024-05-01T0${8 + i}:00:00Z</time></trkpt>`).join('')}</trkseg></trk></gpx>`;

  test.each([
    ['their zone', { zone: '+02:00' }, /^$/],
    ['the zone that fits the track', {}, /UTC\+2/],
  ])('with no position are placed on a track by %s', async (_, zone, warning) => {
    const route = await readRoute(
      file(zip({ 'walk.gpx': track, 'a.jpg': taken('10:06', zone), 'b.jpg': taken('10:54', zone) })),
    );
    expect(route.stops.map(({ at }) => at)).toEqual([near(10.01, 50), near(10.09, 50)]);
    expect(route.warnings.join()).toMatch(warning);
  });

  test('with no positions and no track are refused with advice', async () => {
    await expect(readRoute(file(zip({ 'a.jpg': taken('10:00') })))).rejects.toThrow(
      /no photo records where.*GPX/,
    );
  });
});
