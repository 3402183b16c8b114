import { expect, test } from 'vitest';
import { bboxOfArea } from './box.ts';
import { parseCoordinates } from './coordinates.ts';

test.each([
  ['51.128, 71.430', [71.43, 51.128]],
  ['51.128,71.430', [71.43, 51.128]],
  [' (51.128 71.430) ', [71.43, 51.128]],
  ['51,128; 71,430', [71.43, 51.128]],
  ['51,128, 71,430', [71.43, 51.128]],
  ['51, 71', [71, 51]],
  ['−33.857, 151.215', [151.215, -33.857]],
  ['40°44\'54"N 73°59\'06"W', [-73.985, 40.748333]],
  ['73.985° W, 40.748° N', [-73.985, 40.748]],
  ['https://www.openstreetmap.org/#map=16/51.1283/71.4305', [71.4305, 51.1283]],
  ['https://maps.example/place/x/@43.7312,7.4202,17z', [7.4202, 43.7312]],
])('%s is a position', (typed, [lon, lat]) => {
  expect(parseCoordinates(typed)?.centre).toEqual([expect.closeTo(lon, 5), expect.closeTo(lat, 5)]);
});

test.each(['Bruges', '10 115', '51,13', '221B Baker Street', '5th Avenue, 10'])(
  '%s is left to the search',
  (typed) => {
    expect(parseCoordinates(typed)).toBeUndefined();
  },
);

test.each([
  [7.41, 43.72, 7.44, 43.75],
  [179.99, -16.8, -179.98, -16.78],
])('four numbers are the box %d, %d, %d, %d', (...bbox) => {
  expect(bboxOfArea(parseCoordinates(bbox.join(', '))!)).toEqual(bbox);
});

test('impossible values say which order is wanted', () => {
  expect(() => parseCoordinates('151.215, -33.857')).toThrow('latitude first');
  expect(() => parseCoordinates('7.41, 43.75, 7.44, 43.72')).toThrow('west, south, east, north');
});
