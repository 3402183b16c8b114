/** Computes each key's value when it is first asked for, and only then. */
export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => results.get(key) ?? results.set(key, compute(key)).get(key)!;
}
