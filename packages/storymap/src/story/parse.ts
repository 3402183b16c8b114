import { printParseErrorCode, visit } from 'jsonc-parser';
import { StorymapError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { decodeText } from '../base/text.ts';
import { STORY_FILE } from './create.ts';
import { StoryMistakes, fieldName, type FieldPath } from './mistakes.ts';
import type { Story } from './schema.ts';
import { validateStory } from './validate.ts';

const SYNTAX_MESSAGES: Record<string, string> = {
  CommaExpected: 'expected a comma before this.',
  ColonExpected: 'expected a colon after the field’s name.',
  PropertyNameExpected: 'expected a field’s name in double quotes. Is there a comma too many?',
  ValueExpected: 'expected a value. Is there a comma too many?',
  CloseBraceExpected: 'expected a closing }. Is the file cut short?',
  CloseBracketExpected: 'expected a closing ]. Is the file cut short?',
  EndOfFileExpected: 'expected the file to end here.',
  InvalidCommentToken: 'JSON has no comments. Remove this one.',
  UnexpectedEndOfString: 'expected a closing ". Write a line break inside a text as \\n.',
  InvalidEscapeCharacter: 'write a backslash inside a text as \\\\.',
  InvalidCharacter: 'write a tab inside a text as \\t.',
  InvalidSymbol: 'expected a number, true, false, or text in straight double quotes.',
};

/**
 * Reads `story.json` in any usual encoding. An error gives the line, the field and what was expected.
 *
 * ```ts
 * const story = parseStory(await folder.read('story.json'));
 * ```
 */
export function parseStory(file: Uint8Array | string): Story {
  refuseHugeStory(file.length);
  const text = typeof file === 'string' ? file.replace(/^\uFEFF/, '') : decodeText(file, STORY_FILE);
  if (!text.trim()) throw new StorymapError(`${STORY_FILE} is empty.`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  try {
    const story = validateStory(value);
    // Unknown fields are not walked, and one that overflows the stack could never be saved.
    JSON.stringify(story);
    return story;
  } catch (error) {
    if (error instanceof RangeError) throw new StorymapError(`${STORY_FILE} is nested too deeply.`);
    if (!(error instanceof StoryMistakes)) throw error;
    const fields = error.mistakes.map(({ path }) => fieldName(path));
    const lines = findLines(text, fields);
    throw new StoryMistakes(error.mistakes.map((each, i) => ({ ...each, line: lines[i] })));
  }
}

export function refuseHugeStory(sizeBytes: number): void {
  if (sizeBytes <= LIMITS.storyBytes) return;
  throw new StorymapError(`${STORY_FILE} is too large: the limit is ${LIMITS.storyBytes / 1e6} MB.`);
}

/** The line of each field such as `chapters[2].title`, or of its nearest parent that is there. */
export function findLines(text: string, fields: string[]): (number | undefined)[] {
  const lineages = fields.map((field) => {
    const parents = Array.from(field.matchAll(/[.[]/g), ({ index }) => field.slice(0, index));
    return ['', ...parents, field];
  });
  const wanted = new Set(lineages.flat());
  const lines = new Map<string, number>();
  /** Whether each container around the parser's place leads to a field: the others need no names. */
  const leads: boolean[] = [];
  const note = (line: number, path: () => FieldPath): boolean => {
    const name = leads.at(-1) === false ? undefined : fieldName(path());
    if (name === undefined || !wanted.has(name)) return false;
    lines.set(name, line + 1);
    return true;
  };
  try {
    visit(text, {
      onObjectBegin: (_offset, _length, line, _column, path) => void leads.push(note(line, path)),
      onArrayBegin: (_offset, _length, line, _column, path) => void leads.push(note(line, path)),
      onObjectEnd: () => void leads.pop(),
      onArrayEnd: () => void leads.pop(),
      onLiteralValue: (_value, _offset, _length, line, _column, path) => void note(line, path),
    });
  } catch {
    // Nested deeper than the stack: the lines found so far will do.
  }
  return lineages.map((lineage) => lineage.map((name) => lines.get(name)).findLast(Boolean));
}

/** `JSON.parse` words its errors differently in every engine, and seldom gives a line. */
function syntaxError(text: string): StorymapError {
  if (!/^\s*(\{|\/[/*])/.test(text)) {
    return new StorymapError(`${STORY_FILE} is not a story: expected JSON that starts with {.`);
  }
  try {
    visit(
      text,
      {
        onError(code, _offset, _length, line) {
          const message = SYNTAX_MESSAGES[printParseErrorCode(code)] ?? 'this is not valid JSON.';
          throw new StoryMistakes([{ path: [], line: line + 1, message }]);
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof StoryMistakes) return error;
  }
  return new StorymapError(`${STORY_FILE} is not valid JSON.`);
}
