import { expect, test } from 'vitest';
import { decodeGlb } from '../../../../tests/support/tiles.ts';
import { bakeTown } from '../../../../tests/support/town.ts';
import { readTile } from './tile-read.ts';

const [, glb] = [...(await bakeTown()).files].find(([path]) => path.endsWith('.glb'));

test.each(['buildings', 'ground', 'structures'])(
  'the %s read as an independent decoder reads them',
  (layer) => {
    const [mesh, expected] = [readTile(glb)[layer], decodeGlb(glb).layers[layer]];
    const eastNorthUp = mesh.positions.map(
      (_, i) => [mesh.positions[i], -mesh.positions[i + 1], mesh.positions[i - 1]][i % 3],
    );
    expect(eastNorthUp).toHaveLength(expected.positions.length);
    expect(eastNorthUp.filter((value, i) => !(Math.abs(value - expected.positions[i]) < 0.001))).toHaveLength(
      0,
    );
    expect([mesh.indices.join(), mesh.ids.join()]).toEqual([expected.indices.join(), expected.values.join()]);
  },
);

test('an error page or half a file is refused', () => {
  expect(() => readTile(new TextEncoder().encode('<!doctype html><title>Not found</title>'))).toThrow(
    'not a glb',
  );
  expect(() => readTile(glb.subarray(0, glb.length / 2))).toThrow('cut short');
});
