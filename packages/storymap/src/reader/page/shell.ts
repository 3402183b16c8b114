import { directionOf, localeOf } from '../../article/locale.ts';
import { paletteOf } from '../../article/palette.ts';
import { stringsOf, type Strings } from '../../article/strings.ts';
import { create, icon, setStyles } from '../../dom/elements.ts';
import type { Story } from '../../story/schema.ts';
import { Rail } from './rail.ts';

const COMPASS = 'M8 1.5a6.5 6.5 0 100 13a6.5 6.5 0 000-13M10.5 5.5l-1.4 3.6l-3.6 1.4l1.4-3.6z';
const ARROW_DOWN = 'M8 2.5v11M3.5 9l4.5 4.5l4.5-4.5';

interface ShellActions {
  jump(step: number, byKey: boolean): void;
  toggleExploring(): void;
}

/** The element's fixed parts: a sticky stage with the map and its controls, and a flow of text over it. */
export class Shell {
  readonly map = create('div', { class: 'sm-map', part: 'map' });
  readonly flow = create('div', { class: 'sm-flow' });
  readonly rail: Rail;
  readonly stage: HTMLElement;
  readonly #root: HTMLElement;
  readonly #toggle = create('button', {
    class: 'sm-toggle sm-button sm-panel',
    type: 'button',
    part: 'explore',
  });
  readonly #spoken = create('div', { class: 'sm-spoken', 'aria-live': 'polite' });
  readonly #bar: HTMLElement;
  #strings: Strings = stringsOf();

  constructor(root: HTMLElement, actions: ShellActions) {
    this.#root = root;
    this.rail = new Rail(actions.jump);
    this.#toggle.onclick = actions.toggleExploring;
    this.#bar = create('div', { class: 'sm-bar' }, this.rail.element, this.#toggle);
    this.stage = create('div', { class: 'sm-stage' }, this.#bar, this.map, this.#spoken);
  }

  setStory(story: Story, text: Node): void {
    this.#strings = stringsOf(story);
    setStyles(this.#root, paletteOf(story.theme));
    Object.assign(this.#root, { lang: localeOf(story.lang), dir: directionOf(story.lang) });
    this.#root.dataset.layout = story.layout ?? 'side';
    this.rail.setStory(story);
    this.flow.replaceChildren(text);
    if (!this.stage.parentNode) this.#root.replaceChildren(this.stage, this.flow);
  }

  setState(state: { drawing: boolean; flat: boolean; exploring: boolean }): void {
    const left = this.#root.hasAttribute('data-exploring') && !state.exploring;
    for (const [name, on] of Object.entries(state)) this.#root.toggleAttribute(`data-${name}`, on);
    const [outline, label] = state.exploring
      ? [ARROW_DOWN, this.#strings.continue]
      : [COMPASS, this.#strings.explore];
    this.#toggle.replaceChildren(icon(outline), label);
    // What had the focus on the map is gone now.
    const { activeElement, body } = this.#root.ownerDocument;
    if (left && (activeElement === body || this.map.matches(':focus-within'))) {
      this.#toggle.focus({ preventScroll: true });
    }
  }

  fitRail(): void {
    this.rail.fit(this.#bar.offsetWidth - this.#toggle.offsetWidth - 8);
  }

  announce(text: string): void {
    this.#spoken.textContent = text;
  }
}
