import { addressOf, encodePath } from '../article/addresses.ts';
import { renderArticle } from '../article/article.ts';
import { loadClimbM } from '../article/climb.ts';
import { renderFlatMaps, type FlatMaps } from '../article/flat-map.ts';
import { emptySurroundings, loadSurroundings } from '../article/surroundings.ts';
import { StorymapError, messageOf } from '../base/errors.ts';
import { isWebAddress, type FileMap, type Folder } from '../base/files.ts';
import { layerFiles } from '../layers/data/files.ts';
import { pathToGpx } from '../path/export.ts';
import { withoutPosition } from '../sources/media/strip-position.ts';
import { usesEarth } from '../story/cities.ts';
import type { Story } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { publishCity, type PublishedCity } from './city.ts';
import { ownPath } from './own-path.ts';
import { fillPage } from './page.ts';
import { withPlainData } from './plain-data.ts';

export interface SiteOptions {
  story: Story;
  folder: Folder;
  /** The built files of the reader app. */
  template: FileMap;
  /** Where the site will be served. Social networks need it to find the preview picture. */
  url?: string;
}

/** A story's map as a site holds it, and what the page says of it. */
export interface PublishedMap extends FlatMaps, PublishedCity {
  attribution?: string[];
  climbM?: number;
}

const GPX_PATH = 'route.gpx';

/**
 * A static site that works from any folder of any host, and reads well without JavaScript.
 *
 * ```ts
 * // `template` holds the files of the package's dist/client/.
 * const site = await buildSite({ story, folder: memoryFolder(files), template });
 * ```
 */
export async function buildSite({ template, url, ...given }: SiteOptions): Promise<FileMap> {
  const { story, folder } = await withPlainData(given.story, given.folder);
  const map = usesEarth(story)
    ? await (await import('./earth.ts')).publishEarth(story, folder)
    : await publishOneCity(story, folder);
  const { maps, descriptions, screens, lengthM, climbM, attribution } = map;

  const used = new Set<string>();
  for (const { src } of story.chapters.flatMap(({ media }) => media ?? [])) {
    if (!isWebAddress(src)) used.add(ownPath(src));
  }
  for (const src of await layerFiles(story, folder)) used.add(ownPath(src));
  const fileAddress = (src: string): string | undefined =>
    addressOf(src, (path) => {
      used.add(path);
      return encodePath(path);
    });
  const article = renderArticle(story, {
    fileAddress,
    flatMaps: maps,
    screens,
    lengthM,
    climbM,
    attribution,
    gpxAddress: GPX_PATH,
  });

  const preloads = [{ path: 'story.json' }, ...map.preloads];
  const site = new Map([...fillPage(template, { story, article, preloads, url }), ...map.files]);
  const encoder = new TextEncoder();
  const chapters = story.chapters.map((chapter, index) => ({
    ...chapter,
    description: descriptions[index + 1],
  }));
  site.set('story.json', encoder.encode(JSON.stringify({ ...withoutSources(story, map.files), chapters })));
  if (story.path.waypoints.length > 1) site.set(GPX_PATH, encoder.encode(pathToGpx(story)));

  const taken = new Set(Array.from(site.keys(), (path) => path.toLowerCase()));
  for (const path of used) {
    if (map.files.has(path)) continue;
    if (taken.has(path.toLowerCase())) {
      throw new StorymapError(
        `The story uses ${path}, a name that the site needs. Move that file into media/.`,
      );
    }
    const bytes = await folder.read(path).catch((error: unknown) => {
      throw new StorymapError(`The story uses ${path}, which could not be read: ${messageOf(error)}`);
    });
    site.set(path, withoutPosition(bytes));
  }
  return site;
}

async function publishOneCity(story: Story, folder: Folder): Promise<PublishedMap> {
  if (isWebAddress(story.city)) {
    return { ...renderFlatMaps(story, emptySurroundings(story)), files: new Map(), preloads: [] };
  }
  const path = ownPath(story.city);
  const city = await openCity(folder, path);
  return {
    ...renderFlatMaps(story, await loadSurroundings(city)),
    ...(await publishCity(story, city, path)),
    attribution: city.index.attribution,
    climbM: await loadClimbM(story, city),
  };
}

/** Without what tells how to bake from `source/`, which is not published. */
function withoutSources(story: Story, published: FileMap): object {
  const { cities, region, world } = story;
  const hasRegion = region && (isWebAddress(region.tiles) || published.has(ownPath(region.tiles)));
  return {
    ...story,
    ...(cities && { city: undefined, cities: cities.map((city) => ({ ...city, map: undefined })) }),
    ...(region &&
      (hasRegion ? { region: { tiles: region.tiles } } : { region: undefined, world: world ?? {} })),
    map: undefined,
    corrections: undefined,
  };
}
