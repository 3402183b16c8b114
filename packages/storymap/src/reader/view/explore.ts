import { stringsOf } from '../../article/strings.ts';
import { adoptStyles, create, icon } from '../../dom/elements.ts';
import type { Picked } from '../../layers/stage.ts';
import type { Hit } from '../../scene/types.ts';
import type { Story } from '../../story/schema.ts';
import { factCard, type FactCard } from './fact-card.ts';
import type { Scenery } from './scenery.ts';

export interface ExploreOptions {
  scenery: Scenery;
  story: Story;
  /** Where the tools go. */
  home: HTMLElement;
  pick(clientX: number, clientY: number): Promise<Picked>;
  onLeave(): void;
  /** Exploring lasts until this aborts. */
  signal: AbortSignal;
}

/** A press that travels further than this is a drag. */
const CLICK_PX = 6;

const STYLES = `
.sm-map-panels > .sm-explore { inset: 0; pointer-events: none; }
.sm-explore > * { position: absolute; pointer-events: auto; }
.sm-zoom { inset-block-end: 32px; inset-inline-end: 16px; display: grid; }
.sm-zoom .sm-button, .sm-facts .sm-button { background: none; border-radius: 8px; }
.sm-hint { inset-block-start: 68px; inset-inline-end: 16px; width: fit-content; max-width: 26em; margin: 0; padding: 9px 14px; font-size: .8125em; text-align: center; pointer-events: none; }
.sm-hint span + span, .sm-aim { display: none; }
.sm-view:has(canvas:focus-visible) :is(.sm-hint span + span, .sm-aim) { display: block; }
.sm-aim { width: 22px; height: 22px; margin: -11px; border: 2px solid #fff; border-radius: 50%; box-shadow: 0 0 0 2px #000, inset 0 0 0 2px #000; pointer-events: none; }
.sm-pin { width: 14px; height: 14px; margin: -7px; border: 3px solid #fff; border-radius: 50%; background: #111; box-shadow: 0 1px 4px #0008; pointer-events: none; }
.sm-facts { inset-block-end: 32px; inset-inline-end: 68px; width: min(20em, 100% - 84px); max-height: 45%; padding: 14px 18px 16px; overflow: auto; overflow-wrap: anywhere; }
.sm-facts:empty, .sm-explore:has(.sm-facts *) .sm-hint { display: none; }
.sm-facts h2 { margin: 0; padding-inline-end: 24px; font: 700 1.2em/1.25 var(--sm-display); }
.sm-facts .sm-button { position: absolute; inset-block-start: 4px; inset-inline-end: 2px; }
.sm-facts dl { display: grid; grid-template-columns: fit-content(50%) 1fr; margin: 10px 0 0; font-size: .875em; }
.sm-facts :is(dt, dd) { margin: 0; padding-block: 5px; border-top: 1px solid var(--sm-rule); }
.sm-facts dt { padding-inline-end: 20px; color: var(--sm-muted); }
.sm-facts a { display: inline-block; padding-block: 6px 2px; font-size: .8125em; color: var(--sm-muted); }
`;

