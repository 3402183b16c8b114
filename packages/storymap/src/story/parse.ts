import { printParseErrorCode, visit } from 'jsonc-parser';
import { StorymapError } from '../errors.ts';
import { decodeText } from '../sources/text.ts';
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

/** Reads `story.json` in any usual encoding. An error gives the line, the field and what was expected. */
export function parseStory(file: Uint8Array | string): Story {
  const text = typeof file === 'string' ? file.replace(/^\uFEFF/, '') : decodeText(file);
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
    const lineOf = findLines(text);
    throw new StoryMistakes(error.mistakes.map((each) => ({ ...each, line: lineOf(fieldName(each.path)) })));
  }
}

/** Gives the line of a field such as `chapters[2].title`, or of its nearest parent that is there. */
export function findLines(text: string): (field: string) => number | undefined {
  const lines = new Map<string, number>();
  const note = (line: number, path: FieldPath): void => {
    // Not each number of a leg, which may have a million: its position's line will do.
    if (path.at(-3) !== 'leg') lines.set(fieldName(path), line + 1);
  };
  try {
    visit(text, {
      onObjectBegin: (_offset, _length, line, _column, path) => note(line, path()),
      onArrayBegin: (_offset, _length, line, _column, path) => note(line, path()),
      onLiteralValue: (_value, _offset, _length, line, _column, path) => note(line, path()),
    });
  } catch {
    // Nested deeper than the stack: the lines found so far will do.
  }
  return (field) => {
    let name = field;
    while (name && !lines.has(name)) {
      name = name.slice(0, Math.max(0, name.lastIndexOf('.'), name.lastIndexOf('[')));
    }
    return lines.get(name);
  };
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
