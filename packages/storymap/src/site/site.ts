import { addressOf, encodePath, pathInside } from '../article/addresses.ts';
import { renderArticle } from '../article/article.ts';
import { loadClimbM } from '../article/climb.ts';
import { renderFlatMaps } from '../article/flat-map.ts';
import { emptySurroundings, loadSurroundings } from '../article/surroundings.ts';
import { StorymapError, messageOf } from '../base/errors.ts';
import { isWebAddress, type FileMap, type Folder } from '../base/files.ts';
import { layerFiles } from '../layers/data/files.ts';
import { pathToGpx } from '../path/export.ts';
import type { Story } from '../story/schema.ts';
import { openCity } from '../tiles/open-city.ts';
import { publishCity } from './city.ts';
import { fillPage } from './page.ts';

export interface SiteOptions {
  story: Story;
  folder: Folder;
  /** The built files of the reader app. */
  template: FileMap;
  /** Where the site will be served. Social networks need it to find the preview picture. */
  url?: string;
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
export async function buildSite({ story, folder, template, url }: SiteOptions): Promise<FileMap> {
  const cityPath = isWebAddress(story.city) ? undefined : ownPath(story.city);
  const city = cityPath === undefined ? undefined : await openCity(folder, cityPath);
  const around = city ? await loadSurroundings(city) : emptySurroundings(story);
  const { maps, descriptions, screens, lengthM } = renderFlatMaps(story, around);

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
  const { attribution } = around;
  const article = renderArticle(story, {
    fileAddress,
    flatMaps: maps,
    screens,
    lengthM,
    climbM: city && (await loadClimbM(story, city)),
    attribution,
    gpxAddress: GPX_PATH,
  });

  const published = city && (await publishCity(story, city, cityPath!));
  const preloads = [{ path: 'story.json' }, ...(published?.preloads ?? [])];
  const site = new Map([
    ...fillPage(template, { story, article, preloads, url }),
    ...(published?.files ?? []),
  ]);
  const encoder = new TextEncoder();
  const chapters = story.chapters.map((chapter, index) => ({
    ...chapter,
    description: descriptions[index + 1],
  }));
  // `map` tells how to bake from source/, which is not published.
  site.set('story.json', encoder.encode(JSON.stringify({ ...story, map: undefined, chapters })));
  if (story.path.waypoints.length > 1) site.set(GPX_PATH, encoder.encode(pathToGpx(story)));

  const taken = new Set(Array.from(site.keys(), (path) => path.toLowerCase()));
  for (const path of used) {
    if (published?.files.has(path)) continue;
    if (taken.has(path.toLowerCase())) {
      throw new StorymapError(
        `The story uses ${path}, a name that the site needs. Move that file into media/.`,
      );
    }
    const bytes = await folder.read(path).catch((error: unknown) => {
      throw new StorymapError(`The story uses ${path}, which could not be read: ${messageOf(error)}`);
    });
    site.set(path, bytes);
  }
  return site;
}

function ownPath(src: string): string {
  const path = pathInside(src);
  if (path) return path;
  throw new StorymapError(`"${src}" is neither a file inside the story's folder nor an http(s) address.`);
}
