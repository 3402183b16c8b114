import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonWriter } from './json-write.ts';

function written(write: (json: JsonWriter) => void) {
  const json = new JsonWriter();
  write(json);
  return new TextDecoder().decode(json.take());
}

test('values come out as JSON.stringify has them', () => {
  const values = fc.oneof(fc.string(), fc.string16bits(), fc.fullUnicodeString(), fc.jsonValue());
  fc.assert(
    fc.property(values, (value) => {
      expect(written((json) => json.value(value))).toBe(JSON.stringify(value));
    }),
    { examples: [['Straße'], ['نهر'], ['say "hi"\\'], ['\ud800'], ['ä'.repeat(100_000)]] },
  );
});

test('so do records', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.string()), (record) => {
      expect(written((json) => json.record(record))).toBe(JSON.stringify(record));
    }),
  );
});

test('rounded numbers read back as the nearest step', () => {
  const numbers = fc.oneof(
    fc.double({ min: -200, max: 200, noNaN: true }),
    fc.integer(),
    fc.maxSafeInteger(),
  );
  fc.assert(
    fc.property(numbers, fc.constantFrom(1, 10, 100, 1e6, 1e7), (value, steps) => {
      expect(JSON.parse(written((json) => json.rounded(value, steps)))).toBe(
        Math.round(value * steps) / steps + 0,
      );
    }),
  );
});

test('rounded numbers have no needless sign or zeros', () => {
  const values = [0, -0.001, 0.05, -0.5, 10, 100.1, 9.999, NaN];
  expect(written((json) => json.roundedList(values, 100))).toBe('[0,0,0.05,-0.5,10,100.1,10,null]');
});

test('what was taken is not overwritten by what follows', () => {
  const json = new JsonWriter();
  json.value('first');
  const first = json.take();
  json.syntax('[');
  json.bytes(first);
  json.syntax(']');
  expect([first, json.take()].map((bytes) => new TextDecoder().decode(bytes))).toEqual([
    '"first"',
    '["first"]',
  ]);
});
