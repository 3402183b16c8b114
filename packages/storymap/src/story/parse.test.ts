import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { StorymapError } from '../base/errors.ts';
import { newStory, serializeStory } from './create.ts';
import { storyJsonSchema } from './json-schema.ts';
import { MIGRATIONS, migrate } from './migrate.ts';
import { parseStory } from './parse.ts';
import { STORY_VERSION } from './schema.ts';
import { validateStory } from './validate.ts';

const TEXT = `{
  "version": 1,
  "title": "Café – 5 €",
  "path": {
    "waypoints": [
      { "id": "a", "at": [3.22, 51.2] },
      { "id": "b", "at": [3.23, 51.21], "by": "foot", "leg": [[3.22, 51.2], [3.23, 51.21]] }
    ]
  },
  "chapters": [
    {
      "id": "one",
      "waypoint": "b",
      "media": [{ "type": "image", "src": "media/a.jpg" }],
      "camera": { "pitch": 55, "fit": true }
    }
  ],
  "layers": [{ "id": "l", "type": "buildings", "rules": [{ "color": "#abc", "where": [{ "property": "height", "min": 7 }] }] }]
}`;
const STORY = parseStory(TEXT);

describe('as people save it', () => {
  const windows1252 = Buffer.from(TEXT.replace('–', '\x96').replace('€', '\x80'), 'latin1');
  it.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ['Windows-1252', windows1252],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['numbers as strings', TEXT.replace(/(?<=(: |\[|\d, ))([\d.]+|true)/g, '"$2"')],
    ['a choice in another case', TEXT.replace('"foot"', '" Foot"').replace('"buildings"', '"Buildings"')],
    ['decimal commas', TEXT.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
    ['null for an absent field', TEXT.replace('"id": "one",', '"id": "one", "description": null,')],
  ])('%s', (_, file) => expect(parseStory(file)).toEqual(STORY));

  it('leaves a numeral alone where text is expected, and the given object unchanged', () => {
    const given = { version: '1', title: '1984', chapters: [{ id: 7 }] };
    expect(validateStory(given)).toMatchObject({ version: 1, title: '1984', chapters: [{ id: '7' }] });
    expect(given).toEqual({ version: '1', title: '1984', chapters: [{ id: 7 }] });
  });
});

