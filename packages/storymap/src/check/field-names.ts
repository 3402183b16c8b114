import { fieldName, type FieldPath } from '../story/mistakes.ts';
import { StorySchema, type Story } from '../story/schema.ts';
import type { Problem } from './problem.ts';

/** The parts of a valibot schema that say which fields there are. */
interface Shape {
  wrapped?: Shape;
  item?: Shape;
  key?: unknown;
  literal?: unknown;
  options?: Shape[];
  entries?: Record<string, Shape>;
}

/** Unknown fields are kept and ignored, so a misspelt one would otherwise fail in silence. */
export function checkFieldNames(story: Story): Generator<Problem> {
  return misspelt(story, StorySchema as object, []);
}

function* misspelt(value: unknown, shape: Shape, path: FieldPath): Generator<Problem> {
  if (typeof value !== 'object' || !value) return;
  const fields = value as Record<string, unknown>;
  const inner = shape.wrapped ?? shape.options?.find((each) => each.entries?.type?.literal === fields.type);
  if (inner) return yield* misspelt(value, inner, path);
  if (shape.item && Array.isArray(value) && !Array.isArray(value[0])) {
    for (const [i, item] of value.entries()) yield* misspelt(item, shape.item, [...path, i]);
  }
  const { entries } = shape;
  if (!entries) return;
  for (const name of Object.keys(fields)) {
    if (Object.hasOwn(entries, name)) {
      yield* misspelt(fields[name], entries[name], [...path, name]);
      continue;
    }
    const meant = Object.keys(entries).find((known) => isSlipOf(name.toLowerCase(), known.toLowerCase()));
    const message = `The field "${name}" is not known and has no effect. Did you mean "${meant}"?`;
    if (meant) yield { severity: 'warning', field: fieldName([...path, name]), message };
  }
}

/** One letter added, dropped or changed, or two swapped. Short names are too alike to tell. */
function isSlipOf(typed: string, known: string): boolean {
  if (typed === known || known.length < 4) return typed === known;
  let same = 0;
  while (typed[same] === known[same]) same++;
  const [a, b] = [typed.slice(same), known.slice(same)];
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || a[1] + a[0] + a.slice(2) === b;
}
