import type { Progress, TaskOptions } from 'storymap/city';
import { messageOf } from 'storymap/internal';
import type { Folder } from 'storymap/publish';
import type { JOBS } from './jobs.ts';

type Jobs = typeof JOBS;
export type JobName = keyof Jobs;
export type JobMessage =
  | { progress: Progress }
  | { read: string; reply: MessagePort }
  | { result: unknown }
  | { failure: string; name?: string };

/** A job that is given a story's `folder` reads it through the page. */
export type JobOptions = TaskOptions & { folder: Folder };

/** Runs a job in a worker of its own. Cancelling ends the worker, so it is instant at any step. */
export function runJob<Name extends JobName>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  { signal, onProgress, folder }: Partial<JobOptions> = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal?.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', () =>
      reject(new Error('A part of the editor could not be loaded. Check the connection and try again.')),
    );
    worker.addEventListener('message', ({ data }: MessageEvent<JobMessage>) => {
      if ('progress' in data) onProgress?.(data.progress);
      else if ('read' in data)
        void folder!
          .read(data.read, signal)
          .catch(messageOf)
          .then((answer) => data.reply.postMessage(answer));
      else if ('failure' in data) reject(Object.assign(new Error(data.failure), { name: data.name }));
      else resolve(data.result as Awaited<ReturnType<Jobs[Name]>>);
    });
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
