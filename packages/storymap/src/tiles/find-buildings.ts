// Buildings with their outlines, read from the leaves' facts and so without a single tile.
import { readJson } from '../base/files.ts';
import type { Local } from '../geo/types.ts';
import type { BuildingFacts, TileFacts } from './format.ts';
import type { City, TileNode } from './open-city.ts';

const AT_ONCE = 4;
const NEAR_M = 20;

/** Every building of a city; with `near`, at least those around these points. */
export async function readBuildings(
  city: City,
  near?: Local[],
  signal?: AbortSignal,
): Promise<BuildingFacts[]> {
  const leaves = near ? leavesNear(city, near, NEAR_M) : leavesOf(city.root);
  return readLeaves(city, leaves.filter(hasFacts), signal);
}

/** The finest tiles that come within `reachM` of any of the points. */
export function leavesNear({ root }: City, points: Local[], reachM: number): TileNode[] {
  return leavesOf(root).filter((leaf) => gapToLeafM(leaf, points) < reachM);
}

/**
 * The buildings with these ids, looked for outwards from the points `near`.
 *
 * ```ts
 * const [hall] = await findBuildings(city, ['way/230401645'], [city.frame.toLocal(at)]);
 * ```
 */
export async function findBuildings(
  city: City,
  ids: string[],
  near: Local[],
  signal?: AbortSignal,
): Promise<BuildingFacts[]> {
  const leaves = leavesOf(city.root)
    .filter(hasFacts)
    .map((leaf) => ({ leaf, gapM: gapToLeafM(leaf, near) }))
    .sort((a, b) => a.gapM - b.gapM || 0)
    .map(({ leaf }) => leaf);
  const missing = new Set(ids);
  const found: BuildingFacts[] = [];
  for (let first = 0; first < leaves.length && missing.size > 0; first += AT_ONCE) {
    for (const building of await readLeaves(city, leaves.slice(first, first + AT_ONCE), signal)) {
      if (missing.delete(building.id)) found.push(building);
    }
  }
  return found;
}

async function readLeaves(city: City, leaves: TileNode[], signal?: AbortSignal): Promise<BuildingFacts[]> {
  const facts = leaves.map(({ extras }) => readJson<TileFacts>(city.folder, extras!.facts, signal));
  return (await Promise.all(facts)).flatMap(({ buildings }) => buildings);
}

function leavesOf(node: TileNode): TileNode[] {
  return node.children?.flatMap(leavesOf) ?? (node.content ? [node] : []);
}

function hasFacts({ extras }: TileNode): boolean {
  return !!extras?.facts;
}

function gapToLeafM({ boundingVolume: { box } }: TileNode, points: Local[]): number {
  const [east, north, , halfWidthM, , , , halfDepthM] = box;
  return points.reduce(
    (leastM, point) =>
      Math.min(
        leastM,
        Math.max(Math.abs(point.east - east) - halfWidthM, Math.abs(point.north - north) - halfDepthM),
      ),
    Infinity,
  );
}
