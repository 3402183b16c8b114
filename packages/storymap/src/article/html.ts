/** Markup that is safe to put in a page as it is. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Value = Html | string | number | false | undefined | Value[];

/** A template in which every value but `Html` is text. Quote attributes with `"`. */
export function safe(parts: TemplateStringsArray, ...values: Value[]): Html {
  const markup = parts.map((part, index) => withoutLayout(part) + markupOf(values[index]));
  return new Html(markup.join(''));
}

/** Line breaks in a template only lay out its source. */
function withoutLayout(part: string): string {
  return part.replace(/\s*\n\s*/g, ' ');
}

function markupOf(value: Value): string {
  if (value instanceof Html) return value.markup;
  if (Array.isArray(value)) return value.map(markupOf).join('');
  if (value === undefined || value === false) return '';
  return String(value).replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
