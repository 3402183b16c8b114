import { localeOf } from '../../article/locale.ts';
import { stringsOf } from '../../article/strings.ts';
import { create } from '../../dom/elements.ts';
import type { Story } from '../../story/schema.ts';
import { stopNumbers } from '../../story/stop-numbers.ts';

const DOT_PX = 26;
const PADDING_PX = 16;

/** Shows how far the reader is and jumps: a dot a chapter, or a menu where the dots would not fit. */
export class Rail {
  readonly element = create('nav', { class: 'sm-rail sm-panel', part: 'rail' });
  readonly #done = create('div');
  readonly #line = create('div', { class: 'sm-line' }, this.#done);
  readonly #onJump: (step: number, byKey: boolean) => void;
  #labels: string[] = [];
  #numbers: (number | undefined)[] = [];
  #dots: HTMLElement[] = [];
  #menu?: HTMLSelectElement;
  #step = -1;

  constructor(onJump: (step: number, byKey: boolean) => void) {
    this.#onJump = onJump;
  }

  setStory(story: Story): void {
    const strings = stringsOf(story);
    const numbers = new Intl.NumberFormat(localeOf(story.lang));
    const counted = stopNumbers(story.chapters);
    const titles = story.chapters.map(({ title }, index) =>
      counted[index] ? `${numbers.format(counted[index])}. ${title}`.trim() : title || strings.closing,
    );
    this.#numbers = [undefined, ...counted];
    this.element.ariaLabel = [story.title, strings.chapters].filter(Boolean).join(': ');
    this.#labels = [strings.start, ...titles, strings.closing];
    this.element.replaceChildren();
  }

  fit(roomPx: number): void {
    const needsMenu = this.#labels.length * DOT_PX + PADDING_PX > roomPx;
    if (this.element.firstChild && needsMenu === !!this.#menu) return;
    this.#step = -1;
    this.#menu = needsMenu ? this.#createMenu() : undefined;
    this.#dots = needsMenu ? [] : this.#labels.map((label, step) => this.#createDot(label, step));
    this.element.replaceChildren(...(this.#menu ? [this.#menu, this.#line] : [this.#line, ...this.#dots]));
  }

  /** `position` counts steps, with a fraction between two of them. */
  show(step: number, position: number): void {
    this.#done.style.scale = `${position / (this.#labels.length - 1)} 1`;
    if (step === this.#step) return;
    this.#dots[this.#step]?.removeAttribute('aria-current');
    this.#dots[step]?.setAttribute('aria-current', 'step');
    if (this.#menu) this.#menu.selectedIndex = step;
    this.#step = step;
  }

  #createDot(label: string, step: number): HTMLElement {
    const tip = create('span', { class: 'sm-panel', dir: 'auto' }, label);
    const dot = create('button', { type: 'button', 'aria-label': label }, tip);
    dot.classList.toggle('sm-overview', !this.#numbers[step]);
    dot.onclick = ({ detail }) => this.#onJump(step, detail === 0);
    return dot;
  }

  #createMenu(): HTMLSelectElement {
    const options = this.#labels.map((label) => create('option', {}, label));
    const menu = create('select', { 'aria-label': this.element.ariaLabel! }, ...options);
    menu.onchange = () => this.#onJump(menu.selectedIndex, false);
    return menu;
  }
}
