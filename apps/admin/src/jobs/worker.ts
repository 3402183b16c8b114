import { messageOf } from 'storymap/internal';
import { JOBS } from './jobs.ts';
import type { JobMessage, JobName } from './run-job.ts';

const REPORT_EVERY_MS = 80;

function send(message: JobMessage): void {
  postMessage(message);
}

addEventListener('message', async ({ data }: MessageEvent<{ name: JobName; input: never }>) => {
  let last = { step: '', atMs: 0 };
  try {
    const result = await JOBS[data.name](data.input, {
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
    });
  }
});
