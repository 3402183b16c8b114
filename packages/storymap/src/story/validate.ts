import * as v from 'valibot';
import { StorymapError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import type { LonLat } from '../geo/types.ts';
import { Position } from './fields.ts';
import { migrate } from './migrate.ts';
import { StoryMistakes, quote, type FieldPath, type Mistake } from './mistakes.ts';
import { StorySchema, type Story } from './schema.ts';

type Issue = v.BaseIssue<unknown>;
type Fields = Record<string | number, unknown>;

const NUMERAL = /^\s*[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?\s*$/i;
const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
  Object: 'an object',
};

/** Checks a story of any version up to this one, and fills in its defaults. `value` is left as it is. */
export function validateStory(value: unknown): Story {
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    throw new StoryMistakes([{ path: [], message: `expected a story object, found ${quote(value)}.` }]);
  }
  let fields = migrate(value as Fields);
  refusePastLimits(fields);
  const legs = new Map<number, LonLat[]>();
  fields = withoutLegs(fields, legs);
  let result = v.safeParse(StorySchema, fields);
  if (result.issues) {
    fields = structuredClone(fields);
    for (const issue of result.issues) repair(fields, issue);
    result = v.safeParse(StorySchema, fields);
  }
  if (result.issues) throw new StoryMistakes(result.issues.map((issue) => explain(issue)));
  const mistakes = mistakenIds(result.output);
  if (mistakes.length) throw new StoryMistakes(mistakes);
  for (const [i, leg] of legs) result.output.path.waypoints[i].leg = leg;
  return result.output;
}

/** Checks the legs and moves them into `legs`: they hold nearly all values, and a schema is slow at that. */
function withoutLegs(story: Fields, legs: Map<number, LonLat[]>): Fields {
  const path = story.path as Fields | null;
  if (!Array.isArray(path?.waypoints)) return story;
  const waypoints = path.waypoints.map((waypoint: Fields | null, i) => {
    if (!Array.isArray(waypoint?.leg)) return waypoint;
    const leg = waypoint.leg.map((point: unknown, j): LonLat => {
      const position = Array.isArray(point) ? [numberOf(point[0]), numberOf(point[1])] : point;
      if (Array.isArray(position) && isWithin(position[0], 180) && isWithin(position[1], 90)) {
        return position as LonLat;
      }
      const [issue] = v.safeParse(Position, position).issues!;
      throw new StoryMistakes([explain(issue, ['path', 'waypoints', i, 'leg', j])]);
    });
    legs.set(i, leg);
    return { ...waypoint, leg: [] };
  });
  return { ...story, path: { ...path, waypoints } };
}

function isWithin(value: unknown, limit: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= limit;
}

function numberOf(value: unknown): unknown {
  return typeof value === 'string' && NUMERAL.test(value) ? Number(value.replace(',', '.')) : value;
}

/** Ahead of the schema, so that a huge story is refused without being walked. */
function refusePastLimits({ chapters, cities, path }: Fields): void {
  const list = (value: unknown): (Fields | null)[] => (Array.isArray(value) ? value : []);
  const waypoints = list((path as Fields | null)?.waypoints);
  // A leg repeats the point that the one before it ended on.
  const points = waypoints.reduce((sum, each) => sum + Math.max(1, list(each?.leg).length - 1), 0);
  for (const [count, limit, what] of [
    [list(chapters).length, LIMITS.chapters, 'chapters'],
    [list(cities).length, LIMITS.cities, 'cities'],
    [points, LIMITS.pathPoints, 'path points'],
  ] as const) {
    if (count <= limit) continue;
    const [has, most] = [count, limit].map((number) => number.toLocaleString('en'));
    throw new StorymapError(`This story has ${has} ${what}, and the limit is ${most}. Split it in two.`);
  }
}

/** Mends what spreadsheets and generators write and that can mean only one thing. */
function repair(story: Fields, issue: Issue): void {
  const { input, expected } = issue;
  const path = pathOf(issue);
  const key = path.pop()!;
  const parent = path.reduce((holder, step) => holder[step] as Fields, story);
  if (input === null && typeof key === 'string') delete parent[key];
  else if (typeof input === 'number' && expected === 'string') parent[key] = String(input);
  else if (typeof input !== 'string') return;
  else if (expected === 'boolean' && /^(true|false)$/i.test(input)) parent[key] = /^t/i.test(input);
  else if (expected?.includes(`"${input.trim().toLowerCase()}"`)) parent[key] = input.trim().toLowerCase();
  else if (/^(number|\d+)$/.test(expected ?? '')) parent[key] = numberOf(input);
}

function explain(issue: Issue, parent: FieldPath = []): Mistake {
  const path = [...parent, ...pathOf(issue)];
  // Of a union's alternatives, the one that got furthest says most.
  const deeper = issue.issues?.find((each) => each.path || each.kind === 'validation');
  if (deeper) return explain(deeper, path);
  if (issue.path?.at(-1)?.origin === 'key') return { path, message: 'this field is required.' };
  return { path, message: `expected ${expectation(issue)}, found ${quote(issue.input)}.` };
}

function expectation({ type, requirement, expected, message, input }: Issue): string {
  if (type === 'min_value') return `at least ${requirement}`;
  if (type === 'max_value') return `at most ${requirement}`;
  if (type === 'min_length') return Array.isArray(input) ? `at least ${requirement} items` : 'some text';
  if (type === 'tuple') return 'a list of coordinates, longitude first';
  if (type === 'regex' || !expected) return message;
  const choices = expected.replace(/[()]/g, '').split(' | ');
  return choices.map((choice) => TYPE_WORDS[choice] ?? choice).join(' or ');
}

function pathOf(issue: Issue): FieldPath {
  return issue.path?.map((step) => step.key as string | number) ?? [];
}

/** References to layers are left to `checkStory`: a story plays on without a layer. */
function mistakenIds({ path, chapters, layers = [], cities = [] }: Story): Mistake[] {
  const mistakes: Mistake[] = [];
  const idsOf = (items: { id: string }[], at: FieldPath): Set<string> => {
    const ids = new Set<string>();
    items.forEach(({ id }, i) => {
      const message = `expected an id of its own, found ${quote(id)} a second time.`;
      if (ids.has(id)) mistakes.push({ path: [...at, i, 'id'], message });
      ids.add(id);
    });
    return ids;
  };
  const waypoints = idsOf(path.waypoints, ['path', 'waypoints']);
  idsOf(chapters, ['chapters']);
  idsOf(layers, ['layers']);
  idsOf(cities, ['cities']);
  chapters.forEach(({ waypoint }, i) => {
    if (waypoint === undefined || waypoints.has(waypoint)) return;
    const message = `expected the id of a waypoint in the path, found ${quote(waypoint)}.`;
    mistakes.push({ path: ['chapters', i, 'waypoint'], message });
  });
  return mistakes;
}
