import { beforeAll } from 'vitest';
import { built } from '../../support/built.ts';
import { filesIn, pageWith, useBrowser } from './harness.ts';
import { townFiles, townStory } from './town.ts';

export const card = (page, id) => page.locator(`[data-chapter="${id}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A page that holds only the town's story. `open` takes changes to that story. */
export function useTownPage() {
  const host = useBrowser();
  beforeAll(async () => {
    host.serve('', filesIn(built().standalone));
    host.serve('tour/', await townFiles());
    host.files.set(
      'index.html',
      pageWith('<main><story-map src="tour/story.json" quality="low"></story-map></main>'),
    );
  });
  function open(changes = {}, { hash = '', ...options } = {}) {
    host.files.set('tour/story.json', JSON.stringify(townStory(changes)));
    return host.open(hash, options);
  }
  return { host, open };
}
