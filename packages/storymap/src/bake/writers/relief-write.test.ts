import { expect, test } from 'vitest';
import { memoryFolder } from '../../base/files.ts';
import { loadRelief } from '../../tiles/relief.ts';
import { box, EXTENT, line, town } from '../city/ground/testing/town.ts';
import { writeRelief } from './relief-write.ts';

async function reliefOf({ context, ground }, footprints = [], areas = [EXTENT]) {
  const { index, files } = writeRelief(context, ground, footprints);
  const read = [];
  const folder = { read: (path) => (read.push(path), memoryFolder(files).read(path)) };
  const city = {
    folder,
    index: { extent: EXTENT, relief: index, terrain: Boolean(context.elevation), minUpM: -3 },
  };
  return { ...(await loadRelief(city, areas)), read };
}

const slope = town([], (east, north) => 20 + east / 10 + 8 * Math.sin(north / 70));

test('the ground is the drawn ground, across chunks', async () => {
  const { groundM } = await reliefOf(slope);
  for (let at = -499; at < 500; at += 13)
    expect(Math.abs(groundM(at, -at) - slope.upAt(at, -at))).toBeLessThan(0.2);
});

test('only the chunks asked for are fetched, and the ground carries on beyond them', async () => {
  const corner = { minEast: -400, minNorth: -400, maxEast: -300, maxNorth: -300 };
  const { groundM, topM, read } = await reliefOf(slope, [], [corner]);
  expect(read).toHaveLength(1);
  expect(groundM(9000, -100)).toBeCloseTo(groundM(11.99, -100), 1);
  expect(topM(9000, -100)).toBe(groundM(9000, -100));
  expect((await reliefOf(slope, [], [])).groundM(0, 0)).toBe(-3);
});

test('the top errs high over a building, even a thin one, and is the ground in a courtyard', async () => {
  const { topM } = await reliefOf(town([]), [
    { id: 'way/1', rings: [box(-100, -100, 100, 100), box(-40, -40, 40, 40)], topM: 30.5 },
    { id: 'way/2', rings: [box(201, 201, 202, 202)], topM: 443 },
  ]);
  for (const [at, roofM] of [
    [-99.9, 30.5],
    [70, 30.5],
    [99.9, 30.5],
    [201.5, 443],
  ]) {
    expect(topM(at, at)).toBeGreaterThanOrEqual(roofM);
    expect(topM(at, at)).toBeLessThan(roofM * 1.15 + 3);
  }
  expect([topM(0, 0), topM(120, 0), topM(400, -400)]).toEqual([0, 0, 0]);
});

test('on a slope too, the top is never under the roof', async () => {
  const { topM } = await reliefOf(slope, [{ id: 'way/1', rings: [box(-100, -100, 100, 100)], topM: 50 }]);
  const topsM = Array.from({ length: 60 }, (_, i) => topM(i * 3.3 - 99, 99 - i * 3.3));
  expect(Math.min(...topsM)).toBeGreaterThanOrEqual(50);
  expect(Math.max(...topsM)).toBeLessThan(60);
});

test('a path along a bridge is on its deck, and one across it stays beneath', async () => {
  const bridged = town([line({ highway: 'primary', bridge: 'yes' }, [-100, 0, 100, 0])]);
  const { pathM } = await reliefOf(bridged);
  for (let east = -110; east < 110; east += 7) {
    expect(Math.abs(pathM(east, 2, 270) - bridged.upAt(east, 2))).toBeLessThan(0.25);
  }
  expect(pathM(0, 0, 90)).toBeGreaterThan(5);
  expect([pathM(0, 0, 0), pathM(0, 30, 90)]).toEqual([0, 0]);
});
