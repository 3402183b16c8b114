/**
 * One window to each bay and storey. Its half width and half height, and how far it is lifted, are shares
 * of that cell. `arch` narrows its top, `depth` darkens it, and `lit` is 0 where no lamp burns at night.
 */
type Windows = [
  bayM: number,
  storeyM: number,
  halfWidth: number,
  halfHeight: number,
  lift: number,
  arch: number,
  depth: number,
  lit: number,
];

/** In the order of `WALL_STYLES`, and then the wider panes of high-rises. */
export const WINDOWS: Windows[] = [
  [3.1, 3.5, 0.22, 0.24, 0, 0, 1, 1],
  [2.8, 3, 0.17, 0.23, 0.03, 0, 1.45, 1],
  [5, 15, 0.16, 0.29, 0.07, 0.3, 2.1, 0],
  [5, 5.5, 0.08, 0.16, 0.1, 0.5, 2.4, 0],
  [4, 10, 0.11, 0.17, 0.17, 0.35, 2.3, 0],
  [5, 9, 0.4, 0.09, 0.24, 0, 1.2, 0.3],
  [3.1, 3.5, 0, 0, 0, 0, 0, 0],
  [3.1, 3.5, 0.29, 0.24, 0, 0, 1, 1],
  [3.1, 3.5, 0.36, 0.24, 0, 0, 1, 1],
  [3.1, 3.5, 0.43, 0.24, 0, 0, 1, 1],
];
export const FIRST_HIGH_RISE = 7;

/** A wall's height to the eaves is kept in a byte, as this many steps for each doubling. */
export const EAVES_STEPS = 16;
