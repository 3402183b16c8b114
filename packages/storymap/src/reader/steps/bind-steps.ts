import scrollama from 'scrollama';
import { StorymapError } from '../../base/errors.ts';
import type { StoryView } from '../view/story-view.ts';
import { progressAmongSteps } from './step-progress.ts';

export interface StepEvent {
  element: HTMLElement;
  index: number;
  direction: 'up' | 'down';
  /** The id of the chapter that the step shows. */
  chapter: string;
}

export interface BindStepsOptions {
  /** The steps, as for scrollama. Each shows the chapter named by its `data-chapter`, else the next one. */
  step: string | Iterable<HTMLElement>;
  /** How far down the screen a step begins, from 0 to 1. Default: 0.5. */
  offset?: number;
  /** The element that scrolls, if the page does not. */
  container?: HTMLElement;
  onStepEnter?(event: StepEvent): void;
  onStepExit?(event: StepEvent): void;
}

/**
 * Lets a page's own steps drive a view: it rests at each step's chapter, and travels between them as the
 * reader scrolls. Resolves, once the view is ready, to a function that unbinds them.
 *
 * ```js
 * const view = new StoryView(container, { story, folder: 'tour/story.json' });
 * await bindSteps(view, { step: '.step', onStepEnter: ({ element }) => element.classList.add('seen') });
 * ```
 */
export async function bindSteps(view: StoryView, options: BindStepsOptions): Promise<() => void> {
  const { step, offset = 0.5, container } = options;
  const elements = [...(typeof step === 'string' ? document.querySelectorAll<HTMLElement>(step) : step)];
  if (!elements.length) throw new StorymapError('There are no steps to bind. Check the "step" option.');
  await view.ready;
  const chapters = chaptersOf(elements, view);
  const scroller = container ?? document.scrollingElement!;

  // scrollama skips steps in a fast scroll and may report them out of order, so the map goes by the layout.
  function follow(): void {
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const line = (container?.getBoundingClientRect().top ?? 0) + offset * clientHeight;
    const steps = elements.flatMap((element, index) => {
      const { top, height } = element.getBoundingClientRect();
      const stop = view.stops.find(({ chapter }) => chapter === chapters[index]);
      return stop && height ? [{ ...stop, start: scrollTop + top - line, height }] : [];
    });
    view.setProgress(progressAmongSteps(steps, scrollTop, clientHeight, scrollHeight - clientHeight));
  }

  const passTo = (name: 'onStepEnter' | 'onStepExit') => (event: Omit<StepEvent, 'chapter'>) => {
    follow();
    // After a reload scrollama has seen no scrolling, and so no direction.
    options[name]?.({ ...event, direction: event.direction ?? 'down', chapter: chapters[event.index] });
  };
  const triggers = scrollama()
    .setup({ step: elements, offset, container } as scrollama.ScrollamaOptions)
    .onStepEnter(passTo('onStepEnter'))
    .onStepExit(passTo('onStepExit'));
  const life = new AbortController();
  const listening = { signal: life.signal, passive: true };
  (container ?? window).addEventListener('scroll', follow, listening);
  addEventListener('resize', () => (triggers.resize(), follow()), listening);
  const resizes = new ResizeObserver(follow);
  for (const element of [scroller, ...elements]) resizes.observe(element);
  follow();
  return () => {
    life.abort();
    resizes.disconnect();
    triggers.destroy();
  };
}

function chaptersOf(elements: HTMLElement[], { stops }: StoryView): string[] {
  const ids = stops.map(({ chapter }) => chapter);
  let index = -1;
  return elements.map(({ dataset: { chapter } }, step) => {
    index = chapter === undefined ? index + 1 : ids.indexOf(chapter);
    if (index in ids) return ids[index];
    const wanted = chapter === undefined ? 'has no chapter left to show' : `names the chapter "${chapter}"`;
    throw new StorymapError(`Step ${step + 1} ${wanted}. The story's chapters are: ${ids.join(', ')}.`);
  });
}
