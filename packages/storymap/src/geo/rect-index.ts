import Flatbush from 'flatbush';
import { sortIntegers } from './sort-integers.ts';
import type { Rect } from './types.ts';

/** Finds items by their boxes. Unlike a bare Flatbush it may be empty, and it answers in the items' order. */
export class RectIndex<Item> {
  readonly items: readonly Item[];
  readonly #tree?: Flatbush;

  constructor(items: readonly Item[], rectOfItem: (item: Item) => Rect) {
    this.items = items;
    if (items.length === 0) return;
    this.#tree = new Flatbush(items.length);
    for (const item of items) {
      const rect = rectOfItem(item);
      this.#tree.add(rect.minEast, rect.minNorth, rect.maxEast, rect.maxNorth);
    }
    this.#tree.finish();
  }

  within(rect: Rect): Item[] {
    const found = this.#tree?.search(rect.minEast, rect.minNorth, rect.maxEast, rect.maxNorth) ?? [];
    return sortIntegers(found).map((index) => this.items[index]);
  }

  /** Whether any item near a point passes a test. Cheaper than `near`, for it makes no list. */
  someNear(east: number, north: number, reachM: number, passes: (item: Item) => boolean): boolean {
    const items = this.items;
    return (
      this.#tree?.collides(east - reachM, north - reachM, east + reachM, north + reachM, (index) =>
        passes(items[index]),
      ) ?? false
    );
  }

  near(east: number, north: number, reachM = 0): Item[] {
    return this.within({
      minEast: east - reachM,
      minNorth: north - reachM,
      maxEast: east + reachM,
      maxNorth: north + reachM,
    });
  }
}
