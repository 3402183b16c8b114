import { doubled } from '../../base/doubled.ts';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;

/** Writes JSON straight as UTF-8. For many small records this is several times quicker than `JSON.stringify`. */
export class JsonWriter {
  length = 0;
  #buffer = new Uint8Array(1 << 16);
  readonly #encoder = new TextEncoder();

  /** Punctuation and the like, which must be ASCII. */
  syntax(text: string): void {
    const buffer = this.#reserve(text.length);
    for (let i = 0; i < text.length; i++) buffer[this.length + i] = text.charCodeAt(i);
    this.length += text.length;
  }

  /** Anything that `JSON.stringify` takes. Strings with nothing to escape are the quick case. */
  value(value: unknown): void {
    if (typeof value === 'string' && this.#plainString(value)) return;
    const json = JSON.stringify(value) ?? 'null';
    const room = this.#reserve(json.length * 3).subarray(this.length);
    this.length += this.#encoder.encodeInto(json, room).written;
  }

  record(record: Record<string, string>): void {
    this.syntax('{');
    Object.keys(record).forEach((key, i) => {
      if (i > 0) this.syntax(',');
      this.value(key);
      this.syntax(':');
      this.value(record[key]);
    });
    this.syntax('}');
  }

  /** A number rounded to a step of 1, 1/10, 1/100 and so on, without trailing zeros. */
  rounded(value: number, stepsPerUnit: number): void {
    const signed = Math.round(value * stepsPerUnit);
    if (!(Math.abs(signed) < 2 ** 31)) return this.value(signed / stepsPerUnit);
    const buffer = this.#reserve(24);
    let at = this.length;
    if (signed < 0) buffer[at++] = 0x2d;
    let rest = Math.abs(signed) | 0;
    let place = stepsPerUnit;
    while (place * 10 <= rest) place *= 10;
    for (; place >= stepsPerUnit || rest > 0; place = (place / 10) | 0) {
      if (place * 10 === stepsPerUnit) buffer[at++] = 0x2e;
      const digit = (rest / place) | 0;
      buffer[at++] = ZERO + digit;
      rest -= digit * place;
    }
    this.length = at;
  }

  roundedList(values: readonly number[], stepsPerUnit: number): void {
    this.syntax('[');
    for (let i = 0; i < values.length; i++) {
      if (i > 0) this.syntax(',');
      this.rounded(values[i], stepsPerUnit);
    }
    this.syntax(']');
  }

  /** JSON that is encoded already. */
  bytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Returns what was written, and starts afresh. */
  take(): Uint8Array {
    const bytes = this.#buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  #plainString(text: string): boolean {
    const buffer = this.#reserve(text.length * 2 + 2);
    let at = this.length;
    buffer[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x20 || code > 0x7ff || code === QUOTE || code === BACKSLASH) return false;
      if (code > 0x7f) buffer[at++] = 0xc0 | (code >> 6);
      buffer[at++] = code > 0x7f ? 0x80 | (code & 0x3f) : code;
    }
    buffer[at++] = QUOTE;
    this.length = at;
    return true;
  }

  #reserve(byteCount: number): Uint8Array {
    while (this.length + byteCount > this.#buffer.length) this.#buffer = doubled(this.#buffer);
    return this.#buffer;
  }
}
