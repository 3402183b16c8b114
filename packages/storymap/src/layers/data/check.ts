import { messageOf } from '../../base/errors.ts';
import { isWebAddress, type Folder } from '../../base/files.ts';
import type { Layer } from '../../story/layer-schema.ts';
import type { Story } from '../../story/schema.ts';
import { findBuildings, readBuildings } from '../../tiles/find-buildings.ts';
import type { City } from '../../tiles/open-city.ts';
import { layerFiles } from './files.ts';
import { joinTable, reportJoin, type JoinReport } from './join.ts';
import { readOverlay } from './overlay-data.ts';
import { readSource } from './source.ts';

export interface LayerProblem {
  severity: 'error' | 'warning';
  field: string;
  message: string;
}

const MAX_NAMED = 8;

/** What is wrong inside the layers' own files, and buildings that the story names but the city lacks. */
export async function checkLayers(story: Story, folder: Folder, city: City): Promise<LayerProblem[]> {
  const problems: LayerProblem[] = [];
  for (const [index, layer] of (story.layers ?? []).entries()) {
    const add = (severity: LayerProblem['severity'], text: string): void =>
      void problems.push({
        severity,
        field: `layers[${index}]`,
        message: `Layer "${layer.title || layer.id}": ${text}`,
      });
    try {
      for (const warning of await warningsOf(layer, story, folder, city)) add('warning', warning);
    } catch (error) {
      add('error', messageOf(error));
    }
  }

  const named = story.chapters.flatMap(({ highlight = [] }) => highlight);
  const stops = story.path.waypoints.map(({ at }) => city.frame.toLocal(at));
  const found = new Set((await findBuildings(city, named, stops)).map(({ id }) => id));
  for (const [index, { id, title, highlight = [] }] of story.chapters.entries()) {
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
async function warningsOf(layer: Layer, story: Story, folder: Folder, city: City): Promise<string[]> {
  if (layer.type === 'buildings' && layer.join && !isWebAddress(layer.join.src)) {
    const joined = await joinTable(await readSource(folder, layer.join.src), layer.join, city);
    return describeJoin(reportJoin(joined, layer.join, await readBuildings(city)));
  }
  if (layer.type === 'overlay' && !isWebAddress(layer.src))
    await readOverlay(await readSource(folder, layer.src), city);
  if (layer.type === 'model' || layer.type === 'tileset') {
    for (const path of await layerFiles({ ...story, layers: [layer] }, folder))
      await readSource(folder, path);
  }
  return [];
}

function some(items: (string | number)[]): string {
  const more = items.length - MAX_NAMED;
  return items.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
