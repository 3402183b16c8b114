/** Starts and ends at rest, and keeps a steady speed between the first `ramp` and the last `endRamp` of 0 to 1. */
export function cruise(t: number, ramp: number, endRamp = ramp): number {
  const speed = 1 / (1 - (ramp + endRamp) / 2);
  if (t < ramp) return (speed * t * t) / (2 * ramp);
  if (t > 1 - endRamp) return 1 - (speed * (1 - t) ** 2) / (2 * endRamp);
  return speed * (t - ramp / 2);
}

/** A Gaussian blur that keeps both end values, and straight runs straight. */
export function blur(values: number[], sigma: number): number[] {
  const last = values.length - 1;
  const reach = Math.min(last, Math.ceil(sigma * 3));
  const mirrored = (i: number): number =>
    i < 0 ? 2 * values[0] - values[-i] : i > last ? 2 * values[last] - values[2 * last - i] : values[i];
  const weights = Array.from({ length: 2 * reach + 1 }, (_, k) =>
    Math.exp(-0.5 * ((k - reach) / sigma) ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return values.map(
    (_, i) => weights.reduce((sum, weight, k) => sum + weight * mirrored(i + k - reach), 0) / total,
  );
}

/** A Catmull-Rom curve through values spaced evenly over 0 to 1. */
export function spline(values: number[], t: number): number {
  const last = values.length - 1;
  const i = Math.min(last - 1, Math.floor(t * last));
  const u = t * last - i;
  const [b, c] = [values[i], values[i + 1]];
  const a = values[i - 1] ?? 2 * b - c;
  const d = values[i + 2] ?? 2 * c - b;
  return b + 0.5 * u * (c - a + u * (2 * a - 5 * b + 4 * c - d + u * (3 * (b - c) + d - a)));
}
