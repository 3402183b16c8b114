import type { Story } from 'storymap';
import type { BakedMap } from 'storymap/city';
import { withCity, type MadeCity } from 'storymap/internal';
import { loadStreetGraph, reroutePath } from 'storymap/path';
import { openCity } from 'storymap/view';
import { patched } from '../chapters/edits.ts';
import type { Workspace } from '../editor/workspace.ts';
import { journeyOf } from './where.ts';

const ONLY_CITY_FILE = 'city/tileset.json';

/** Stores a city of a journey, or a one-city story's, and puts it under the path in one undo step. */
export async function installCity(
  { storyDocument, cities = [], edit }: Workspace,
  made: MadeCity | BakedMap,
): Promise<void> {
  const pathOf = await storyDocument.storeMap(made.files);
  const { map: named, city } = 'city' in made ? made.city : { map: made.map, city: ONLY_CITY_FILE };
  const map = named && patched(named, { sources: named.sources.map(pathOf), dem: named.dem?.map(pathOf) });
  const graph = await loadStreetGraph(await openCity(storyDocument.folder, city));
  const placed = (story: Story): Story =>
    'city' in made ? withCity(journeyOf(story, cities), { ...made.city, map }) : { ...story, map, city };
  edit((before) => reroutePath(placed(before), { graph }));
}
