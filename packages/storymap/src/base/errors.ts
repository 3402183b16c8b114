/** A failure that its message explains in full: callers show the message and no stack trace. */
export class StorymapError extends Error {
  override name = 'StorymapError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
