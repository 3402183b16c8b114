// Where an overview's numbered stops and their names go, on the 3D map and on flat maps alike.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its top left corner. */
export type Box = Point & Size;

export interface StopToPlace {
  /** Absent: out of sight. */
  at?: Point;
  /** Absent: it has no name. */
  name?: Size;
  /** Its city on a journey. Even two stops share a badge if they share that. */
  city?: string;
}

export interface PlacedStop {
  /** The indices of the stops that it stands for. They differ for a crowd that shares one badge. */
  first: number;
  last: number;
  badge: Box;
  /** Absent where there is no room for it. */
  name?: Box;
}

export const BADGE_PX = 24;
const DIGIT_PX = 8;
const GAP_PX = 3;
/** Up to this many stops on one spot stand side by side. */
const MAX_SIDE_BY_SIDE = 3;
const MAX_BADGES = 80;

/** Places badges and names within `room`, clear of one another, and the names off `line` where they can be. */
export function layOutStops(stops: readonly StopToPlace[], room: Box, line: readonly Point[]): PlacedStop[] {
  const taken: Box[] = [];
  const isFree = (box: Box, own?: Box): boolean =>
    !taken.some((other) => other !== own && overlap(box, other, GAP_PX));
  const placed: PlacedStop[] = [];
  const runs = runsOf(stops).filter(([first]) =>
    overlap({ ...stops[first].at!, width: 0, height: 0 }, room, 0),
  );
  const every = Math.ceil(runs.length / MAX_BADGES);
  for (const [first, last] of runs.filter((_, i) => i % every === 0)) {
    const digits = `${first + 1}${last > first ? `–${last + 1}` : ''}`.length;
    const size = { width: Math.max(BADGE_PX, (digits + 1) * DIGIT_PX), height: BADGE_PX };
    const badge = nudges(stops[first].at!, size).find((box) => isFree(box));
    if (!badge) continue;
    placed.push({ first, last, badge });
    taken.push(badge);
  }
  const spotsFor = ({ first, badge }: PlacedStop): Box[] => {
    const size = stops[first].name;
    return (size ? besides(badge, size) : []).filter((box) => holds(room, box) && isFree(box, badge));
  };
  // Those with the least choice choose first.
  const turns = placed.map((stop) => ({ stop, choice: spotsFor(stop).length }));
  for (const { stop } of turns.sort((a, b) => a.choice - b.choice)) {
    const hides = (box: Box): number =>
      line.filter((at) => overlap({ ...at, width: 0, height: 0 }, box, 2)).length;
    // A name that also touches another badge could be taken for that one's.
    const confuses = (box: Box): number => placed.filter(({ badge }) => overlap(box, badge, 10)).length;
    const [name] = spotsFor(stop)
      .map((box) => ({ box, cost: hides(box) + 4 * confuses(box) }))
      .sort((a, b) => a.cost - b.cost);
    if (name) taken.push((stop.name = name.box));
  }
  return placed;
}

export function overlap(a: Box, b: Box, gap: number): boolean {
  return (
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap
  );
}

/** The first and last index of each stop in sight, or of each crowd of stops that follow one another. */
function runsOf(stops: readonly StopToPlace[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (let first = 0; first < stops.length; first++) {
    const { at, city } = stops[first];
    if (!at) continue;
    const isNear = (other?: Point): boolean =>
      !!other && Math.hypot(other.x - at.x, other.y - at.y) < BADGE_PX * 1.5;
    let last = first;
    while (isNear(stops[last + 1]?.at)) last++;
    if (last - first < MAX_SIDE_BY_SIDE) {
      const end = last;
      for (last = first; last < end && city && stops[last + 1].city === city;) last++;
    }
    runs.push([first, last]);
    first = last;
  }
  return runs;
}

/** On the spot, and then ever further around it. */
function nudges({ x, y }: Point, { width, height }: Size): Box[] {
  return Array.from({ length: 81 }, (_, step) => {
    const [awayPx, angle] = [Math.ceil(step / 8) * 5, (step * Math.PI) / 4];
    return {
      x: x - width / 2 + awayPx * Math.cos(angle),
      y: y - height / 2 + awayPx * Math.sin(angle),
      width,
      height,
    };
  });
}

/** Touching its badge, as it touches no other: right, left, above and below, and then above and below but running to one side. */
function besides(badge: Box, size: Size): Box[] {
  const [middleX, middleY] = [
    badge.x + (badge.width - size.width) / 2,
    badge.y + (badge.height - size.height) / 2,
  ];
  const rows = [badge.y - size.height, badge.y + badge.height];
  return [
    { x: badge.x + badge.width, y: middleY },
    { x: badge.x - size.width, y: middleY },
    ...[middleX, badge.x, badge.x + badge.width - size.width].flatMap((x) => rows.map((y) => ({ x, y }))),
  ].map((corner) => ({ ...corner, ...size }));
}

function holds(room: Box, { x, y, width, height }: Box): boolean {
  return x >= room.x && y >= room.y && x + width <= room.x + room.width && y + height <= room.y + room.height;
}
