import type { Local } from '../../../geo/types.ts';
import type { Relief } from '../../../tiles/format.ts';
import type { City } from '../../../tiles/open-city.ts';
import { loadRelief } from '../../../tiles/relief.ts';

/** A city's heights, of which each chunk is fetched when it is first asked for. */
export class CityGround {
  /** How many chunks are on their way. */
  pending = 0;
  readonly #city: City;
  readonly #signal: AbortSignal;
  readonly #onChange: () => void;
  readonly #chunks = new Map<number, Relief | undefined>();

  constructor(city: City, signal: AbortSignal, onChange: () => void) {
    this.#city = city;
    this.#signal = signal;
    this.#onChange = onChange;
  }

  /** Nothing outside the city, or until it is known. What heads along a bridge lies on its deck. */
  heightM(point: Local, headingDeg?: number): number | undefined {
    const { east, north } = point;
    const { extent, terrain } = this.#city.index;
    if (east < extent.minEast || east > extent.maxEast || north < extent.minNorth || north > extent.maxNorth)
      return undefined;
    if (headingDeg === undefined) return terrain ? this.#chunkAt(point)?.groundM(east, north) : 0;
    return this.#chunkAt(point)?.pathM(east, north, headingDeg);
  }

  #chunkAt({ east, north }: Local): Relief | undefined {
    const { extent, relief } = this.#city.index;
    const key =
      Math.floor((north - extent.minNorth) / relief.chunkM) * 1e4 +
      Math.floor((east - extent.minEast) / relief.chunkM);
    if (!this.#chunks.has(key)) {
      this.#chunks.set(key, undefined);
      this.pending++;
      const spot = { minEast: east, maxEast: east, minNorth: north, maxNorth: north };
      // Without the chunk, the region's ground serves.
      void loadRelief(this.#city, [spot], this.#signal)
        .catch(() => undefined)
        .then((chunk) => {
          this.#chunks.set(key, chunk);
          if (!--this.pending) this.#onChange();
        });
    }
    return this.#chunks.get(key);
  }
}
