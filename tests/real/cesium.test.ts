import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bakeCity } from '../../packages/storymap/src/bake/city/bake.ts';
import { area, box } from '../../packages/storymap/src/bake/city/buildings/testing/made-up.ts';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { launchBrowser } from '../support/browser.ts';
import { dataPath, inputFile, REPO } from '../support/paths.ts';
import { serveStatic } from '../support/serve.ts';

const PAGE = `<!doctype html><body style="margin:0"><div id="map" style="width:480px;height:320px"></div>
<link rel="stylesheet" href="cesium/Widgets/widgets.css"><script src="cesium/Cesium.js"></script>
<script>
  const { scene, camera } = new Cesium.CesiumWidget('map', {
    baseLayer: false, globe: false, skyBox: false, skyAtmosphere: false, useDefaultRenderLoop: false, msaaSamples: 1,
  });
  const added = Cesium.Cesium3DTileset.fromUrl('city/tileset.json').then((each) => scene.primitives.add(each));
  const faults = [];
  scene.renderError.addEventListener((_, error) => faults.push(String(error)));
  added.then((tileset) => tileset.tileFailed.addEventListener(({ message }) => faults.push(message)));

  async function look(at, { pitchDeg = -90, rangeM = 300, style, shader }) {
    const tileset = await added;
    tileset.style = style && new Cesium.Cesium3DTileStyle(style);
    tileset.customShader = shader && new Cesium.CustomShader({ fragmentShaderText: shader });
    const offset = new Cesium.HeadingPitchRange(0, Cesium.Math.toRadians(pitchDeg), rangeM);
    camera.lookAt(Cesium.Cartesian3.fromDegrees(...at), offset);
    for (let calm = 0; calm < 2; calm = tileset.tilesLoaded ? calm + 1 : 0) {
      await new Promise(requestAnimationFrame);
      scene.render();
    }
    const copy = new OffscreenCanvas(1, 1).getContext('2d');
    copy.drawImage(scene.canvas, -240, -160);
    const centre = new Cesium.Cartesian2(240, 160);
    const point = scene.pickPosition(centre);
    const feature = scene.pick(centre);
    return {
      faults,
      color: [...copy.getImageData(0, 0, 1, 1).data],
      id: feature?.getProperty?.('id'),
      upM: point && Cesium.Cartographic.fromCartesian(point).height,
    };
  }
</script>`;

/** A tower 4 m wide, so far from the centre of the city that the Earth has curved away by 3 m. */
const FAR_TOWER = [11.74, 48.14] as [number, number];

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let server: Awaited<ReturnType<typeof serveStatic>>;
let look: (at: number[], options?: object) => Promise<any>;

beforeAll(async () => {
  const map = await readMap([inputFile(dataPath('data/osm/munich.osm.gz'))]);
  map.features.push(
    area('way/1', { building: 'yes', height: 50 }, [box(-2, -2, 2, 2)], new LocalFrame(FAR_TOWER)),
  );
  server = await serveStatic({
    '/': new Map([['index.html', PAGE]]),
    '/city/': (await bakeCity(map)).files,
    '/cesium/': join(REPO, 'tests/node_modules/cesium/Build/Cesium'),
  });
  browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
  await page.goto(server.url);
  look = async (at, options = {}) => {
    const seen = await page.evaluate((args) => (window as any).look(...args), [at, options]);
    expect(seen.faults).toEqual([]);
    return seen;
  };
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

test('Cesium finds a tower within 1 m of its true position and height', async () => {
  const frame = new LocalFrame(FAR_TOWER);
  const over = (east: number, north: number) =>
    look([...frame.toLonLat({ east, north }), 50], { rangeM: 60 });
  for (const side of [-1, 1]) {
    const inside = await over(1.2 * side, 1.2 * side);
    expect(inside.id).toBe('way/1');
    expect(Math.abs(inside.upM - 50)).toBeLessThan(0.3);
  }
  const outside = await over(2.8, 0);
  expect(outside.id).toBeUndefined();
  expect(Math.abs(outside.upM)).toBeLessThan(0.3);
});

test('Cesium styles real buildings by height', async () => {
  const style = {
    color: {
      conditions: [
        ['${height} > 80', 'color("red")'],
        ['true', 'color("blue")'],
      ],
    },
  };
  const cathedral = await look([11.5737, 48.13862, 30], { style });
  expect(cathedral.color[0]).toBeGreaterThan(cathedral.color[2] + 60);
  const tower = await look([...FAR_TOWER, 50], { style, rangeM: 60 });
  expect(tower.color[2]).toBeGreaterThan(tower.color[0] + 60);
});

test('the shader in the manual tells walls from roofs', async () => {
  const [, shader] = /fragmentShaderText: `([^`]+)`/.exec(readFileSync(join(REPO, 'docs/city.md'), 'utf8'))!;
  const roof = await look([...FAR_TOWER, 50], { shader, pitchDeg: -30, rangeM: 60 });
  const wall = await look([...FAR_TOWER, 40], { shader, pitchDeg: -30, rangeM: 60 });
  expect([roof.id, wall.id]).toEqual(['way/1', 'way/1']);
  expect(roof.color[0] - wall.color[0]).toBeGreaterThan(15);
});
