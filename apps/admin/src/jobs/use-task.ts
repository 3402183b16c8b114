import { useEffect, useRef, useState } from 'react';
import type { Progress, TaskOptions } from 'storymap/city';
import { messageOf } from 'storymap/internal';

export interface Task {
  /** Set while it runs. */
  progress?: Progress;
  failure?: string;
  /** The failure is that Overpass is down or blocks us. */
  isServerDown?: boolean;
  /** The work has begun to store its result, and can no longer be cancelled. */
  committed?: boolean;
  run: (
    step: string,
    work: (options: Required<TaskOptions>, commit: () => void) => Promise<unknown>,
  ) => Promise<void>;
  cancel: () => void;
}

export function isServerDown(error: unknown): boolean {
  return error instanceof Error && error.name === 'ServerDown';
}

/** One long piece of work at a time. It is cancelled by the next one, and when its component goes. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run' | 'cancel'>>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  return {
    ...state,
    async run(step, work) {
      running.current?.abort();
      const { signal } = (running.current = new AbortController());
      const report = (next: typeof state): void => void (signal.aborted || setState(next));
      report({ progress: { step } });
      try {
        await work({ signal, onProgress: (progress) => report({ progress }) }, () => {
          signal.throwIfAborted();
          report({ progress: { step: 'Saving' }, committed: true });
        });
        report({});
      } catch (error) {
        report({ failure: messageOf(error), isServerDown: isServerDown(error) });
      }
    },
    cancel() {
      running.current?.abort();
      setState({});
    },
  };
}
