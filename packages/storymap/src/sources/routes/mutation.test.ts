import * as v from 'valibot';
import { expect, test } from 'vitest';
import { StreetGraph } from '../../path/graph.ts';
import { routeToStory } from '../../path/import.ts';
import { blankStory, seeded } from '../../path/testing/town.ts';
import { StorySchema } from '../../story/schema.ts';
import { readRoute } from './read-route.ts';
import { CSV, GEOJSON, GPX, KML, LINE, XLSX_PARTS, file, zip } from './testing/samples.ts';

const PIECES = [
  '<',
  '>',
  '/',
  '"',
  ',',
  ';',
  '\n',
  '&',
  '[',
  '}',
  '-',
  '9',
  'e999',
  'null',
  '[]',
  '{}',
  '\0',
  ' ',
];
const graph = new StreetGraph([
  { id: 'way/1', tags: { highway: 'path' }, line: LINE as never, nodes: [1, 2, 3] },
]);

function mutate(text: string, random: () => number) {
  const pick = (count: number) => Math.floor(random() * count);
  const at = pick(text.length);
  const piece = PIECES[pick(PIECES.length)];
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return [
    before,
    before + piece + after,
    before + after.slice(1 + pick(30)),
    before + after.slice(0, pick(80)) + after,
    before + after.replace(/"[^"]*"|\[[^[\]]*\]|[\d.]+/, piece),
  ][pick(5)];
}

function mutateWorkbook(random: () => number) {
  const [path, text] = Object.entries(XLSX_PARTS)[Math.floor(random() * 5)];
  return zip({ ...XLSX_PARTS, [path]: mutate(text, random) });
}

const texts = { GPX, KML, GEOJSON, CSV, prototype: '[[23.48,0,14.52],[22.87,0,14.2],[22.31,0,13.86]]' };

test.each([...Object.keys(texts), 'xlsx'])(
  'damaged %s gives a valid story or a plain refusal',
  async (format) => {
    const random = seeded(11);
    const outcomes = new Set<string>();
    for (let round = 0; round < 150; round++) {
      const content = format === 'xlsx' ? mutateWorkbook(random) : mutate(texts[format], random);
      const route = await readRoute(file(content), { origin: [3.227, 51.209] }).catch((error) => {
        expect(error.name, `round ${round}: ${error.stack}`).toBe('StorymapError');
      });
      outcomes.add(route ? 'read' : 'refused');
      if (!route) continue;
      const { waypoints, chapters } = routeToStory(route, { graph, match: round % 2 === 0 });
      expect(
        v.safeParse(StorySchema, { ...blankStory(), path: { waypoints }, chapters }).issues,
      ).toBeUndefined();
    }
    expect(outcomes.size).toBe(2);
  },
);
