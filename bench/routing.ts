import { memoryFolder, readJson } from '../packages/storymap/src/base/files.ts';
// Times the rubber band on Aachen, beside the textbook search: `npx tsx bench/routing.ts`.
import { bakeCity, readMap } from '../packages/storymap/src/entries/city.ts';
import type { LonLat } from '../packages/storymap/src/geo/types.ts';
import { StreetGraph } from '../packages/storymap/src/path/graph.ts';
import { plainDijkstra } from '../packages/storymap/src/path/testing/dijkstra.ts';
import { seeded } from '../packages/storymap/src/path/testing/town.ts';
import type { Street } from '../packages/storymap/src/tiles/format.ts';
import { openCity } from '../packages/storymap/src/tiles/open-city.ts';
import { dataPath, inputFile } from '../tests/support/paths.ts';

const PAIRS = 200;

const map = await readMap([inputFile(dataPath('data/osm/aachen.osm.pbf'))]);
const city = await openCity(memoryFolder((await bakeCity(map)).files), 'tileset.json');
const streets = await readJson<Street[]>(city.folder, city.index.streets);
const roads = streets.filter(({ tags }) => tags.highway === 'residential');

let graph!: StreetGraph;
const buildMs = timeMs(() => (graph = new StreetGraph(streets, city.frame)).snap(roads[0].line[0], 'foot'));
console.log(`${streets.length} streets, ready in ${buildMs.toFixed(0)} ms`);

for (const by of ['foot', 'bike', 'car'] as const) {
  const random = seeded(1);
  const pick = (): [LonLat, number] => {
    const { line, nodes } = roads[Math.floor(random() * roads.length)];
    return [line[0], nodes[0]];
  };
  const pairs = Array.from({ length: PAIRS }, () => [pick(), pick()]);
  const { cheapestM } = plainDijkstra(streets, city.frame, by);
  const sorted = (timesMs: number[]): number[] => timesMs.sort((a, b) => a - b);
  const ours = sorted(pairs.map(([from, to]) => timeMs(() => graph.route(from[0], to[0], by))));
  const plain = sorted(pairs.map(([from, to]) => timeMs(() => cheapestM(from[1], to[1]))));
  const [median, slow] = [ours[PAIRS / 2], ours[PAIRS * 0.95]];
  const ratio = plain[PAIRS / 2] / median;
  console.log(
    `${by}: median ${median.toFixed(2)} ms, 95th percentile ${slow.toFixed(2)} ms, ${ratio.toFixed(0)} times as fast as plain Dijkstra`,
  );
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function timeMs(run: () => unknown): number {
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
