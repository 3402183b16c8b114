import { StorymapError } from '../base/errors.ts';

/** The keys that lead from the story to one of its values. */
export type FieldPath = (string | number)[];

export interface Mistake {
  path: FieldPath;
  message: string;
  line?: number;
}

const MAX_LISTED = 10;

export class StoryMistakes extends StorymapError {
  readonly mistakes: Mistake[];

  constructor(mistakes: Mistake[], fileName = 'story.json') {
    const lines = mistakes.slice(0, MAX_LISTED).map(({ path, message, line }) => {
      const place = [fileName, line && `line ${line}`, fieldName(path)].filter(Boolean).join(', ');
      return `${place}: ${message}`;
    });
    if (mistakes.length > MAX_LISTED) lines.push(`… and ${mistakes.length - MAX_LISTED} more.`);
    super(lines.join('\n'));
    this.mistakes = mistakes;
  }
}

/** As a programmer would write it: `chapters[2].camera.pitch`. */
export function fieldName(path: FieldPath): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i ? `.${key}` : key)).join('');
}

/** A value, short enough for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value) return 'an object';
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 60 ? `${text.slice(0, 58)}…"` : text;
}
