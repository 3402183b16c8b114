import { addJson } from '../bake/city/json-files.ts';
import { StorymapError } from '../base/errors.ts';
import { readJson, type FileMap, type Folder } from '../base/files.ts';
import { lerp } from '../base/maths.ts';
import { isStoryPath } from '../base/paths.ts';
import { eyeOf } from '../geo/camera.ts';
import type { Local } from '../geo/types.ts';
import type { Story } from '../story/schema.ts';
import { loadAreas } from '../tiles/areas.ts';
import type { CityIndex, TileExtras } from '../tiles/format.ts';
import type { City, TileNode } from '../tiles/open-city.ts';
import { REFINING_REACH } from '../tiles/select.ts';
import { loadShots, loadTimeline } from '../timeline/load.ts';
import { gapM, pointAt } from '../timeline/route.ts';
import { briefsOf } from '../timeline/subject/brief.ts';
import type { Timeline } from '../timeline/types.ts';
import type { Preload } from './page.ts';
import { screensByTile } from './preloads.ts';

export interface PublishedCity {
  /** By their paths in the site. */
  files: FileMap;
  /** What a reader needs before the cover can be drawn. */
  preloads: Preload[];
}

/** Full detail reaches this much further than a camera calls for it, for the flights between stops and for readers who explore. */
const ROAMING_M = 1200;
const SPOT_SPACING_M = 200;

/** How a journey passes through a city. */
export interface Passage {
  /** Each visit, as a story of its own. */
  visits: Story[];
  /** Where the camera comes low on its way in and out. */
  spots: Local[];
}

/**
 * What readers can need of a city: no street graph, and fine detail only around the story's cameras.
 * Without a `passage`, the whole story plays in it.
 */
export async function publishCity(
  story: Story,
  city: City,
  path: string,
  passage?: Passage,
): Promise<PublishedCity> {
  const visits = passage?.visits ?? [story];
  const name = path.slice(path.lastIndexOf('/') + 1);
  const prefix = path.slice(0, -name.length);
  const files: FileMap = new Map();
  const copying: Folder = {
    async read(file) {
      if (!isStoryPath(file))
        throw new StorymapError(`${path} names "${file}", which lies outside its folder.`);
      const bytes = files.get(prefix + file) ?? (await city.folder.read(file));
      files.set(prefix + file, bytes);
      return bytes;
    },
  };
  const tileset = await readJson<object>(copying, name);
  const areas = await areasToStore(story, city, files, prefix);
  const index = { ...city.index, areas, shots: await shotsToStore(visits, city) };
  const timelines: Timeline[] = [];
  for (const visit of visits) timelines.push(await loadTimeline(visit, { ...city, index, folder: copying }));
  const needed = [...files.keys()]
    .map((file) => file.slice(prefix.length))
    .filter((file) => file !== name && file !== areas);
  const bundled = await Promise.all(needed.sort().map(async (file) => [file, await readJson(copying, file)]));
  const extras = { storymap: { ...index, bundled: Object.fromEntries(bundled) } };

  // Without a path there is no telling where readers will look, and a join by position searches every leaf.
  const joinsByPosition = story.layers?.some(
    (layer) => layer.type === 'buildings' && layer.join?.by === 'position',
  );
  const isGuided = passage ? story.path.waypoints.length > 0 : timelines[0].route.lengthM > 0;
  const spots = [...timelines.flatMap(spotsOf), ...(passage?.spots ?? [])];
  const root = isGuided && !joinsByPosition ? pruned(city.root, spots) : city.root;
  files.set(path, new TextEncoder().encode(JSON.stringify({ ...tileset, root, extras })));
  // The plan and the names serve pages that embed the published story.json.
  const { flatMap, places, relief } = index;
  for (const file of [flatMap, places, ...Object.values(relief.chunks)]) await copying.read(file);
  for (const { content } of tilesUnder(root)) {
    const facts = content && extrasOf(await copying.read(content.uri), content.uri)?.facts;
    if (facts) await copying.read(facts);
  }

  if (passage) return { files, preloads: [] };
  const cover = screensByTile(story, root, timelines[0].frameAt(0).camera);
  const tiles = [...cover].map(([{ content }, media]) => ({ path: prefix + content!.uri, media }));
  return { files, preloads: [{ path }, ...tiles] };
}

/** Adds a file of the areas that the story highlights, and returns its path. With none, readers ask for none. */
async function areasToStore(
  story: Story,
  city: City,
  files: FileMap,
  prefix: string,
): Promise<string | undefined> {
  const ids = new Set(story.chapters.flatMap(({ highlight = [] }) => highlight));
  const areas = (ids.size > 0 ? await loadAreas(city) : []).filter(({ id }) => ids.has(id));
  return areas.length > 0 ? addJson(files, `${prefix}areas`, areas).slice(prefix.length) : undefined;
}

/** Otherwise a reader would fetch the names, facts and finest tiles around every stop before the first view. */
async function shotsToStore(visits: Story[], city: City): Promise<CityIndex['shots']> {
  const stored: CityIndex['shots'] = {};
  for (const visit of visits) {
    const shots = await loadShots(visit, city);
    for (const [id, brief] of briefsOf(visit)) stored[JSON.stringify(brief)] = shots.get(id) ?? null;
  }
  return stored;
}

/** Points along the route, and along the way from each resting camera to the next. */
function spotsOf({ route, stops, frameAt }: Timeline): Local[] {
  const spaced = (lengthM: number): number[] => {
    const steps = Math.ceil(lengthM / SPOT_SPACING_M) || 1;
    return Array.from({ length: steps + 1 }, (_, step) => step / steps);
  };
  const cameras = [0, ...stops.flatMap(({ arrive, leave }) => [arrive, leave]), 1].map(
    (t) => frameAt(t).camera,
  );
  const flown = cameras.flatMap(({ target: to }, index) => {
    const from = cameras[index - 1]?.target ?? to;
    return spaced(gapM(from, to)).map((t) => ({
      east: lerp(from.east, to.east, t),
      north: lerp(from.north, to.north, t),
    }));
  });
  const walked = spaced(route.lengthM).map((t) => pointAt(route, t * route.lengthM));
  return [...walked, ...flown, ...cameras.map(eyeOf)];
}

/** A tile that no spot comes near enough to refine becomes a leaf. */
function pruned(node: TileNode, spots: Local[]): TileNode {
  if (!node.children) return node;
  const [east, north, , halfWidth, , , , halfDepth] = node.boundingVolume.box;
  const near = spots.filter((spot) => {
    const gaps = [Math.abs(spot.east - east) - halfWidth, Math.abs(spot.north - north) - halfDepth];
    return (
      Math.hypot(...gaps.map((gap) => Math.max(0, gap))) <= node.geometricError * REFINING_REACH + ROAMING_M
    );
  });
  const refines = near.length > 0 || !node.content;
  return { ...node, children: refines ? node.children.map((child) => pruned(child, near)) : undefined };
}

function tilesUnder(node: TileNode): TileNode[] {
  return [node, ...(node.children ?? []).flatMap(tilesUnder)];
}

function extrasOf(glb: Uint8Array, path: string): TileExtras | undefined {
  try {
    const view = new DataView(glb.buffer, glb.byteOffset, glb.length);
    if (view.getUint32(8, true) !== glb.length) throw new RangeError('Cut short');
    return JSON.parse(new TextDecoder().decode(glb.subarray(20, 20 + view.getUint32(12, true)))).extras;
  } catch (cause) {
    throw new StorymapError(`The city's tile ${path} is damaged. Delete the city folder to bake it again.`, {
      cause,
    });
  }
}
