import { version } from '../../package.json' with { type: 'json' };
import { UsageError, columns, helpOf, readArgs, type Args } from './args.ts';
import { explain } from './explain.ts';
import { createTerminal, type Terminal } from './terminal.ts';
import { USAGE } from './usage.ts';

type Command = keyof typeof USAGE;

// Loaded on demand, so that each command starts with only its own code.
const COMMANDS: Record<Command, () => Promise<{ run(args: Args, terminal: Terminal): Promise<void> }>> = {
  new: () => import('./new.ts'),
  edit: () => import('./edit.ts'),
  cities: () => import('./cities.ts'),
  build: () => import('./build.ts'),
  check: () => import('./check.ts'),
  city: () => import('./city.ts'),
};

const OVERVIEW = `Usage: storymap COMMAND [options]

Scroll-driven stories in a real 3D city built from OpenStreetMap.

Commands:
${columns(Object.entries(USAGE).map(([name, { summary }]) => [name, summary.replace(/\.( .*)?$/, '')]))}

A first story:
  storymap new tour --place "Markt, Bruges"
  storymap edit tour
  storymap build tour -o site

"storymap COMMAND --help" lists a command’s options, and "storymap --version" prints the version.`;

/** Runs a command line and returns its exit code. `edit` goes on serving afterwards. */
export async function main(argv: string[], terminal = createTerminal()): Promise<number> {
  const words = argv.filter((word, i) => !['--help', '-h'].includes(word) && (i > 0 || word !== 'help'));
  const [name, ...rest] = words;
  const command = Object.hasOwn(COMMANDS, name) ? (name as Command) : undefined;
  try {
    if (name === undefined) terminal.print(OVERVIEW);
    else if (name === '--version' || name === '-v') terminal.print(version);
    else if (!command) {
      throw new UsageError(`There is no command ${name}. The commands are ${Object.keys(USAGE).join(', ')}.`);
    } else if (words.length < argv.length) terminal.print(helpOf(command, USAGE[command]));
    else {
      const args = readArgs(rest, USAGE[command].flags);
      await (await COMMANDS[command]()).run(args, terminal);
    }
    return 0;
  } catch (error) {
    const hint = error instanceof UsageError && command ? ` See "storymap ${command} --help".` : '';
    terminal.warn(process.env.STORYMAP_DEBUG ? String((error as Error).stack) : explain(error) + hint);
    return error instanceof UsageError ? 2 : 1;
  }
}
