import { StorymapError } from 'storymap/city';
import { messageOf } from 'storymap/internal';
import { JOBS } from './jobs.ts';
import type { JobMessage, JobName } from './run-job.ts';

const REPORT_EVERY_MS = 80;

function send(message: JobMessage, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function read(path: string): Promise<Uint8Array> {
  const { port1: answers, port2: reply } = new MessageChannel();
  send({ read: path, reply }, [reply]);
  return new Promise((resolve, reject) => {
    answers.addEventListener('message', ({ data }: MessageEvent<Uint8Array | string>) => {
      answers.close();
      if (typeof data === 'string') reject(new StorymapError(data));
      else resolve(data);
    });
    answers.start();
  });
}

addEventListener('message', async ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  let last = { step: '', atMs: 0 };
  try {
    const result = await JOBS[data.name](data.input, {
      folder: { read },
      onProgress(progress) {
        if (progress.step === last.step && Date.now() - last.atMs < REPORT_EVERY_MS) return;
        last = { step: progress.step, atMs: Date.now() };
        send({ progress });
      },
    });
    send({ result });
  } catch (error) {
    const outOfMemory = error instanceof RangeError && /alloc|memory/i.test(error.message);
    send({
      failure: outOfMemory
        ? 'The browser ran out of memory. Try a smaller area or a smaller file.'
        : messageOf(error),
      name: error instanceof Error ? error.name : undefined,
    });
  }
});
