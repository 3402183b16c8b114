type Values = Uint8Array | Uint32Array | Float32Array | Float64Array;

/** The same values in an array of twice the length. */
export function doubled<T extends Values>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(values.length * 2);
  larger.set(values);
  return larger;
}
