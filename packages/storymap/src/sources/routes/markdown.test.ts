import fc from 'fast-check';
import { micromark } from 'micromark';
import { expect, test } from 'vitest';
import { toMarkdown } from './markdown.ts';

test.each([
  ['Plain *Markdown*, 1 < 2', 'Plain *Markdown*, 1 < 2'],
  ['First line\n        second line', 'First line\nsecond line'],
  ['<p>One</p>\n<div><div>Two&nbsp;&amp; <i> three</i></div></div>', 'One\n\nTwo & *three*'],
  ['a<br>b<br/><br />c<br>', 'a\\\nb\n\nc'],
  ['<b>a<br>b</b>', '**a**\\\n**b**'],
  ['<b><strong>a</strong></b>', '**a**'],
  ['<h1>Top</h1><ul><li>a<ol><li>b<li>c</ol><li>d</ul>', '### Top\n\n- a\n   1. b\n   2. c\n- d'],
  ['<blockquote><p>a<p>b</blockquote>', '> a\n>\n> b'],
  [
    '<table><tr><th>Built</th><td>1248</td></tr><tr><td>Height<td>83 m</table>',
    'Built · 1248\\\nHeight · 83 m',
  ],
  ['<a href="https://a.org/b_(c) d">link</a>', '[link](https://a.org/b_%28c%29%20d)'],
  ['<a href=" javascript:alert(1)">link</a><script>alert(1)</script><style>p{}</style>', 'link'],
  ['<p>1248. A *star* [here] &lt;b&gt;</p>', '1248\\. A \\*star\\* \\[here\\] \\<b>'],
  [`${'<div>'.repeat(50_000)}deep`, 'deep'],
])('case %#', (html, markdown) => expect(toMarkdown(html).markdown).toBe(markdown));

test('whatever characters a paragraph holds, the reader shows those', () => {
  const characters = fc.constantFrom(...'ab1 .)*_`[]()<>#-+!&;\\=~|');
  const encode = (text: string) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const property = fc.property(fc.stringOf(characters, { minLength: 1, maxLength: 8 }), (text) => {
    const shown = text.replace(/ +/g, ' ').trim();
    expect(micromark(toMarkdown(`<p>${encode(text)}</p>`).markdown)).toBe(shown && `<p>${encode(shown)}</p>`);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
