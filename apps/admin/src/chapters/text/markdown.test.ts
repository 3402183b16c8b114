import { getSchema } from '@tiptap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textExtensions } from './extensions.ts';
import { linkAddress, toEditorHtml, toMarkdown } from './markdown.ts';

const schema = getSchema(textExtensions());
const text = (words, ...marks) =>
  schema.text(
    words,
    marks.map((name) => schema.mark(name)),
  );
const paragraph = (...content) => schema.node('paragraph', null, content);
const markdownOf = (...blocks) => toMarkdown(schema.node('doc', null, blocks));
const escaped = (words) =>
  words.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

test('typed text comes back as it was typed, whatever it looks like', () => {
  const pieces = [...'*_#>-+[]()<&\\`!~=|. ', '1', '1989', 'a', 'é', '<b>', '&copy;', '&#35;', 'http://a.b'];
  const typed = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join('').trim());
  fc.assert(
    fc.property(typed.filter(Boolean), (words) => {
      expect(toEditorHtml(markdownOf(paragraph(text(words))))).toBe(`<p>${escaped(words)}</p>`);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  [[text('A '), text('bold ', 'bold'), text('word')], 'A <strong>bold</strong> word'],
  [[text('Note:', 'bold'), text('this')], '<strong>Note:</strong>this'],
  [[text('そ'), text('「強調」', 'bold'), text('です')], 'そ<strong>「強調」</strong>です'],
  [[text('the '), text('“Flatiron”', 'italic'), text(' stands')], 'the <em>“Flatiron”</em> stands'],
  [[text('one'), schema.node('hardBreak'), text('- two')], 'one<br />\n- two'],
  [[text('    indented')], 'indented'],
  [
    [text('a ', 'bold'), text('b ', 'bold', 'italic'), text('c', 'italic')],
    '<strong>a <em>b</em></strong> <em>c</em>',
  ],
])('emphasis and breaks never leave stray signs %#', (content, html) => {
  expect(toEditorHtml(markdownOf(paragraph(...content)))).toBe(`<p>${html}</p>`);
});

test('a numbered list keeps its start and its nesting', () => {
  const item = (words, ...more) => schema.node('listItem', null, [paragraph(text(words)), ...more]);
  const list = schema.node('orderedList', { start: 9 }, [
    item('a', schema.node('bulletList', null, item('b'))),
    item('c'),
  ]);
  expect(toEditorHtml(markdownOf(list)).replaceAll('\n', '')).toBe(
    '<ol start="9"><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
  );
});

test('markup in stored Markdown stays text', () => {
  expect(toEditorHtml('<img src=x onerror=alert(1)> [a](javascript:alert(1))')).not.toMatch(/<img|href="j/);
});

test.each([
  ['example.org/a b', 'https://example.org/a%20b'],
  ['me@example.org', 'mailto:me@example.org'],
  ['#bayterek', '#bayterek'],
  ['javascript:alert(1.5)', undefined],
  ['data:text/html,a.b', undefined],
])('the link %s', (typed, address) => expect(linkAddress(typed)).toBe(address));
