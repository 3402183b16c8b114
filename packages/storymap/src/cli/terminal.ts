import type { Progress } from '../base/task.ts';

const REDRAW_MS = 80;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

export interface Terminal {
  /** Results, on standard output. */
  print(text: string): void;
  /** Warnings and failures, on standard error. */
  warn(text: string): void;
  /** One line that rewrites itself, and only on a terminal. */
  onProgress(progress: Progress): void;
}

interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

export function createTerminal(out: Output = process.stdout, err: Output = process.stderr): Terminal {
  let shown: { step: string; atMs: number } | undefined;
  const line = (output: Output, text: string): void => {
    if (shown) err.write(CLEAR_LINE);
    shown = undefined;
    output.write(`${printable(text)}\n`);
  };
  return {
    print: (text) => line(out, text),
    warn: (text) => line(err, text),
    onProgress({ step, fraction }) {
      if (!err.isTTY || (shown?.step === step && Date.now() - shown.atMs < REDRAW_MS)) return;
      shown = { step, atMs: Date.now() };
      const text = fraction === undefined ? `${step}…` : `${bar(fraction)} ${step}`;
      err.write(CLEAR_LINE + printable(text).slice(0, (err.columns || 80) - 1));
    },
  };
}

export function count(number: number, noun: string): string {
  // Not `toLocaleString`, whose first call spends 20 ms loading locale data.
  const digits = String(number).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${number === 1 ? '' : 's'}`;
}

export function sizeOf(files: Map<string, Uint8Array>): string {
  const bytes = [...files.values()].reduce((sum, file) => sum + file.length, 0);
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** For an estimate. */
export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1e6)} MB`;
}

/** A path as it must be typed into a shell. */
export function typed(path: string): string {
  return /^[\p{L}\p{N}_./\\:@+-]+$/u.test(path) ? path : `"${path}"`;
}

function bar(fraction: number): string {
  const done = Math.min(1, Math.max(0, fraction));
  const percent = String(Math.round(done * 100)).padStart(3);
  return `${'█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${percent}%`;
}

/** Messages quote people's files, and a terminal obeys the control characters in them. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
