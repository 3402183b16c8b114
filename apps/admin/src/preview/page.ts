// The preview's own page. A frame of its own gives the reader a true viewport, of any size.
import 'storymap';
import type { Folder, Quality, Story, StoryMapElement } from 'storymap';

export interface PreviewWindow extends Window {
  showStory?: (story: Story, folder: Folder, quality?: Quality) => StoryMapElement;
}

const reader = document.createElement('story-map');
document.body.style.margin = '0';
document.body.appendChild(document.createElement('main')).append(reader);

// What comes from the editor's window is made anew here, or `instanceof` would not know it.
(window as PreviewWindow).showStory = (story, folder, quality) => {
  reader.folder ??= {
    url: folder.url?.bind(folder),
    read: async (path, signal) => new Uint8Array(await folder.read(path, signal)),
  };
  reader.quality = quality;
  reader.story = structuredClone(story);
  return reader;
};

// Followed here, a link would put another site in the preview's place.
addEventListener('click', (event) => {
  const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
  if (link && !link.getAttribute('href')?.startsWith('#'))
    Object.assign(link, { target: '_blank', rel: 'noopener' });
});
