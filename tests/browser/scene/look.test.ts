// After changing the look on purpose, run with STORYMAP_UPDATE_PICTURES=1 and review the new pictures.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { bakeCity } from '../../../packages/storymap/src/bake/city/bake.ts';
import { area, bake, box } from '../../../packages/storymap/src/bake/city/buildings/testing/made-up.ts';
import { readMap } from '../../../packages/storymap/src/sources/maps/read-map.ts';
import { REPO, inputFile } from '../../support/paths.ts';
import { bakeTown } from '../../support/town.ts';
import { useViewPage } from '../../support/view-stand.ts';

declare const kit: any;

const SIZE = { width: 320, height: 200 };
/** Another rasterizer moves the pixels along edges. A missing shadow or a wrong colour moves more. */
const MAX_DIFFERING = 0.02;

const astana = await readMap([inputFile(join(REPO, 'examples/astana/source/astana.osm.gz'))]);
const stand = useViewPage(
  {
    town: (await bakeTown()).files,
    flush: (
      await bake([
        area('way/1', { building: 'yes', height: 200 }, [box(-30, 0, 30, 30)]),
        area('way/2', { 'building:part': 'yes', height: 200 }, [box(-30, 0, 30, 30)]),
        area('way/3', { 'building:part': 'yes', height: 60 }, [box(-25, -0.1, 25, 20)]),
      ])
    ).files,
    sample: (await bakeCity(astana, { bbox: [71.42, 51.122, 71.441, 51.1346] })).files,
  },
  SIZE,
);

/** Without labels, whose fonts differ from one machine to the next. */
async function picture(city: string, quality: string, theme: object) {
  const base64 = await stand.page.evaluate(
    async (shot) => {
      const view = await kit.mount(shot.city, {
        quality: shot.quality,
        theme: { ...shot.theme, labels: { density: 0 } },
      });
      const inTown = shot.city === 'town';
      view.setPose(kit.poseOf(inTown ? [10, 10, 325, 60, 330, 10] : [0, 0, 75, 68, 420, 40]));
      view.setRoute(
        await kit.routeThrough(
          view.city,
          inTown
            ? [
                [100, -100],
                [0, -100],
                [0, 240],
              ]
            : [
                [-300, 45],
                [-45, 8],
              ],
        ),
      );
      view.setHead(200);
      await kit.pixelsOf(view);
      const url = view.canvas.toDataURL();
      view.dispose();
      return url.split(',')[1];
    },
    { city, quality, theme },
  );
  return PNG.sync.read(Buffer.from(base64, 'base64'));
}

function differing(actual: PNG, name: string) {
  const reference = PNG.sync.read(readFileSync(join(import.meta.dirname, `pictures/${name}.png`)));
  return (
    pixelmatch(actual.data, reference.data, undefined, SIZE.width, SIZE.height, { threshold: 0.05 }) /
    (SIZE.width * SIZE.height)
  );
}

test.each([
  ['town', 'day', 'high'],
  ['town', 'dusk', 'high'],
  ['town', 'night', 'low'],
  ['town', 'paper', 'high'],
  ['sample', 'day', 'high'],
])('the %s in the theme %s at %s quality looks as it did', async (city, base, quality) => {
  const name = `${city}-${base}-${quality}`;
  const actual = await picture(city, quality, { base });
  const folder = process.env.STORYMAP_UPDATE_PICTURES
    ? join(import.meta.dirname, 'pictures')
    : join(REPO, '.cache/pictures');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.png`), PNG.sync.write(actual, { colorType: 2 }));
  expect(differing(actual, name), `see ${folder}`).toBeLessThan(MAX_DIFFERING);
});

test('the comparison notices missing shadows', async () => {
  expect(
    differing(await picture('town', 'high', { light: { shadows: 0 } }), 'town-day-high'),
  ).toBeGreaterThan(MAX_DIFFERING);
});

test('at low quality, the roof of a part that is flush with its tower draws no line on the wall', async () => {
  const roofPixels = await stand.page.evaluate(async () => {
    const theme = { buildings: { roof: '#ff0000', walls: '#0000ff' } };
    const view = await kit.mount('flush', { quality: 'low', theme });
    view.setPose(kit.poseOf([0, 0, 20, 65, 60, 60]));
    const { data } = await kit.pixelsOf(view);
    view.dispose();
    return data.filter((red: number, i: number) => i % 4 === 0 && red > 120 && data[i + 1] < 40).length;
  });
  expect(roofPixels).toBe(0);
});
