import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import type { LonLat } from '../../geo/types.ts';
import { checkedPosition } from '../tables/positions.ts';
import type { ColumnRole } from '../tables/roles.ts';
import { stopOf, titleOf, type StopFields } from './stop-fields.ts';
import type { ImportAccount, ImportedRoute, RouteStop } from './types.ts';

const MAX_NAMED = 8;

export function isChapter({ title, text, media }: RouteStop): boolean {
  return !!(title || text || media.length);
}

/** A route as a reader gathers it, with what it had to leave. It refuses as soon as a limit is passed. */
export class RouteDraft {
  readonly route: ImportedRoute & { account: ImportAccount };
  /** The roles that the user gave to columns. */
  readonly roles: Record<string, ColumnRole>;
  /** A track's points with their times, for placing photos. They never reach the route. */
  readonly fixes: { at: LonLat; timeMs: number }[] = [];
  /** Why there may be no positions at all. */
  whyEmpty?: StorymapError;
  readonly #faults: StorymapError[] = [];
  readonly #leftOut = new Map<string, Set<string>>();
  readonly #warned = new Map<string, Set<string>>();
  #points = 0;
  #chapters = 0;

  constructor(name: string, roles: Record<string, ColumnRole> = {}) {
    this.roles = roles;
    const account = { taken: [], leftOut: [], columns: [] };
    this.route = { name, lines: [], stops: [], images: new Map(), warnings: [], account };
  }

  /** Nothing for a position that is wrong, or is the 0,0 that devices write when they have none. */
  position(lon: number, lat: number, place?: string): LonLat | undefined {
    if (++this.#points > LIMITS.pathPoints) this.#refuse(LIMITS.pathPoints, 'points', 'path');
    const where = (): string => place ?? `point ${this.#points}`;
    if (lon === 0 && lat === 0)
      return void this.warnOf('a point at 0,0 is no position, and was dropped', where());
    return this.tolerate(() => checkedPosition(lon, lat, () => `${this.route.name}, ${where()}`));
  }

  /** Notes a fault in one row or point, and goes on. */
  tolerate<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof StorymapError)) throw error;
      return void this.#faults.push(error);
    }
  }

  suggestTitle(title: string | undefined): void {
    const tidy = titleOf(title);
    if (tidy) this.route.title ??= tidy;
  }

  addLine(points: (LonLat | undefined)[]): void {
    const line = points.filter((at) => !!at);
    if (line.length > 0) this.route.lines.push(line);
  }

  /** With no position it is an overview, if it has anything to say. */
  addStop(at: LonLat | undefined, fields: StopFields): void {
    const { stop, pages } = stopOf({ ...fields, address: at ? undefined : fields.address });
    for (const page of pages)
      this.warnOf('an address of a page, not of a picture, sound or video, became a link in the text', page);
    if (isChapter(stop) && ++this.#chapters > LIMITS.chapters)
      this.#refuse(LIMITS.chapters, 'chapters', 'story');
    if (at || isChapter(stop) || stop.address) this.route.stops.push({ ...(at && { at }), ...stop });
  }

  warn(message: string): void {
    this.route.warnings.push(`${this.route.name}: ${message}`);
  }

  /** One warning for all the things that the same is true of. */
  warnOf(what: string, thing: string): void {
    note(this.#warned, what, thing);
  }

  /** Something of the file that a story has no place for, under the name of its kind: "columns". */
  leaveOut(kind: string, thing: string): void {
    note(this.#leftOut, kind, thing);
  }

  /** Closes the reading. A file in which most positions are wrong is refused, as the rest may be wrong too. */
  finish(): void {
    const { lines, stops, warnings, account } = this.route;
    const faults = this.#faults.splice(0);
    const placed = lines.reduce((sum, line) => sum + line.length, stops.filter(({ at }) => at).length);
    if (faults.length > placed) throw faults[0];
    warnings.push(
      ...faults.slice(0, MAX_NAMED).map(({ message }) => `${message} That position was left out.`),
    );
    if (faults.length > MAX_NAMED) this.warn(`so were ${faults.length - MAX_NAMED} more.`);
    for (const [what, things] of this.#warned) this.warn(`${what}: ${listed(things, MAX_NAMED)}.`);
    for (const [kind, things] of this.#leftOut) account.leftOut.push(`${kind}: ${listed(things, 40)}`);
    this.#warned.clear();
    this.#leftOut.clear();
  }

  #refuse(limit: number, what: string, whole: string): never {
    throw new StorymapError(
      `${this.route.name} is too large: the limit for a ${whole} is ${limit.toLocaleString('en')} ${what}. Split the file.`,
    );
  }
}

function note(notes: Map<string, Set<string>>, key: string, thing: string): void {
  notes.set(key, (notes.get(key) ?? new Set<string>()).add(thing.slice(0, 100)));
}

function listed(things: Set<string>, most: number): string {
  return (
    [...things].slice(0, most).join(', ') + (things.size > most ? ` and ${things.size - most} more` : '')
  );
}
