import { expect, test } from 'vitest';
import { town } from '../../../bake/city/ground/testing/town.ts';
import { compressorReady } from '../../../bake/writers/glb.ts';
import { tabulate } from '../../../bake/writers/property-table.ts';
import { writeTile } from '../../../bake/writers/tile-write.ts';
import { readTile } from '../../../tiles/tile-read.ts';
import { buildGround } from './ground-geometry.ts';

test('two tiles of different detail shade a hill alike along their edge', async () => {
  await compressorReady();
  const { ground } = town([], (east, north) => 200 + 25 * Math.sin(east / 45 + 1) * Math.cos(north / 70));
  const buildings = {
    positions: new Float32Array(),
    indices: new Uint32Array(),
    featureIds: new Uint32Array(),
    table: tabulate([], { leaf: true }),
  };
  function alongEdge(minEast: number, toleranceM: number, isOld = false) {
    const rect = { minEast, maxEast: minEast + 400, minNorth: -400, maxNorth: 400 };
    const content = readTile(
      writeTile({ ...ground.tile(rect, toleranceM), rect, toleranceM, buildings, extras: { labels: [] } }),
    );
    if (isOld) delete content.ground!.edgeNormals;
    const { positions, geometry } = buildGround(content, [minEast, 150, -400, minEast + 400, 250, 400], true);
    const normals = geometry.getAttribute('surface');
    return Array.from({ length: normals.count }, (_, i) => ({
      x: positions[i * 3],
      z: positions[i * 3 + 2],
      tilt: [normals.getX(i), normals.getZ(i)],
    })).filter(({ x }) => Math.abs(x) < 0.01);
  }
  function worstStep(isOld: boolean) {
    const east = alongEdge(0, 2, isOld);
    const steps = alongEdge(-400, 0, isOld).map(({ z, tilt }) => {
      const twin = east.reduce((a, b) => (Math.abs(b.z - z) < Math.abs(a.z - z) ? b : a));
      return Math.hypot(tilt[0] - twin.tilt[0], tilt[1] - twin.tilt[1]);
    });
    expect(Math.max(...east.map(({ tilt }) => Math.hypot(...tilt)))).toBeLessThan(70);
    expect(steps.length).toBeGreaterThan(20);
    return Math.max(...steps);
  }
  expect(worstStep(false)).toBeLessThan(3);
  expect(worstStep(true)).toBeGreaterThan(8);
});
