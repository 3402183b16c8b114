import { StrictMode, useEffect, useRef, useState, type Ref } from 'react';
import { createRoot } from 'react-dom/client';
import 'storymap';
import type { Chapter, StoryMapElement, StoryMapEventDetails } from 'storymap';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'story-map': {
        ref?: Ref<StoryMapElement>;
        src: string;
        onchapterchange?(event: CustomEvent<StoryMapEventDetails['chapterchange']>): void;
      };
    }
  }
}

function Tour() {
  const map = useRef<StoryMapElement>(null);
  const [chapters, setChapters] = useState<Chapter[]>([]);
  const [current, setCurrent] = useState<string>();

  useEffect(() => {
    const element = map.current!;
    void element.ready.then(() => setChapters(element.story!.chapters));
  }, []);

  return (
    <>
      <nav>
        {chapters.map(({ id, title }) => (
          <button key={id} aria-pressed={id === current} onClick={() => map.current!.goTo(id)}>
            {title}
          </button>
        ))}
      </nav>
      <story-map ref={map} src="story.json" onchapterchange={({ detail }) => setCurrent(detail.chapter)} />
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <Tour />
  </StrictMode>,
);
