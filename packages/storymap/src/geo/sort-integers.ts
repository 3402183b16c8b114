const FEW = 24;

/** Sorts 32-bit integers in place, ascending. Several times quicker than `sort` with a comparator, which calls back for each pair. */
export function sortIntegers(values: number[]): number[] {
  if (values.length > FEW) {
    const sorted = new Int32Array(values).sort();
    for (let i = 0; i < values.length; i++) values[i] = sorted[i];
    return values;
  }
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return values;
}
