/** Undo and redo for any immutable value. */
export interface History<T> {
  /** Oldest first. */
  readonly past: readonly T[];
  readonly present: T;
  /** What a redo brings back comes first. */
  readonly future: readonly T[];
}

const MAX_STEPS = 500;

/**
 * The start of an undo history. Like a story, it is never changed in place.
 *
 * ```ts
 * const history = record(createHistory(story), reversePath(story));
 * undo(history).present; // story
 * ```
 */
export function createHistory<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

/** Makes `value` one undo step, unless it is the present value itself. */
export function record<T>(history: History<T>, value: T): History<T> {
  if (value === history.present) return history;
  return { past: [...history.past, history.present].slice(-MAX_STEPS), present: value, future: [] };
}

export function undo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redo<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
