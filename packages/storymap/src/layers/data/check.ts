import { messageOf } from '../../base/errors.ts';
import { isWebAddress, type Folder } from '../../base/files.ts';
import { usesEarth } from '../../story/cities.ts';
import type { Layer } from '../../story/layer-schema.ts';
import type { Story } from '../../story/schema.ts';
import { loadAreas } from '../../tiles/areas.ts';
import { findBuildings, readBuildings } from '../../tiles/find-buildings.ts';
import type { City } from '../../tiles/open-city.ts';
import { layerFiles } from './files.ts';
import { joinTable, reportJoin, type JoinReport } from './join.ts';
import { readOverlay } from './overlay-data.ts';
import { readShapes } from './shapes.ts';
import { readSource } from './source.ts';

export interface LayerProblem {
  severity: 'error' | 'warning';
  field: string;
  message: string;
}

const MAX_NAMED = 8;

/** What is wrong inside the layers' own files, and buildings that the story names but its cities lack. */
export async function checkLayers(story: Story, folder: Folder, ...cities: City[]): Promise<LayerProblem[]> {
  const problems: LayerProblem[] = [];
  for (const [index, layer] of (story.layers ?? []).entries()) {
    const add = (severity: LayerProblem['severity'], text: string): void =>
      void problems.push({
        severity,
        field: `layers[${index}]`,
        message: `Layer "${layer.title || layer.id}": ${text}`,
      });
    try {
      for (const warning of await warningsOf(layer, story, folder, cities)) add('warning', warning);
    } catch (error) {
      add('error', messageOf(error));
    }
  }

  const named = story.chapters.flatMap(({ highlight = [], subject }) =>
    subject ? [subject, ...highlight] : highlight,
  );
  const found = new Set<string>();
  for (const city of cities) {
    const stops = story.path.waypoints.map(({ at }) => city.frame.toLocal(at));
    for (const { id } of named.length > 0 ? await loadAreas(city) : []) found.add(id);
    const left = named.filter((id) => !found.has(id));
    for (const { id } of await findBuildings(city, left, stops)) found.add(id);
  }
  for (const [index, { id, title, subject, highlight = [] }] of story.chapters.entries()) {
    if (subject && !found.has(subject)) {
      const message = `Chapter "${title || id}" is about ${subject}, which is not in the city.`;
      problems.push({ severity: 'warning', field: `chapters[${index}].subject`, message });
    }
    const lost = highlight.filter((building) => !found.has(building));
    if (lost.length === 0) continue;
    const message = `Chapter "${title || id}" highlights buildings that are not in the city: ${some(lost)}.`;
    problems.push({ severity: 'warning', field: `chapters[${index}].highlight`, message });
  }
  return problems;
}

export function describeJoin({ rows, unmatched, overridden, doubts }: JoinReport): string[] {
  const lost = unmatched.map(({ row, key }) => `row ${row} (${key || 'empty'})`);
  return [
    ...(lost.length > 0 ? [`${lost.length} of ${rows} rows matched no building: ${some(lost)}.`] : []),
    ...(overridden.length > 0
      ? [`A later row names the same building as row ${some(overridden)}, and wins.`]
      : []),
    ...doubts,
  ];
}

/** Files on the web are left to the reader: a check needs no network. */
async function warningsOf(layer: Layer, story: Story, folder: Folder, cities: City[]): Promise<string[]> {
  if (layer.type === 'buildings' && layer.join && !isWebAddress(layer.join.src)) {
    const table = await readSource(folder, layer.join.src);
    const reports: JoinReport[] = [];
    for (const city of cities)
      reports.push(
        reportJoin(await joinTable(table, layer.join, city), layer.join, await readBuildings(city)),
      );
    return reports.length > 0
      ? describeJoin(reports.reduce(joinReports))
      : ['The story has no city to colour.'];
  }
  if (layer.type === 'overlay' && !isWebAddress(layer.src)) {
    const file = await readSource(folder, layer.src);
    await (usesEarth(story) ? readShapes(file) : readOverlay(file, cities[0]));
  }
  if (layer.type === 'model' || layer.type === 'tileset') {
    for (const path of await layerFiles({ ...story, layers: [layer] }, folder))
      await readSource(folder, path);
  }
  return [];
}

/** A row is lost only if no city has its building. */
function joinReports(a: JoinReport, b: JoinReport): JoinReport {
  const lost = new Set(b.unmatched.map(({ row }) => row));
  return {
    rows: a.rows,
    unmatched: a.unmatched.filter(({ row }) => lost.has(row)),
    overridden: [...a.overridden, ...b.overridden],
    doubts: a.doubts.filter((doubt) => b.doubts.includes(doubt)),
  };
}

function some(items: (string | number)[]): string {
  const more = items.length - MAX_NAMED;
  return items.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
