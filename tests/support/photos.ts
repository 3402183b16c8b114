import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPO } from './paths.ts';

const PLAIN = readFileSync(join(REPO, 'tests/fixtures/imports/gate.jpg'));

/** A small JPEG whose Exif has a time such as "2024:05:01 10:00:00", and a zone and a position if given. */
export function photo({ time, zone, at }: { time: string; zone?: string; at?: number[] }) {
  const words = (size: 2 | 4, ...values: number[]) =>
    Buffer.from(values.map((value) => value.toString(16).padStart(size * 2, '0')).join(''), 'hex');
  const text = (tag: number, value: string) => ({
    tag,
    type: 2,
    count: value.length + 1,
    data: Buffer.from(`${value}\0`),
  });
  const degrees = (tag: number, value: number) => ({
    tag,
    type: 5,
    count: 3,
    data: words(4, Math.round(Math.abs(value) * 1e6), 1e6, 0, 1, 0, 1),
  });
  function directory(start: number, entries: ReturnType<typeof text>[]) {
    let end = start + 6 + entries.length * 12;
    const rows = entries.flatMap(({ tag, type, count, data }) => [
      words(2, tag, type),
      words(4, count),
      data.length > 4 ? words(4, (end += data.length) - data.length) : Buffer.concat([data], 4),
    ]);
    return Buffer.concat(
      [
        words(2, entries.length),
        ...rows,
        words(4, 0),
        ...entries.flatMap(({ data }) => (data.length > 4 ? [data] : [])),
      ],
      200,
    );
  }
  const pointer = (tag: number, offset: number) => ({ tag, type: 4, count: 1, data: words(4, offset) });
  const exif = Buffer.concat([
    Buffer.from('Exif\0\0MM\0*\0\0\0\x08'),
    directory(8, [pointer(0x8769, 208), ...(at ? [pointer(0x8825, 408)] : [])]),
    directory(208, [text(0x9003, time), ...(zone ? [text(0x9011, zone)] : [])]),
    directory(
      408,
      at
        ? [
            text(1, at[1] < 0 ? 'S' : 'N'),
            degrees(2, at[1]),
            text(3, at[0] < 0 ? 'W' : 'E'),
            degrees(4, at[0]),
          ]
        : [],
    ),
  ]);
  return Buffer.concat([words(2, 0xffd8, 0xffe1, exif.length + 2), exif, PLAIN.subarray(2)]);
}
