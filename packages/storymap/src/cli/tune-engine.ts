// V8's defaults suit a server that runs for days. A bake lasts seconds, runs a thousand functions hot
// and keeps much of what it allocates. Flags change only the speed, and hold for every thread.
import { setFlagsFromString } from 'node:v8';

/**
 * These halve the optimizing compiler's work, and the code that it makes is hardly slower. Each must be
 * safe to change while a function is being compiled: `--max-inlined-bytecode-size` is not, and aborts V8.
 */
const QUICK_COMPILING = [
  '--max-inlined-bytecode-size-cumulative=120',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-turbo-escape',
];

/** A heap that is still filling has little to free. Its limit stays as it is. */
const FEW_COLLECTIONS = [
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=5000',
  '--initial-old-space-size=400',
];

export function tuneEngineForBaking(): void {
  setFlags([...QUICK_COMPILING, ...FEW_COLLECTIONS]);
}

/** With no core idle, the collector's helper threads only make each other wait. */
export function tuneEngineForBusyCores(): void {
  setFlags(['--no-parallel-scavenge']);
}

/** Only on the V8 of Node 20, where these were measured: another may not know a flag, and would say so. */
function setFlags(flags: string[]): void {
  if (process.versions.v8.startsWith('11.3.')) for (const flag of flags) setFlagsFromString(flag);
}
