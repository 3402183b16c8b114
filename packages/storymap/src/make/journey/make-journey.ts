import type { BakeReport } from '../../bake/city/bake.ts';
import { countObjects } from '../../bake/city/counts.ts';
import { memoryFolder, type FileMap } from '../../base/files.ts';
import { bboxContains } from '../../geo/bbox.ts';
import { loadStreetGraph, type StreetGraph } from '../../path/graph.ts';
import { routeToStory } from '../../path/import.ts';
import { joinGraphs } from '../../path/joined-graph.ts';
import { checkRouteOnMap, positionsOf } from '../../sources/routes/bounds.ts';
import type { ImportedRoute } from '../../sources/routes/types.ts';
import { newStory } from '../../story/create.ts';
import { openCity } from '../../tiles/open-city.ts';
import { graphOfMap } from '../cover-route.ts';
import type { MadeStory } from '../make-story.ts';
import type { MakeStoryOptions } from '../options.ts';
import type { SourceStore } from '../source-store.ts';
import type { PlannedCity } from './clusters.ts';
import type { Extract } from './extracts.ts';
import { addCities, type MadeCity } from './make-city.ts';
import type { Materials, StoryPlan } from './plan.ts';
import { withSeaLegs } from './sea-legs.ts';

/** Makes the cities that a plan wants, and lays the route out through them. */
export async function makeJourney(
  plan: StoryPlan,
  { route, files: given, extracts }: Materials,
  sources: SourceStore,
  options: MakeStoryOptions,
): Promise<MadeStory> {
  const wanted = plan.cities.filter((city) => city.wanted);
  const warnings = route ? checkRouteOnFiles(route, wanted) : [];
  const empty = newStory({ ...options.settings, cities: [] });
  const { story, made, failed } = await addCities(empty, wanted, { files: given, sources }, options);
  const files: FileMap = new Map(made.flatMap((city) => [...city.files]));
  warnings.push(...made.flatMap((city) => city.warnings));
  const journey = { story, files, report: sumOf(made.map(({ report }) => report)), warnings, failed };
  if (!route) return journey;

  options.onProgress?.({ step: 'Laying out the route' });
  const graph = await graphOf(made, extracts, options.signal);
  // A router knows the bridges and the roads along the coast.
  const travelled = options.by || options.router ? route : await withSeaLegs(route, graph, options.signal);
  const { title, waypoints, chapters, ...laid } = routeToStory(travelled, {
    graph,
    match: options.match,
    by: options.by,
  });
  return {
    ...journey,
    story: newStory({ ...story, title, path: { waypoints }, chapters }),
    files: new Map([...files, ...laid.files]),
    warnings: [...warnings, ...laid.warnings],
  };
}

/** The streets of new cities, and those that the extracts have beyond them. */
export async function graphOf(
  made: MadeCity[],
  extracts: Extract[],
  signal?: AbortSignal,
): Promise<StreetGraph> {
  const graphs = extracts.map(({ data }) => graphOfMap(data));
  for (const { city, files } of made) {
    graphs.unshift(await loadStreetGraph(await openCity(memoryFolder(files), city.city, signal)));
  }
  return joinGraphs(graphs);
}

/** Stops may lie anywhere, but a map file that the route never visits is likely a slip. */
function checkRouteOnFiles(route: ImportedRoute, cities: PlannedCity[]): string[] {
  const positions = positionsOf(route);
  const fromFiles = cities.filter(({ files }) => files);
  const missed = fromFiles.filter(({ bbox }) => !positions.some((at) => bboxContains(bbox, at)));
  return missed.map(({ name, bbox }) => {
    const looksSwapped = positions.some(([lon, lat]) => bboxContains(bbox, [lat, lon]));
    if (looksSwapped && missed.length === fromFiles.length) checkRouteOnMap(route, bbox);
    const hint = looksSwapped ? ' The latitude and longitude of a stop look swapped.' : '';
    return `${route.name} has no stop in ${name}.${hint}`;
  });
}

/** Its box is the first city's. */
function sumOf(reports: BakeReport[]): BakeReport {
  const counts = countObjects([]);
  for (const report of reports) {
    for (const kind of Object.keys(counts) as (keyof typeof counts)[]) counts[kind] += report.counts[kind];
  }
  return {
    counts,
    skipped: reports.flatMap(({ skipped }) => skipped),
    warnings: reports.flatMap(({ warnings }) => warnings),
    bbox: reports[0]?.bbox ?? [-180, -90, 180, 90],
  };
}
