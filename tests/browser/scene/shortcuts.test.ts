// What makes a frame cheaper must not change its picture.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bakeCity } from '../../../packages/storymap/src/bake/city/bake.ts';
import { readMap } from '../../../packages/storymap/src/sources/maps/read-map.ts';
import { REPO, inputFile } from '../../support/paths.ts';
import { useViewPage } from '../../support/view-stand.ts';

declare const kit: any;

const astana = await readMap([inputFile(join(REPO, 'examples/astana/source/astana.osm.gz'))]);
const stand = useViewPage({
  sample: (await bakeCity(astana, { bbox: [71.415, 51.119, 71.446, 51.1376] })).files,
});

test('land that is cleared in bands looks as its triangles do, which the rim and the sky bring back', async () => {
  const seen = await stand.page.evaluate(async () => {
    const view = await kit.mount('sample', { quality: 'low' });
    const gl = view.three.renderer.getContext();
    const { clear } = gl;
    let clears = 0;
    gl.clear = (bits) => (clears++, clear.call(gl, bits));
    const found = [];
    for (const [theme, ...pose] of [
      ['day', 0, 0, 20, 45, 400],
      ['dusk', 100, 50, 200, 50, 300],
      ['night', -50, 0, 90, 58, 400],
      ['day', 0, 900, 0, 45, 400],
      ['day', 0, 0, 0, 80, 400],
    ]) {
      view.setTheme(theme);
      view.setPose(kit.poseOf(pose));
      await view.settled();
      clears = 0;
      const quick = await kit.pixelsOf(view);
      const banded = clears > 1;
      // An added object needs the land's depth, so with one the triangles are drawn.
      const remove = view.add(Object.assign(kit.cube(1, '#000'), { visible: false }));
      const plain = await kit.pixelsOf(view);
      remove();
      const worst = quick.data.reduce((most, value, i) => Math.max(most, Math.abs(value - plain.data[i])), 0);
      found.push({ banded, worst });
    }
    view.dispose();
    return found;
  });
  expect(seen.map(({ banded }) => banded)).toEqual([true, true, true, false, false]);
  expect(Math.max(...seen.map(({ worst }) => worst))).toBeLessThanOrEqual(2);
});

test('no house or road is lost at the edge of the screen', async () => {
  const shares = await stand.page.evaluate(async () => {
    const view = await kit.mount('sample', { quality: 'low' });
    const found = [];
    for (const pose of [
      [0, 0, 100, 55, 150],
      [-300, 60, 10, 30, 120],
      [250, -40, 250, 65, 200],
    ]) {
      view.setPose(kit.poseOf(pose));
      // These move the picture 70 px to the right and to the left, so each edge is mid-screen in the other.
      const pictures = [];
      for (const side of ['left', 'right']) {
        view.setInsets({ top: 0, right: 0, bottom: 0, left: 0, [side]: 140 });
        pictures.push(await kit.pixelsOf(view));
      }
      const [{ data, width, height }, other] = pictures;
      let differing = 0;
      for (let at = 0; at < width * height; at++) {
        if (at % width >= 140 && Math.abs(data[at * 4] - other.data[(at - 140) * 4]) > 8) differing++;
      }
      found.push(differing / width / height);
    }
    view.dispose();
    return found;
  });
  // Clipping rounds a few pixels along edges differently.
  expect(Math.max(...shares)).toBeLessThan(0.0005);
});
