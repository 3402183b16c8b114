import { messageOf, StorymapError } from '../../base/errors.ts';
import type { InputFile } from '../../base/files.ts';
import { emptyTags, type Tags } from '../../base/tags.ts';
import { decodeText } from '../../base/text.ts';

export type JsonObject = Record<string, unknown>;

/** The one value in a JSON file, or each of those in a file that has one a line. */
export function parseJsonValues({ name, bytes }: InputFile): unknown[] {
  const text = withoutPreamble(decodeText(bytes, name).replaceAll('\u001e', '')).trimEnd();
  const isSequence = /^\s*\{[^\n]*\}\s*\n\{/.test(text);
  let line = 0;
  try {
    if (!isSequence) return [parse(text)];
    return text.split('\n').flatMap((each) => (++line && each.trim() ? [parse(each)] : []));
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1]);
    if (!/[}\]]$/.test(text) || position >= text.length || /end of (JSON|data)|EOF/.test(messageOf(error))) {
      throw new StorymapError(`${name} is cut short: its JSON does not end. Get a new copy of it.`);
    }
    if (!isSequence && position >= 0) line = text.slice(0, position).split('\n').length;
    // Where V8 gives no position, its message quotes the text around the fault.
    const detail = line
      ? ` at line ${line}.`
      : `: ${messageOf(error)
          .replace(/\s+/g, ' ')
          .replace(/ is not valid JSON$/, '')}`;
    throw new StorymapError(`${name} is not valid JSON${detail}`);
  }
}

/** Blanks the comments or the Markdown fence that JSON was pasted under, and keeps its line numbers. */
export function withoutPreamble(text: string): string {
  const preamble = /^(?:\s*(?:(?:\/\/|#|```)[^\n]*\n|\/\*[^]*?\*\/)){1,50}\s*(?=[[{])/.exec(
    text.slice(0, 10_000),
  )?.[0];
  if (!preamble) return text;
  const rest = text.slice(preamble.length);
  return (
    preamble.replace(/[^\n]/g, '') + (preamble.includes('```') ? rest.trimEnd().replace(/```$/, '') : rest)
  );
}

/** Python writes a missing number as NaN, which JSON does not allow. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const mended = text.replace(/(":\s*)(?:NaN|-?Infinity)(?=\s*[,}])/g, '$1null');
    if (mended === text) throw error;
    return JSON.parse(mended);
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A number, also one saved as text, with a decimal point or comma; else NaN. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() ? Number(value.replace(',', '.')) : NaN;
}

/** Text or a number as text; else nothing. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/** The properties that hold text, a number or a boolean, as text. */
export function tagsOf(properties: unknown): Tags {
  const tags = emptyTags();
  for (const [key, value] of Object.entries(objectOf(properties))) {
    if (typeof value !== 'object' && value !== '') tags[key] = String(value);
  }
  return tags;
}
