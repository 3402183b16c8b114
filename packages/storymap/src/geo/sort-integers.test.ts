import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortIntegers } from './sort-integers.ts';

test('sorts short and long lists by value', () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 60, size: 'max' }), (values) => {
      expect(sortIntegers([...values])).toEqual(values.toSorted((a, b) => a - b));
    }),
  );
});
