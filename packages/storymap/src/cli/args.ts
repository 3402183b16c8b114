import { parseArgs } from 'node:util';
import { StorymapError } from '../base/errors.ts';

export interface Flag {
  /** How help names its value. Absent: a switch. */
  value?: string;
  /** Takes every value up to the next flag, and may be repeated. */
  many?: boolean;
  short?: string;
  help: string;
}

export interface Usage {
  summary: string;
  /** What follows the command's name. */
  synopsis: string;
  flags: Record<string, Flag>;
  examples: string[];
}

export interface Args {
  positionals: string[];
  has(flag: string): boolean;
  one(flag: string): string | undefined;
  all(flag: string): string[];
}

/** A mistake in the command line, as opposed to one in the files that it names. */
export class UsageError extends StorymapError {}

export function readArgs(argv: string[], flags: Usage['flags']): Args {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // Not strict, which would take the minus of a western longitude for the start of a flag.
  const { tokens } = parseArgs({ args: argv, options, strict: false, tokens: true });
  const positionals: string[] = [];
  const values = new Map<string, string[]>();
  let collecting = positionals;
  for (const token of tokens) {
    if (token.kind === 'positional') collecting.push(token.value);
    else collecting = positionals;
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) throw new UsageError(`There is no option ${rawName}.`);
    const flag = flags[name];
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (flag.value && (!value || (!inlineValue && /^--?[a-z]/i.test(value)))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
    }
    if (values.has(name) && !flag.many) throw new UsageError(`${rawName} can be given only once.`);
    values.set(name, [...(values.get(name) ?? []), value ?? '']);
    if (flag.many) collecting = values.get(name)!;
  }
  return {
    positionals,
    has: (flag) => values.has(flag),
    one: (flag) => values.get(flag)?.[0],
    all: (flag) => values.get(flag) ?? [],
  };
}

export function helpOf(command: string, { summary, synopsis, flags, examples }: Usage): string {
  const rows = Object.entries(flags).map(([name, { value, many, short, help }]): [string, string] => [
    `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}${many ? '…' : ''}`,
    help,
  ]);
  return [
    `Usage: storymap ${command} ${synopsis}`,
    summary,
    `Options:\n${columns([...rows, ['-h, --help', 'Show this help']])}`,
    `Examples:\n${examples.map((example) => `  storymap ${command} ${example}`).join('\n')}`,
  ].join('\n\n');
}

export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}
