// The straight skeleton: the lines that corners trace while every wall moves inwards at one speed.
// Buildings are full of right angles and equal widths, at which several events coincide. The corners
// are therefore shaken by a fraction of a millimetre, so that events come one at a time.
import { addVertex, type Sheet } from './surface.ts';

const SHAKE_M = 4e-4;
const EPSILON_M = 1e-9;

interface Wall {
  /** The inward normal, and the wall's distance from the origin along it. */
  east: number;
  north: number;
  offsetM: number;
  /** Its face, as the next vertex after each vertex, anticlockwise. */
  links: Map<number, number>;
}

/** A corner of the shrinking outline. At time t it is at (east, north) + (t - bornAt) * speed. */
interface Corner {
  vertex: number;
  east: number;
  north: number;
  bornAt: number;
  eastSpeed: number;
  northSpeed: number;
  before: Wall;
  after: Wall;
  previous: Corner;
  next: Corner;
}

/** `corner` meets the next one, or runs into the wall that starts at `hit`. */
interface Event {
  time: number;
  corner: Corner;
  hit?: Corner;
}

/**
 * Adds the skeleton's vertices to a sheet, valued by their distance from the walls, and returns the
 * face of each wall, starting with that wall's two corners. The caller checks the result.
 */
export function skeletonFaces(sheet: Sheet, seed: number): number[][] | undefined {
  const originEast = sheet.east[0];
  const originNorth = sheet.north[0];
  const east = sheet.east.map((value, i) => value - originEast + shakeM(i * 2, seed));
  const north = sheet.north.map((value, i) => value - originNorth + shakeM(i * 2 + 1, seed));
  const walls = sheet.rims.map(([from, to]): Wall => {
    const lengthM = Math.hypot(east[to] - east[from], north[to] - north[from]);
    const normal = { east: (north[from] - north[to]) / lengthM, north: (east[to] - east[from]) / lengthM };
    return {
      east: normal.east,
      north: normal.north,
      offsetM: normal.east * east[from] + normal.north * north[from],
      links: new Map([[from, to]]),
    };
  });
  const live = new Set<Corner>();
  const first: Corner[] = [];
  sheet.rims.forEach(([from, to]) => (first[to] = start(to, east[to], north[to], 0, walls[from], walls[to])));
  sheet.rims.forEach(([from, to]) => join(first[from], first[to]));

  function start(
    vertex: number,
    atEast: number,
    atNorth: number,
    bornAt: number,
    before: Wall,
    after: Wall,
  ): Corner {
    const sumEast = before.east + after.east;
    const sumNorth = before.north + after.north;
    const scale = 2 / (sumEast * sumEast + sumNorth * sumNorth);
    const corner = {
      vertex,
      east: atEast,
      north: atNorth,
      bornAt,
      eastSpeed: sumEast * scale,
      northSpeed: sumNorth * scale,
      before,
      after,
    } as Corner;
    live.add(corner);
    return corner;
  }

  function end(corner: Corner, vertex: number): void {
    corner.before.links.set(corner.vertex, vertex);
    corner.after.links.set(vertex, corner.vertex);
    live.delete(corner);
  }

  function insert(previous: Corner, next: Corner, vertex: number, at: number[], time: number): void {
    // Two walls alone enclose nothing: they have met in a ridge.
    if (previous === next) return end(next, vertex);
    const corner = start(vertex, at[0], at[1], time, previous.after, next.before);
    join(previous, corner);
    join(corner, next);
  }

  for (let now = 0, steps = 0; live.size > 0; steps++) {
    const event = nextEvent(live, now);
    if (!event || steps > walls.length * 4) return undefined;
    const { corner, hit, time } = event;
    const { previous, next } = corner;
    const slower = hit || speedSq(corner) < speedSq(next) ? corner : next;
    const at = [eastAt(slower, time), northAt(slower, time)];
    const vertex = addVertex(sheet, at[0] + originEast, at[1] + originNorth, time);
    now = time;
    end(corner, vertex);
    if (hit) {
      const beyond = hit.next;
      insert(previous, beyond, vertex, at, time);
      insert(hit, next, vertex, at, time);
    } else {
      end(next, vertex);
      insert(previous, next.next, vertex, at, time);
    }
  }
  const faces = walls.map(({ links }, wall) => traceFace(links, wall));
  return faces.every((face) => face !== undefined) ? faces : undefined;
}

function nextEvent(live: Set<Corner>, now: number): Event | undefined {
  let first: Event | undefined;
  const isFirst = (time: number): boolean => time > now - EPSILON_M && time < (first?.time ?? Infinity);
  for (const corner of live) {
    const { before, after, next } = corner;
    const closing =
      (corner.eastSpeed - next.eastSpeed) * after.north - (corner.northSpeed - next.northSpeed) * after.east;
    const time = now + Math.max(0, alongM(after, next, now) - alongM(after, corner, now)) / closing;
    if (closing > 0 && isFirst(time)) first = { time, corner };

    const reflex = before.east * after.north - before.north * after.east < 0;
    if (!reflex) continue;
    for (const hit of live) {
      const wall = hit.after;
      const approach = 1 - corner.eastSpeed * wall.east - corner.northSpeed * wall.north;
      if (approach <= 0 || wall === before || wall === after) continue;
      const gapM = eastAt(corner, now) * wall.east + northAt(corner, now) * wall.north - wall.offsetM - now;
      const hitTime = now + gapM / approach;
      if (!isFirst(hitTime) || hitTime < corner.bornAt + EPSILON_M) continue;
      const atM = alongM(wall, corner, hitTime);
      if (atM > alongM(wall, hit, hitTime) + EPSILON_M && atM < alongM(wall, hit.next, hitTime) - EPSILON_M) {
        first = { time: hitTime, corner, hit };
      }
    }
  }
  return first;
}

function traceFace(links: Map<number, number>, start: number): number[] | undefined {
  const face = [start];
  for (let vertex = links.get(start); vertex !== start; vertex = links.get(vertex)) {
    if (vertex === undefined || face.push(vertex) > links.size) return undefined;
  }
  return face;
}

function join(corner: Corner, next: Corner): void {
  corner.next = next;
  next.previous = corner;
}

function eastAt(corner: Corner, time: number): number {
  return corner.east + (time - corner.bornAt) * corner.eastSpeed;
}

function northAt(corner: Corner, time: number): number {
  return corner.north + (time - corner.bornAt) * corner.northSpeed;
}

function alongM(wall: Wall, corner: Corner, time: number): number {
  return eastAt(corner, time) * wall.north - northAt(corner, time) * wall.east;
}

function speedSq({ eastSpeed, northSpeed }: Corner): number {
  return eastSpeed * eastSpeed + northSpeed * northSpeed;
}

function shakeM(index: number, seed: number): number {
  const mixed = Math.imul(index + 1 + seed * 7919, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 32) * SHAKE_M;
}
