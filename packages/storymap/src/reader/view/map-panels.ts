import { OSM, creditLine } from '../../article/credit-line.ts';
import { create } from '../../dom/elements.ts';

const NOTICE_MS = 12_000;

/** What lies on every map: the credit, a place for the legend, and quiet messages. */
export class MapPanels {
  readonly legend = create('div', { class: 'sm-legend-home', part: 'legend', role: 'group' });
  readonly #credit = create('div', { class: 'sm-credit', part: 'attribution' });
  readonly #notice = create('div', { class: 'sm-notice sm-panel', part: 'notice' });
  readonly element = create('div', { class: 'sm-map-panels' }, this.legend, this.#credit, this.#notice);
  #timer?: ReturnType<typeof setTimeout>;

  constructor(signal: AbortSignal) {
    this.#credit.onclick = () => this.#credit.classList.toggle('sm-open');
    this.#notice.role = 'status';
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  setCredit(lines: string[]): void {
    const link = (): Node =>
      create(
        'a',
        { href: 'https://www.openstreetmap.org/copyright', target: '_blank', rel: 'noopener' },
        OSM,
      );
    const parts = creditLine(lines).split(OSM);
    const linked = parts.flatMap((part, index) => (index ? [link(), part] : [part]));
    this.#credit.replaceChildren(
      ...(lines.length
        ? [create('bdi', { class: new Set(lines).size > 1 ? 'sm-long' : undefined }, ...linked)]
        : []),
    );
  }

  notify(message: string): void {
    this.#notice.replaceChildren(create('bdi', {}, message));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#notice.replaceChildren(), NOTICE_MS);
  }
}
