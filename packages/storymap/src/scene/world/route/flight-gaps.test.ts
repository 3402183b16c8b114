import { expect, test } from 'vitest';
import { buildEarthRoute } from '../../../timeline/journey/route.ts';
import { flightGapsM } from './flight-gaps.ts';

test('from a street the flights in and out are left out, but no walk or short arc, and from high up nothing', () => {
  const lons = [0, 10, 10.01, 10.02, 20];
  const route = buildEarthRoute(
    ['air', 'air', 'foot', 'arc', 'air'].map((by, i) => ({ id: `w${i}`, at: [lons[i], 0], by })),
  );
  const { waypointsM } = route;
  const gapsM = flightGapsM(route, waypointsM[2], 400);
  expect(gapsM).toEqual([0, 1, 3, 4].map((index) => expect.closeTo(waypointsM[index], -1)));
  expect(flightGapsM(route, waypointsM[2], 20_000)).toEqual([0, 0, 0, 0]);
});
