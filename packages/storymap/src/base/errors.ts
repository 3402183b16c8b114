/** A failure that its message explains in full: callers show the message and no stack trace. */
export class StorymapError extends Error {
  override name = 'StorymapError';
}

/** A server cannot be reached, is too busy or blocks us: the fault is not in what was asked of it. */
export class ServerDown extends StorymapError {
  override name = 'ServerDown';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
