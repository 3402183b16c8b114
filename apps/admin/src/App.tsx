import { Button } from '@mantine/core';
import { Suspense, lazy, useState, useSyncExternalStore, type ReactNode } from 'react';
import { messageOf } from 'storymap/internal';
import { RestoreLatest } from './saving/RestoreLatest.tsx';
import { StartPage } from './start/StartPage.tsx';
import { findHome, openDocument, type Home } from './storage/index.ts';
import { Notice, Waiting } from './ui/Notice.tsx';
import { useLoaded } from './ui/use-loaded.ts';

const Editor = lazy(() => import('./editor/Editor.tsx'));

export function App(): ReactNode {
  const { value: home, error } = useLoaded(findHome, []);
  if (error) return <Unopened title="Stories cannot be kept here" error={error} />;
  if (!home) return <Waiting label="Starting" />;
  return home.kind === 'folder' ? <FolderApp home={home} /> : <BrowserApp home={home} />;
}

/** One story, or the start page while the folder has none. */
function FolderApp({ home }: { home: Home }): ReactNode {
  const [created, setCreated] = useState(0);
  const { value: stories, error } = useLoaded(() => home.list(), [created]);
  if (error) return <Unopened title="The story could not be opened" error={error} />;
  if (!stories) return <Waiting label="Opening the story" />;
  const reopen = (): void => setCreated(created + 1);
  if (stories.length === 0) return <StartPage home={home} onOpen={reopen} />;
  return <OpenStory home={home} id={stories[0].id} onReplaced={reopen} />;
}

/** The open story is in the address, so that reloading and Back do what people expect. */
function BrowserApp({ home }: { home: Home }): ReactNode {
  const hash = useSyncExternalStore(watchHash, () => location.hash);
  const id = /^#\/story\/([\w-]+)$/.exec(hash)?.[1];
  if (id) return <OpenStory key={id} home={home} id={id} />;
  return <StartPage home={home} onOpen={(opened) => (location.hash = `/story/${opened}`)} />;
}

function watchHash(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function OpenStory({ home, id, onReplaced }: { home: Home; id: string; onReplaced?: () => void }): ReactNode {
  const { value: storyDocument, error } = useLoaded(
    async (signal) => {
      const opened = await openDocument(home, id);
      if (signal.aborted) void opened.close();
      else signal.addEventListener('abort', opened.close);
      return opened;
    },
    [home, id],
  );
  const waiting = <Waiting label="Opening the story" />;
  if (error) {
    return (
      <Unopened title="The story could not be opened" error={error}>
        <RestoreLatest home={home} id={id} />
        {home.kind === 'browser' && (
          <Button component="a" href="#/">
            All stories
          </Button>
        )}
      </Unopened>
    );
  }
  if (!storyDocument) return waiting;
  return (
    <Suspense fallback={waiting}>
      <Editor home={home} storyDocument={storyDocument} onReplaced={onReplaced} />
    </Suspense>
  );
}

function Unopened({
  title,
  error,
  children,
}: {
  title: string;
  error: unknown;
  children?: ReactNode;
}): ReactNode {
  return (
    <Notice page title={title} message={messageOf(error)}>
      {children}
      <Button variant="default" onClick={() => location.reload()}>
        Try again
      </Button>
    </Notice>
  );
}
