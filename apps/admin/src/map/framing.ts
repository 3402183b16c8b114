import { FIELD_OF_VIEW_DEG, type CameraPose, type CityView, type Route } from 'storymap/view';

export const TILTED_DEG = 32;
/** Near enough to tell one street from the next. */
const DRAWING_DISTANCE_M = 1600;
const NEAREST_M = 450;

/** A view, facing north, of the whole route, or of the middle of the city if there is none yet. */
export function framePath(view: CityView, { points }: Route): CameraPose {
  const { extent, minUpM } = view.city.index;
  const span = (axis: number): [number, number] => {
    let [least, most] = [Infinity, -Infinity];
    for (let i = axis; i < points.length; i += 3)
      [least, most] = [Math.min(least, points[i]), Math.max(most, points[i])];
    return [least, most];
  };
  const [[west, east], [south, north], [low]] =
    points.length > 0
      ? [span(0), span(1), span(2)]
      : [[extent.minEast, extent.maxEast], [extent.minNorth, extent.maxNorth], [minUpM]];

  const { width, height } = view.canvas.getBoundingClientRect();
  const shorterPx = Math.min(width, height);
  const acrossM = Math.max(((east - west) * shorterPx) / width, ((north - south) * shorterPx) / height) || 0;
  const fittingM = acrossM / 2 / Math.tan((FIELD_OF_VIEW_DEG * Math.PI) / 360);
  const distanceM = points.length > 0 ? 1.4 * fittingM : Math.min(0.85 * fittingM, DRAWING_DISTANCE_M);
  return {
    target: { east: (west + east) / 2, north: (south + north) / 2, up: low },
    headingDeg: 0,
    pitchDeg: TILTED_DEG,
    distanceM: Math.max(NEAREST_M, distanceM),
  };
}