/** Frees the camera, and shows the facts of a building that is clicked or selected by key. */
export async function startExploring({
  scenery,
  story,
  home,
  pick,
  onLeave,
  signal,
}: ExploreOptions): Promise<void> {
  const { view } = scenery;
  const controls = await view.enableControls();
  if (signal.aborted) return controls.dispose();
  const strings = stringsOf(story);
  const { canvas } = view;

  const button = (label: string, outline: string, act: () => void): HTMLElement => {
    const element = create(
      'button',
      { class: 'sm-button', type: 'button', 'aria-label': label },
      icon(outline),
    );
    element.onclick = act;
    return element;
  };
  const zoom = create(
    'div',
    { class: 'sm-zoom sm-panel' },
    button(strings.zoomIn, 'M3 8h10M8 3v10', () => controls.zoomBy(1.6)),
    button(strings.zoomOut, 'M3 8h10', () => controls.zoomBy(1 / 1.6)),
  );
  const hints = [strings.exploreHint, strings.exploreKeys];
  const hint = create(
    'p',
    { class: 'sm-hint sm-panel' },
    ...hints.map((each) => create('span', { dir: 'auto' }, each)),
  );
  const facts = create('div', { class: 'sm-facts sm-panel', part: 'facts' });
  const [aim, pin] = ['sm-aim', 'sm-pin'].map((name) => create('div', { class: name }));
  const tools = create('div', { class: 'sm-explore' }, aim, pin, hint, zoom, facts);
  facts.ariaLive = 'polite';
  adoptStyles(home, STYLES, signal);
  home.append(tools);

  let picked: Hit | undefined;
  const placeMarks = (): void => {
    place(aim, scenery.middle());
    place(pin, picked && scenery.project({ ...picked.point, at: picked.at }));
  };
  const show = (hit?: Hit, card?: FactCard): void => {
    picked = card && hit;
    const close = button(strings.close, 'M4 4l8 8M12 4l-8 8', () => {
      show();
      canvas.focus({ preventScroll: true });
    });
    facts.replaceChildren(...(card ? [...cardContent(card, strings.openInOsm), close] : []));
    placeMarks();
  };
  let latest = 0;
  const pickAt = async (clientX: number, clientY: number): Promise<void> => {
    const turn = ++latest;
    const found = await pick(clientX, clientY);
    if (turn === latest && !signal.aborted) show(found.hit, factCard(found, story));
  };

  onClick(canvas, ({ clientX, clientY }) => void pickAt(clientX, clientY), signal);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') {
      event.stopPropagation();
      if (!picked) return onLeave();
      show();
      canvas.focus({ preventScroll: true });
    } else if (event.key === 'Enter' && event.target === canvas) {
      const box = canvas.getBoundingClientRect();
      const middle = scenery.middle();
      if (middle) void pickAt(box.left + middle.x, box.top + middle.y);
    }
  };
  home.parentElement!.addEventListener('keydown', onKey, { signal });
  const stopDrawing = view.onDraw(placeMarks);
  placeMarks();

  const label = canvas.ariaLabel;
  Object.assign(canvas, {
    role: 'application',
    tabIndex: 0,
    ariaLabel: `${strings.map}. ${hints.join(' ')}`,
  });
  canvas.focus({ preventScroll: true });
  signal.addEventListener('abort', () => {
    stopDrawing();
    controls.dispose();
    tools.remove();
    Object.assign(canvas, { role: 'img', ariaLabel: label });
    canvas.removeAttribute('tabindex');
  });
}

function cardContent({ title, rows, link }: FactCard, linkText: string): HTMLElement[] {
  const cells = rows.flatMap(([name, value]) => [
    create('dt', {}, name),
    create('dd', {}, create('bdi', {}, value)),
  ]);
  return [
    create('h2', {}, create('bdi', {}, title)),
    create('dl', {}, ...cells),
    ...(link ? [create('a', { href: link, target: '_blank', rel: 'noopener' }, linkText)] : []),
  ];
}

function place(mark: HTMLElement, at?: { x: number; y: number }): void {
  mark.style.cssText = at ? `left: ${at.x}px; top: ${at.y}px` : 'visibility: hidden';
}

/** The `click` event also follows a drag or a pinch. */
function onClick(target: HTMLElement, listener: (event: PointerEvent) => void, signal: AbortSignal): void {
  let press: PointerEvent | undefined;
  const down = (event: PointerEvent): void => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
  };
  const move = ({ clientX, clientY }: PointerEvent): void => {
    if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > CLICK_PX) press = undefined;
  };
  const up = (event: PointerEvent): void => {
    if (press) listener(event);
    press = undefined;
  };
  target.addEventListener('pointerdown', down, { signal });
  target.addEventListener('pointermove', move, { signal });
  target.addEventListener('pointerup', up, { signal });
}
