// Whether a chapter's title names a place: "St Paul's" and "Saint Paul's Cathedral", "Bayterek" and "Baiterek".
import { foldText } from '../../base/fold-text.ts';

const FILLERS = new Set(
  'a an the of at in to and der die das am von de du des la le les l d el los del di il da do het van'.split(
    ' ',
  ),
);
const SAINT = /^(st|ste|sankt|saint|sainte|san|sant|santa|sao|sint)$/;

/**
 * 1 if the title is one of the names, at least 0.6 if one holds all the other's words or both share
 * most, and else 0. `kinds` such as "cathedral" count as words of a name, so "The cathedral" fits.
 */
export function likeness(title: string, names: string[], kinds: string[] = []): number {
  const wanted = wordsOf(title);
  const extra = kinds.flatMap(wordsOf);
  const scores = [...names, ''].map(wordsOf).map((words) => {
    // One writes Heiliggeistkirche, another Heilig-Geist-Kirche.
    const [name, joined] = [words.join(''), wanted.join('')];
    if (name && name === joined) return 1;
    if (name.length >= 8 && wanted.length === 1 && joined.startsWith(name)) return 0.8;
    const shares = [shareFound(wanted, [...words, ...extra]), shareFound(words, wanted)];
    const [least, most] = shares.sort();
    return most === 1 || least >= 0.6 ? 0.6 * most + 0.4 * least : 0;
  });
  return Math.max(...scores);
}

function wordsOf(text: string): string[] {
  return foldText(text)
    .split(' ')
    .filter((word) => word && !FILLERS.has(word))
    .map((word) => (SAINT.test(word) ? 'st' : word));
}

function shareFound(words: string[], among: string[]): number {
  return words.filter((word) => among.some((other) => areAlike(word, other))).length / (words.length || 1);
}

function areAlike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  // Chinese, Japanese and Thai put no spaces between words.
  if (/[\u0e00-\u0eff\u2e80-\ud7ff]/.test(short)) return short.length > 1 && long.includes(short);
  if (short.length < 4 || long.length < 5 || /\d/.test(short)) return a === b;
  if (short.length >= 7 && long.includes(short)) return true;
  let [start, end] = [0, 0];
  while (start < short.length && a[start] === b[start]) start++;
  while (start + end < short.length && a.at(-1 - end) === b.at(-1 - end)) end++;
  // One letter apart, or in a long word two next to each other.
  return long.length - start - end <= (short.length < 8 ? 1 : 2);
}
