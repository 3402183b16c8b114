import { expect, test } from 'vitest';
import { addressOf, encodePath } from './addresses.ts';
import { directionOf } from './locale.ts';
import { plainText, renderMarkdown } from './markdown.ts';

const fileAddress = (src) => addressOf(src, (path) => `tour/${encodePath(path)}`);
const render = (text) => renderMarkdown(text, fileAddress).markup;

test.each([
  ['# Big', '<h3>Big</h3>'],
  ['<b onclick="x">', '&lt;b onclick=&quot;x&quot;&gt;'],
  ['[a](javascript:alert(1))', '<p>a</p>'],
  ['[a](JaVa&#x53;cript:alert(1))', '<p>a</p>'],
  ['[a](data:text/html,x)', '<p>a</p>'],
  ['[a](https://example.org/?a&b)', '<p><a href="https://example.org/?a&amp;b">a</a></p>'],
  ['[a](media/plan.pdf#page=2)', '<p><a href="tour/media/plan.pdf#page=2">a</a></p>'],
  ['[a](media/../../secret)', '<p>a</p>'],
  ['![a](<media/é &.png>)', '<p><img loading="lazy" src="tour/media/%C3%A9%20%26.png" alt="a" /></p>'],
  ['![a](%2e%2e/secret.png)', '<p>a</p>'],
])('renders %s', (text, markup) => {
  expect(render(text)).toBe(markup);
});

test.each([
  '../a',
  'a/../../b',
  '/etc/a',
  '//host/a',
  'C:/a',
  'a\\..\\b',
  'file:///a',
  ' javascript:a',
  '.env',
  '',
])('gives %j no address', (src) => expect(fileAddress(src)).toBeUndefined());

test('plain text has neither marks nor entities', () => {
  expect(plainText('# A\n\n*b* & [c](d) <e>')).toBe('A b & c <e>');
});

test('direction follows the script', () => {
  const rtl = ['ar', 'he-IL', 'fa_IR', 'ur', 'ckb', 'az-Arab', 'az', 'kk', 'en', '"><'].filter(
    (lang) => directionOf(lang) === 'rtl',
  );
  expect(rtl).toEqual(['ar', 'he-IL', 'fa_IR', 'ur', 'ckb', 'az-Arab']);
});
