import { expect, test } from 'vitest';
import { StreetGraph } from '../../path/graph.ts';
import { readRoute } from '../../sources/routes/read-route.ts';
import { file } from '../../sources/routes/testing/samples.ts';
import { withSeaLegs } from './sea-legs.ts';

test.each([
  ['Helsinki to Tallinn', '24.95,60.17', '24.75,59.44,', 'sea'],
  ['Barcelona to Palma', '2.17,41.38', '2.65,39.57,', 'air'],
  ['Vanua Levu to Lakeba, across the date line', '179.33,-16.78', '-178.8,-18.2,', 'air'],
  ['Paris to Lyon', '2.35,48.86', '4.84,45.76,', undefined],
  ['Dover to Calais, as the table says', '1.31,51.13', '1.86,50.95,train', 'rail'],
])('%s', async (_, from, to, by) => {
  const route = await readRoute(file(`title,lon,lat,mode\nA,${from},\nB,${to}`));
  expect((await withSeaLegs(route, new StreetGraph([]))).stops[1].by).toBe(by);
});
