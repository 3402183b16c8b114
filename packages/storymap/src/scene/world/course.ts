import { along } from '../../geo/lens.ts';
import type { TileId } from '../../tiles/earth/format.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { EarthLens } from './earth-lens.ts';
import type { Surface } from './surface/surface.ts';

/** Of the views to come, so many are unpacked, and so many painted, before the camera gets to them. */
const UNPACKED_VIEWS = 14;
const PAINTED_VIEWS = 3;
/** The camera is on course if one of the first views is this close, in zooms and in pans by its distance. */
const MAX_OFF_COURSE = 0.7;
const SEARCHED_VIEWS = 16;

interface Ahead {
  /** The index of the view that the camera is at. */
  here: number;
  unpacked: TileId[];
  painted: TileId[];
}

/** The views that a story's camera will come to, in order, and the tiles for them. */
export class Course {
  readonly #views: { lens: EarthLens; read: TileId[]; painted?: TileId[] }[];
  readonly #surface: Surface;
  #last?: Ahead;

  constructor(lenses: EarthLens[], surface: Surface) {
    this.#surface = surface;
    this.#views = lenses.map((lens) => ({
      lens,
      read: surface.tilesAhead(lens, Math.min(lens.pose.target.up, 4000)),
    }));
  }

  /** Those to fetch. */
  get tiles(): TileId[] {
    return this.#views.flatMap(({ read }) => read);
  }

  /** What to have ready next. Nothing while the camera is somewhere else, as after a jump. */
  after({ pose, target }: EarthLens): Ahead | undefined {
    const gaps = this.#views
      .slice(0, SEARCHED_VIEWS)
      .map(
        ({ lens }) =>
          Math.abs(Math.log(lens.pose.distanceM / pose.distanceM)) +
          lengthOf(along(lens.target, target, -1)) / pose.distanceM,
      );
    const least = Math.min(...gaps);
    if (least > MAX_OFF_COURSE) return undefined;
    const here = gaps.lastIndexOf(least);
    const next = this.#views.slice(here);
    if (this.#last?.here === here) return this.#last;
    return (this.#last = {
      here,
      unpacked: next.slice(0, UNPACKED_VIEWS).flatMap(({ read }) => read),
      painted: next
        .slice(0, PAINTED_VIEWS)
        .flatMap((view) => (view.painted ??= this.#surface.tilesPainted(view.lens))),
    });
  }
}
