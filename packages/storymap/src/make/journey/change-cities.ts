// Adds cities to a journey and drops them, by the names that a person would type.
import { StorymapError } from '../../base/errors.ts';
import { withFiles, type FileMap } from '../../base/files.ts';
import { bboxContains, bboxesMeet } from '../../geo/bbox.ts';
import type { LonLat } from '../../geo/types.ts';
import { reroutePath } from '../../path/edit.ts';
import { routeOnServer } from '../../path/route-on-server.ts';
import { withoutCity } from '../../story/edit-cities.ts';
import type { Story, StoryCity } from '../../story/schema.ts';
import { archiveOf, type MakeStoryOptions } from '../options.ts';
import { updateRegionIn } from '../region/update-region.ts';
import { SourceStore } from '../source-store.ts';
import type { StoryFiles } from '../stale-city.ts';
import { downloadBytesOf, planCityAt, stopsOf, type PlannedCity } from './clusters.ts';
import { hasBuildingsIn } from './extracts.ts';
import { addCities, terrainFor, type FailedCity } from './make-city.ts';
import { graphOf } from './make-journey.ts';
import { planJourney, readMaterials, type Materials } from './plan.ts';
import { namedAfterTowns } from './town-names.ts';

export interface CityChanges extends MakeStoryOptions {
  /** Ids of cities to make or to make afresh, positions as `LON,LAT`, or `all`. Map files add their own. */
  add: string[];
  drop: string[];
  /** Cut them from the archive, and leave Overpass alone. */
  plain?: boolean;
  onPlan?: (cities: PlannedCity[]) => void;
}

export interface ChangedJourney {
  story: Story;
  /** New baked folders, and new files for `source/`. */
  files: FileMap;
  added: number;
  failed: FailedCity[];
  warnings: string[];
}

export async function changeCities(opened: StoryFiles, changes: CityChanges): Promise<ChangedJourney> {
  const kept = changes.drop.reduce((story, id) => withoutCity(story, cityNamed(story, id).id), opened.story);
  const materials = await readMaterials(changes, true);
  const sources = new SourceStore(opened.sourcePaths);
  const options = {
    ...changes,
    region: changes.region ?? kept.region?.archive,
    ...(await terrainFor(kept, opened.folder, sources, changes)),
  };
  const plainFrom = changes.plain ? archiveOf(options) : undefined;
  if (changes.plain && !plainFrom)
    throw new StorymapError('A plainer city needs an archive: name one with --region.');
  const planned = await chosenCities(kept, materials, options);
  if (planned.length > 0) changes.onPlan?.(planned);
  const inputs = { files: materials.files, sources, plainFrom };
  const { story: grown, made, failed } = await addCities(kept, planned, inputs, options);

  const local = reroutePath(grown, { graph: await graphOf(made, materials.extracts, changes.signal) });
  const { story, warnings } = changes.router
    ? await routeOnServer(local, { ...changes, server: changes.router })
    : { story: local, warnings: [] };
  const files: FileMap = new Map(made.flatMap((city) => [...city.files]));
  const wantsRegion = story.region || changes.region || changes.dem?.length || changes.demUrl;
  const isLost = failed.length > 0 && made.length === 0;
  const updated =
    wantsRegion && !isLost
      ? await updateRegionIn(story, withFiles(opened.folder, files), sources, changes)
      : undefined;
  return {
    story: { ...story, region: changes.region === false ? undefined : (updated?.region ?? story.region) },
    files: new Map([...files, ...(updated?.files ?? [])]),
    added: made.length,
    failed,
    warnings: [...made.flatMap((city) => city.warnings), ...warnings, ...(updated?.warnings ?? [])],
  };
}

async function chosenCities(
  story: Story,
  materials: Materials,
  changes: CityChanges,
): Promise<PlannedCity[]> {
  const offered = await planJourney(story, materials, changes);
  const stops = stopsOf(story);
  const afresh = ({ id, name = id, bbox }: StoryCity): PlannedCity => ({
    id,
    name,
    bbox,
    stops: stops.filter(({ at }) => bboxContains(bbox, at)).length,
    wanted: true,
    bytes: downloadBytesOf(bbox),
  });
  const named: PlannedCity[] = changes.add.includes('all') ? offered.filter(({ wanted }) => wanted) : [];
  for (const word of changes.add.filter((each) => each !== 'all')) {
    const at = positionOf(word);
    const own = story.cities!.find(({ id, bbox }) => (at ? bboxContains(bbox, at) : id === word));
    const sofar = {
      ...story,
      cities: [...story.cities!, ...named.map(({ id, bbox }) => ({ id, bbox, city: '' }))],
    };
    const [city] = own
      ? [afresh(own)]
      : at
        ? await namedAfterTowns([planCityAt(sofar, at)], sofar)
        : offered.filter(({ id }) => id === word);
    if (!city)
      throw new StorymapError(`The story has no place called ${word}. "storymap cities DIR" lists them.`);
    named.push({ ...city, ...fromExtracts(city, materials), wanted: true });
  }
  // A file of a place that has a city already is newer data for that city.
  const ofFiles = offered
    .filter(({ files, wanted }) => wanted && files && files[0] < (changes.map?.length ?? 0))
    .map((city) => {
      const old = story.cities!.find(({ bbox }) => bboxesMeet(bbox, city.bbox));
      return old ? { ...city, id: old.id, name: old.name ?? city.name } : city;
    });
  const chosen = changes.add.length > 0 ? named : ofFiles;
  return chosen.filter((city, i) => chosen.findIndex(({ id }) => id === city.id) === i);
}

function fromExtracts({ bbox }: PlannedCity, { extracts }: Materials): Partial<PlannedCity> {
  const extract = extracts.find(({ data }) => hasBuildingsIn(data, bbox));
  return extract ? { files: extract.files, bytes: 0 } : {};
}

function cityNamed({ cities = [] }: Story, id: string): StoryCity {
  const city = cities.find((each) => each.id === id);
  if (city) return city;
  throw new StorymapError(
    `The story has no city ${id}. It has: ${cities.map((each) => each.id).join(', ') || 'none'}.`,
  );
}

function positionOf(word: string): LonLat | undefined {
  if (!/^-?[\d.]+,-?[\d.]+$/.test(word)) return undefined;
  const [lon, lat] = word.split(',').map(Number);
  if (Math.abs(lon) <= 180 && Math.abs(lat) <= 90) return [lon, lat];
  throw new StorymapError(`${word} is no position: give LON,LAT in degrees, longitude first.`);
}
