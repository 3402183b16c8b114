// `npx vitest run --project real tests/real/estimates --reporter verbose` prints the figures of docs/city.md.
import { expect, test } from 'vitest';
import { readMap } from '../../packages/storymap/src/sources/maps/read-map.ts';
import { measureEstimates } from '../support/hidden-tags.ts';
import { dataPath, inputFile } from '../support/paths.ts';

// The most mean error, the most that any building is too high, and the least share of roofs that is right.
test.for([
  ['osm/aachen.osm.pbf', 3, 20, 0.8],
  ['osm/helsinki.osm.pbf', 5.5, 20, 0.7],
  ['osm/manhattan-midtown.osm.pbf', 11, 100, 0.98],
  ['osm/monaco.osm.pbf', 3.2, 15, 0.7],
  ['osm/london-city.osm.pbf', 3.5, 20, 0.55],
  ['osm/munich.osm.gz', 5, 20, 0.7],
  ['osm/san-francisco-downtown.osm.pbf', 5.5, 80, 0.85],
  ['overpass/turbo-bruges.geojson.gz', 4, 10, 0.8],
  ['overpass/milwaukee-buildings.out-geom.json', 2.7, 15, 0.4],
] as const)('with tags hidden, %s is estimated well', async ([path, meanM, highM, hits], { annotate }) => {
  const measured = measureEstimates(await readMap([inputFile(dataPath(`data/${path}`))]));
  await annotate(JSON.stringify(measured, (_, value) => (value.toFixed ? Number(value.toFixed(3)) : value)));
  const { heights, roofs } = measured;
  expect(heights.meanM).toBeLessThan(meanM);
  expect(heights.worstHighM).toBeLessThan(highM);
  expect(heights.twentyTooHigh / heights.hidden).toBeLessThan(0.001);
  expect(roofs.hits).toBeGreaterThanOrEqual(hits);
  if (path.includes('midtown'))
    expect(Math.max(roofs.pitchedOfAll, roofs.pitchedOfAllWhenThin)).toBeLessThan(0.025);
});
