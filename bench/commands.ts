import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPO } from '../tests/support/paths.ts';

const BIN = join(REPO, 'packages/storymap/bin/storymap.js');
/** Makes the command say, as it ends, how much memory it held at most. */
const REPORT_MEMORY = `data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))`;

/** Runs a program to its end, and times the whole process. */
export function run(program: string, args: string[]): { timeS: number; stdout: string; stderr: string } {
  const startMs = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${error?.message ?? stderr}`);
  return { timeS: (performance.now() - startMs) / 1000, stdout, stderr };
}

export function storymap(...args: string[]): { timeS: number; peakMB: number } {
  const { timeS, stderr } = run(process.execPath, ['--import', REPORT_MEMORY, BIN, ...args]);
  const peaksKiB = [...stderr.matchAll(/maxRSS (\d+)/g)].map((found) => Number(found[1]));
  return { timeS, peakMB: (Math.max(...peaksKiB) * 1024) / 1e6 };
}

export function hasOsmium(): boolean {
  return spawnSync('osmium', ['--version']).status === 0;
}
