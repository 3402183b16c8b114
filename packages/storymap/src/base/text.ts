import { StorymapError } from './errors.ts';

/** The longest string that V8 can hold is just under 2^29 characters. */
const MAX_TEXT_BYTES = 500_000_000;
const CHUNK_BYTES = 1 << 22;
const SNIFF_BYTES = 1024;
/** UTF-8 with stray bytes of Windows-1252, as pasting between programs leaves it. */
const MIXED = 'mixed';

/** Text as people save it: UTF-8, UTF-16, Windows-1252, Shift-JIS or what its XML declaration says. Drops a BOM. */
export function decodeText(bytes: Uint8Array, name = 'The file'): string {
  if (bytes.length > MAX_TEXT_BYTES) {
    throw new StorymapError(
      `${name} is too large: the limit for text is ${MAX_TEXT_BYTES / 1e6} MB. Use OSM PBF for large maps.`,
    );
  }
  return [...decodeChunks(bytes, name)].join('');
}

/** The same text in pieces, for parsers that need not hold all of it. */
export function* decodeChunks(bytes: Uint8Array, name = 'The file'): Generator<string> {
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes, name));
  if (encoding === MIXED) return yield* decodeMixed(bytes);
  const decoder = new TextDecoder(encoding);
  // Always streaming: without it, Node 20 decodes Windows-1252 as Latin-1 and loses € and curly quotes.
  for (let at = hasUtf8Bom(bytes) ? 3 : 0; at < bytes.length; at += CHUNK_BYTES) {
    yield decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
  }
  yield decoder.decode();
}

/** The start of a file, good enough to tell its kind by. */
export function peekText(bytes: Uint8Array, lengthBytes: number): string {
  return new TextDecoder(utf16Order(bytes) ?? 'utf-8').decode(bytes.subarray(0, lengthBytes));
}

function hasUtf8Bom(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

export function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no BOM, digits and punctuation give it away: every other byte of theirs is zero.
  const pairs = Math.min(bytes.length, SNIFF_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs * 2; i += 2) {
    if (bytes[i] === 0 && bytes[i + 1] === 0) return undefined;
    if (bytes[i + 1] === 0) little++;
    if (bytes[i] === 0) big++;
  }
  if (little > pairs / 5 && little > big * 4) return 'utf-16le';
  if (big > pairs / 5 && big > little * 4) return 'utf-16be';
  return undefined;
}

/** Valid UTF-8 overrules a declaration, since editors re-save files without changing it. */
function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
    }
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

function legacyEncoding(bytes: Uint8Array, name: string): string {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/i.exec(peekText(bytes, SNIFF_BYTES))?.[1];
  if (!declared || /^utf/i.test(declared)) return undeclaredEncoding(bytes, name);
  try {
    return new TextDecoder(declared).encoding;
  } catch {
    throw new StorymapError(
      `${name} declares the text encoding "${declared}", which is not known. Save it as UTF-8.`,
    );
  }
}

function undeclaredEncoding(bytes: Uint8Array, name: string): string {
  const sample = bytes.subarray(0, CHUNK_BYTES);
  const asUtf8 = new TextDecoder().decode(sample);
  const count = (pattern: RegExp): number => asUtf8.match(pattern)?.length ?? 0;
  if (hasUtf8Bom(bytes) || count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g)) return MIXED;
  if (isShiftJis(sample)) return 'shift_jis';
  // A Western text hardly ever holds a pair of bytes that is an accented letter in UTF-8.
  if (count(/[\u00c0-\u00ff\u2013-\u201e]/g) >= count(/\ufffd/g) / 2) return MIXED;
  // Western words have an accent here and there; those of other scripts are all high bytes.
  let [high, inRuns, run] = [0, 0, 0];
  for (const [i, byte] of sample.entries()) {
    if (byte <= 0xa0) run = 0;
    else if (byte !== sample[i - 1]) {
      high++;
      if (++run >= 4) inRuns += run === 4 ? 4 : 1;
    }
  }
  if (inRuns <= high / 2) return 'windows-1252';
  throw new StorymapError(
    `${name} is in a code page that it does not name, and not a Western one. Save it as UTF-8.`,
  );
}

/** Japanese comes in runs of kana and kanji. Western text read this way gives a lone kanji here and there. */
function isShiftJis(sample: Uint8Array): boolean {
  const foreign = new TextDecoder('shift_jis').decode(sample, { stream: true });
  const inRuns = foreign.match(/[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g)?.join('').length ?? 0;
  return !foreign.includes('\ufffd') && inRuns > 0.6 * foreign.replace(/[^\u0080-\uffff]/g, '').length;
}

function* decodeMixed(bytes: Uint8Array): Generator<string> {
  const [utf8, western] = ['utf-8', 'windows-1252'].map((encoding) => new TextDecoder(encoding));
  let from = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length =
      lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
    let isWhole = length > 0;
    for (let i = 1; i < length; i++) isWhole &&= bytes[at + i] >> 6 === 2;
    if (isWhole) at += length;
    else {
      yield (
        utf8.decode(bytes.subarray(from, at)) + western.decode(bytes.subarray(at, ++at), { stream: true })
      );
      from = at;
    }
  }
  yield utf8.decode(bytes.subarray(from));
}
