import { expect, test } from 'vitest';
import { embedSnippet, siteAddress } from './embed.ts';

test.each([
  [' example.org/tour ', 'https://example.org/tour/'],
  ['http://example.org/tour/index.html', 'http://example.org/tour/index.html'],
  ['javascript:alert(1)', 'https://javascript:alert(1)/'],
])('the address of %s', (typed, address) => expect(siteAddress(typed)).toBe(address));

test('a title cannot leave its attribute', () => {
  expect(embedSnippet('', '"><script>')).toContain('title="&#34;&#62;&#60;script&#62;"');
});
