export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function lerp(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** 0 up to `from`, 1 from `to`, and level at both. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp((value - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

/** The last index below `count` whose key is at most `value`, or 0. Keys must not fall. */
export function floorIndex(count: number, keyAt: (index: number) => number, value: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Maps a value through pairs from two lists, of which the first must not fall. */
export function interpolate(from: number[], to: number[], value: number): number {
  const index = floorIndex(from.length - 1, (each) => from[each], value);
  const share = (value - from[index]) / (from[index + 1] - from[index] || 1);
  return lerp(to[index], to[index + 1], clamp(share, 0, 1));
}