describe('mistakes', () => {
  it.each([
    [
      '"pitch": 55',
      '"pitch": "steep"',
      'line 15, chapters[0].camera.pitch: expected a number, found "steep".',
    ],
    ['"pitch": 55', '"pitch": 120', 'line 15, chapters[0].camera.pitch: expected at most 89, found 120.'],
    ['[3.23, 51.21]] }', '[3.23, "north"]] }', 'line 7, path.waypoints[1].leg[1][1]: expected a number'],
    ['"foot"', '"boat"', 'line 7, path.waypoints[1].by: expected "foot" or "bike" or "car" or'],
    ['"at": [3.22, 51.2]', '"at": "here"', 'line 6, path.waypoints[0].at: expected a list of coordinates'],
    ['"at": [3.22, 51.2]', '"at": [51.2, 139.7]', 'line 6, path.waypoints[0].at[1]: expected at most 90'],
    [
      '"at": [3.22, 51.2]',
      '"at": [3.22]',
      'line 6, path.waypoints[0].at[1]: expected a number, found nothing.',
    ],
    [', "src": "media/a.jpg"', '', 'line 14, chapters[0].media[0].src: this field is required.'],
    ['"version": 1,', '', 'line 1, version: this field is required.'],
    ['"version": 1,', '"version": 1, "theme": "pink",', 'line 2, theme: expected "day" or "dusk"'],
    ['"version": 1,', '"version": 1, "theme": { "base": "pink" },', 'line 2, theme.base: expected "day"'],
    ['"#abc"', '"red"', 'line 18, layers[0].rules[0].color: expected a colour such as #d1495b, found "red".'],
    ['"buildings"', '"heat"', 'line 18, layers[0].type: expected "buildings" or "overlay"'],
    ['"id": "b"', '"id": "a"', 'line 7, path.waypoints[1].id: expected an id of its own, found "a" a second'],
    ['"waypoint": "b"', '"waypoint": "c"', 'line 13, chapters[0].waypoint: expected the id of a waypoint'],
    ['"id": "one",', '"id": "one"', 'line 13: expected a comma before this.'],
    ['"fit": true', '"fit": true,', 'line 15: expected a field’s name in double quotes.'],
    ['"id": "one",', '"id": "one", // first', 'line 12: JSON has no comments.'],
    ['"one"', '“one”', 'line 12: expected a number, true, false, or text in straight double quotes.'],
  ])('%s as %s', (from, to, message) => {
    for (const text of [TEXT, TEXT.replaceAll('\n', '\r\n')]) {
      expect(() => parseStory(text.replace(from, to))).toThrow(`story.json, ${message}`);
    }
  });

  it.each([
    [' \n', 'story.json is empty.'],
    ['<!doctype html>', 'story.json is not a story'],
    [`// Draft\n${TEXT}`, 'line 1: JSON has no comments.'],
    ['[]', 'expected a story object, found a list.'],
    [TEXT.slice(0, -2), 'Is the file cut short?'],
    ['{ "version": 2, "chapters": "of another shape" }', 'version 2, made by a newer Storymap'],
    [`{ "version": 1, "more": ${'['.repeat(100_000)}${']'.repeat(100_000)} }`, 'nested too deeply'],
  ])('file %#', (text, message) => expect(() => parseStory(text)).toThrow(message));

  it('holds a story to its limits, and no tighter', () => {
    const chapters = (length) => Array.from({ length }, (_, i) => ({ id: `c${i}` }));
    expect(newStory({ chapters: chapters(2000) }).chapters).toHaveLength(2000);
    expect(() => newStory({ chapters: chapters(2001) })).toThrow('2,001 chapters, and the limit is 2,000');
    expect(() => parseStory(new Uint8Array(64_000_001))).toThrow('the limit is 64 MB');
    const at = [0, 0];
    const waypoints = [
      { id: 'a', at },
      { id: 'b', at, leg: Array(500_001).fill(at) },
    ];
    expect(() => newStory({ path: { waypoints } })).toThrow('500,001 path points, and the limit is 500,000');
  });

  it('answers any damage with a story or a plain message', () => {
    const damage = fc.tuple(fc.nat(TEXT.length), fc.nat(12), fc.oneof(fc.string(), fc.json({ maxDepth: 1 })));
    const replace = fc.tuple(fc.nat(40), fc.json({ maxDepth: 2 }));
    const property = fc.property(damage, replace, ([at, length, insert], [nth, json]) => {
      let seen = 0;
      const replaced = JSON.stringify(JSON.parse(TEXT), (_, value) =>
        seen++ === nth ? JSON.parse(json) : value,
      );
      for (const text of [TEXT.slice(0, at) + insert + TEXT.slice(at + length), replaced]) {
        try {
          expect(parseStory(text).version).toBe(1);
        } catch (error) {
          expect(error).toBeInstanceOf(StorymapError);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});

describe('saving', () => {
  it('keeps unknown fields at every depth, and text that looks like a list', () => {
    const value = JSON.parse(TEXT.replaceAll('"id":', '"x-note": { "kept": [1, 2] }, "id":'));
    const story = validateStory({ ...value, 'x-desk': 'Travel', subtitle: '[\n  1,\n  2\n]' });
    expect(JSON.parse(serializeStory(story))).toMatchObject({ ...value, 'x-desk': 'Travel' });
    expect(parseStory(serializeStory(story))).toEqual(story);
  });

  it('writes one position a line', () => {
    expect(serializeStory(STORY)).toMatch(/"leg": \[\n +\[3\.22, 51\.2\],\n +\[3\.23, 51\.21\]\n/);
  });
});

describe('migrations', () => {
  it('has one for each earlier version', () => expect(MIGRATIONS).toHaveLength(STORY_VERSION - 1));

  it('runs those after a story’s version, in order', () => {
    const steps = ['a', 'b', 'c'].map((letter) => (story) => ({ ...story, title: story.title + letter }));
    expect(migrate({ version: 2, title: '' }, steps)).toEqual({ version: 4, title: 'bc' });
  });
});

it('has a JSON Schema that asks for no more than the validator', () => {
  const schema = storyJsonSchema();
  expect(schema.required).toEqual(['version']);
  expect(schema.properties.chapters.items.required).toEqual(['id']);
  expect(schema.properties.chapters.items.properties.camera.properties.pitch.maximum).toBe(89);
});
