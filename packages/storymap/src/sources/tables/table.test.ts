import { expect, test } from 'vitest';
import { file } from '../routes/testing/samples.ts';
import { numbersIn } from './numbers.ts';
import { findColumn, readTable } from './table.ts';

const numbers = async (text: string) => numbersIn(await readTable(file(text)), 1);

test('the header is found under a title and notes', async () => {
  const table = await readTable(
    file('Buildings\nExported;2024\n\n OSM Id ;Year;Use\nway/1;1890;"shop; flat"\n\nway/2;1920\n'),
  );
  expect(table).toMatchObject({
    columns: ['OSM Id', 'Year', 'Use'],
    rows: [
      ['way/1', '1890', 'shop; flat'],
      ['way/2', '1920', ''],
    ],
    rowNumbers: [5, 7],
  });
  expect(findColumn(table, ['id', 'osm_id'])).toBe(0);
});

test('a column of row numbers may have no heading', async () => {
  expect((await readTable(file(',id,v\n0,a,1\n1,b,2'))).columns).toEqual(['Column 1', 'id', 'v']);
});

test.each([
  ['id,v\na,1.5\nb,\nc,n/a\nd,-2e3', [1.5, undefined, undefined, -2000]],
  ['id;v\na;1,5\nb;1.234,5\nc;2.000', [1.5, 1234.5, 2000]],
  ['id,v\na,"1,234"\nb,"12,345"', [1234, 12_345]],
  ['id;v\na;1 234 €\nb;−5', [1234, -5]],
  ['id;v;w\na;1.234;0,5', [1234]],
  ['id\tv\na\t0,125', [0.125]],
  ['id;v\na;1,5\nb;2.5', [1.5, 2.5]],
])('numbers in %j', async (text, values) => expect(await numbers(text)).toEqual({ values }));

test('an ambiguous number comes with a doubt, and text is no number', async () => {
  expect((await numbers('id;v\na;1.234'))!.doubt).toMatch(/"1.234" under "v"/);
  expect(await numbers('id,v\na,12\nb,12a')).toBeUndefined();
  expect(await numbers('id,v\na,1.2.2024')).toBeUndefined();
});
