import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { parseStory, serializeStory } from 'storymap/publish';
import type { Home } from '../storage/index.ts';
import { formatMoment } from '../ui/format.ts';
import { notifyFailure } from '../ui/notify.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

/** The way out of a `story.json` that was damaged elsewhere. The damaged one joins the earlier versions. */
export function RestoreLatest({ home, id }: { home: Home; id: string }): ReactNode {
  const { value: latest } = useLoaded(
    async (signal) => {
      const store = await home.open(id);
      signal.addEventListener('abort', () => store.close());
      const { bytes: damaged, revision } = await store.readStory();
      if (isReadable(damaged)) return undefined;
      for (const version of await store.versions()) {
        const bytes = await store.readVersion(version.id);
        if (!isReadable(bytes)) continue;
        return {
          ...version,
          restore: () => store.writeStory(serializeStory(parseStory(bytes)), revision, true),
        };
      }
      return undefined;
    },
    [home, id],
  );
  if (!latest) return null;
  const restore = (): Promise<void> =>
    latest.restore().then(
      () => location.reload(),
      (error: unknown) => notifyFailure('That version could not be restored', error),
    );
  return <Button onClick={restore}>Go back to the version from {formatMoment(latest.keptAt)}</Button>;
}

function isReadable(bytes: Uint8Array): boolean {
  try {
    return Boolean(parseStory(bytes));
  } catch {
    return false;
  }
}
