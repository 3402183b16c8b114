import { clamp } from '../../base/maths.ts';

const SLOW_MS = 36;
const BRISK_MS = 19;
const SCALES = [1, 0.8, 0.64, 0.5, 0.4];

/** Finds the share of the full resolution at which frames in motion keep up. */
export class MotionResolution {
  #step = 0;
  #slow = 0;
  #brisk = 0;
  /** Brisk frames needed to try a finer step. It doubles with each retreat, so that steps settle. */
  #patience = 30;

  get scale(): number {
    return SCALES[this.#step];
  }

  /** Takes the time from one drawn frame to the browser's next. */
  record(frameMs: number): void {
    // One slow frame may be a tile's upload, and says nothing of the rest.
    this.#slow = frameMs > SLOW_MS ? this.#slow + 1 : 0;
    this.#brisk = frameMs < BRISK_MS ? this.#brisk + 1 : 0;
    if (this.#slow >= 3) {
      this.#move(frameMs > SLOW_MS * 3 ? 2 : 1);
      this.#patience = Math.min(this.#patience * 2, 1000);
    } else if (this.#brisk >= this.#patience) this.#move(-1);
  }

  #move(steps: number): void {
    this.#step = clamp(this.#step + steps, 0, SCALES.length - 1);
    this.#slow = this.#brisk = 0;
  }
}
