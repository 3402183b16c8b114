import { expect, it } from 'vitest';
import { readArgs } from './args.ts';
import { main } from './main.ts';
import { createTerminal } from './terminal.ts';
import { USAGE } from './usage.ts';

function recorder(isTTY = false) {
  return {
    text: '',
    isTTY,
    write(text) {
      this.text += text;
    },
  };
}

async function run(line) {
  const [out, err] = [recorder(), recorder()];
  const code = await main(line.split(' ').filter(Boolean), createTerminal(out, err));
  return { code, out: out.text, err: err.text };
}

it.each(Object.entries(USAGE))(
  'has help for %s, with every flag and examples that parse',
  async (name, usage) => {
    const { code, out } = await run(`${name} --help`);
    expect(code).toBe(0);
    for (const flag of Object.keys(usage.flags)) expect(out).toContain(`--${flag}`);
    for (const example of usage.examples) {
      expect(readArgs(example.match(/"[^"]*"|\S+/g), usage.flags).positionals).toHaveLength(1);
    }
    expect((await run(`help ${name}`)).out).toBe(out);
    expect((await run('')).out).toContain(`\n  ${name} `);
  },
);

it('reads lists of files, repeated flags and negative numbers', () => {
  const args = readArgs('tour --map a b --bbox -74,40,-73,41 --map=c --dem d'.split(' '), USAGE.new.flags);
  expect(args.positionals).toEqual(['tour']);
  expect([args.all('map'), args.one('bbox'), args.all('dem')]).toEqual([
    ['a', 'b', 'c'],
    '-74,40,-73,41',
    ['d'],
  ]);
});

it.each([
  ['publish', 'There is no command publish.'],
  ['constructor', 'There is no command constructor.'],
  ['new', 'Name the story’s folder'],
  ['new my tour', 'Quote a name that has spaces.'],
  ['new tour', 'Say where the story is set'],
  ['new tour --plaice x', 'There is no option --plaice.'],
  ['new tour --from --match', '--from needs a value'],
  ['new tour --from a --from b', 'only once'],
  ['new tour --map a --match', '--match needs a route'],
  ['new tour --bbox 1,2,3', 'WEST,SOUTH,EAST,NORTH'],
  ['new tour --bbox 3.3,51.2,3.2,51.3', 'west must be below east'],
  ['new tour --bbox 35.6,139.7,35.7,139.8', 'look swapped'],
  ['new tour --bbox 84000,447000,85000,448000', 'projected coordinates'],
  ['new tour --map a --overpass overpass.example', 'starts with https://'],
  ['edit tour --port http', '--port is a number'],
  ['build tour', 'Say where to write'],
  ['city a -o b --format obj', '--format is one of 3dtiles, glb, geojson'],
])('answers "%s" with one line', async (line, message) => {
  const { code, out, err } = await run(line);
  expect([code, out, err.split('\n')]).toEqual([2, '', [expect.stringContaining(message), '']]);
});

it('names the limit for a box that is too large', async () => {
  expect(await run('new tour --bbox 0,0,1,1')).toMatchObject({
    code: 1,
    err: expect.stringContaining('50 km'),
  });
});

it('shows progress only on a terminal, and passes on no control characters', () => {
  const [piped, shown] = [recorder(), recorder(true)].map((err) => {
    const terminal = createTerminal(recorder(), err);
    terminal.onProgress({ step: 'Reading', fraction: 0.5 });
    terminal.warn('a\x1b[2Jb');
    return err.text;
  });
  expect(piped).toBe('a[2Jb\n');
  expect(shown).toBe('\r\x1b[K██████████░░░░░░░░░░  50% Reading\r\x1b[Ka[2Jb\n');
});
