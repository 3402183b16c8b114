import { addressOf } from '../../article/addresses.ts';
import { StorymapError } from '../../base/errors.ts';
import { adoptStyles, create } from '../../dom/elements.ts';
import type { Local, Local3 } from '../../geo/types.ts';
import type { LayerOf, Pin } from '../../story/layer-schema.ts';
import type { Relief } from '../../tiles/format.ts';
import { inkOn } from '../style/palettes.ts';
import type { LayerContext, LayerView, LiveLayer } from '../types.ts';
import { reliefAt } from './ground.ts';

const STEM_PX = 22;
const STYLES = `
.sm-pins { position: absolute; inset: 0; overflow: hidden; }
.sm-pin { all: initial; position: absolute; left: 0; top: 0; box-sizing: border-box; display: grid; width: max-content; max-width: 180px; border-radius: 6px; background: var(--sm-pin); color: var(--sm-pin-ink); font: 600 13px/1.25 var(--sm-sans, system-ui, sans-serif); text-align: center; box-shadow: 0 2px 0 #0002; visibility: inherit; will-change: transform; }
.sm-pin::before, .sm-pin::after { content: ''; position: absolute; left: 50%; top: 100%; translate: -50%; background: var(--sm-pin); }
.sm-pin::before { width: 1.5px; height: ${STEM_PX}px; }
.sm-pin::after { width: 7px; height: 7px; margin-top: ${STEM_PX - 3.5}px; border-radius: 50%; box-shadow: 0 0 0 1.5px var(--sm-pin-ink); }
.sm-pin span { padding: 6px 10px; overflow-wrap: anywhere; }
.sm-pin img { display: block; width: 104px; min-width: calc(100% - 6px); height: 78px; margin: 3px; border-radius: 4px; object-fit: cover; }
.sm-pin img + span { padding-top: 1px; }
button.sm-pin { pointer-events: auto; cursor: pointer; }
button.sm-pin:hover { text-decoration: underline; }
button.sm-pin:focus-visible { outline: 2px solid var(--sm-pin); outline-offset: 2px; }
`;

type PinView = Pick<LayerView, 'canvas' | 'overlay' | 'onDraw' | 'keepClear' | 'invalidate'>;

export async function loadPins(layer: LayerOf<'pins'>, context: LayerContext): Promise<LiveLayer> {
  const { view } = context;
  const spots = layer.pins.map(({ at }) => view.city.frame.toLocal(at));
  const relief = await reliefAt(spots, context);
  const feet = layer.pins.map((pin, number) => footOf(pin, spots[number], relief));
  return {
    show: showPins(layer, context, (number) => ({
      at: view.project(feet[number]),
      isHidden: () => view.isHidden(feet[number]),
    })),
  };
}

export function footOf({ height }: Pin, { east, north }: Local, relief: Relief): Local3 {
  const up = height === undefined ? relief.topM(east, north) : relief.groundM(east, north) + height;
  return { east, north, up: up + 0.5 };
}

/**
 * Pins are HTML, so that they stay sharp, take any script, and are buttons that a keyboard reaches.
 * Returns what sets their opacity.
 */
export function showPins(
  layer: LayerOf<'pins'>,
  context: LayerContext<PinView>,
  locate: (number: number) => { at?: { x: number; y: number }; isHidden(): boolean },
): (opacity: number) => void {
  const { view, signal } = context;
  signal.throwIfAborted();
  const pins = layer.pins.map((pin) => ({ element: createPin(pin, context), width: 0, height: 0 }));

  const home = create('div', { class: 'sm-pins', hidden: '' }, ...pins.map(({ element }) => element));
  home.style.setProperty('--sm-pin', layer.color ?? 'var(--sm-text, #1f2328)');
  home.style.setProperty('--sm-pin-ink', layer.color ? inkOn(layer.color) : 'var(--sm-card, #fff)');
  adoptStyles(view.overlay, STYLES, signal);
  view.overlay.append(home);

  const stopPlacing = view.onDraw(() => {
    if (home.hidden) return;
    // All sizes are read before any style is written, and only once, to spare layouts.
    for (const pin of pins)
      if (!pin.width)
        Object.assign(pin, { width: pin.element.offsetWidth, height: pin.element.offsetHeight });
    const { clientWidth, clientHeight } = view.canvas;
    for (const [number, { element, width, height }] of pins.entries()) {
      const { at, isHidden } = locate(number);
      const shown = at && at.x > 0 && at.x < clientWidth && at.y > 0 && at.y < clientHeight && !isHidden();
      element.style.visibility = shown ? '' : 'hidden';
      if (!shown) continue;
      const [x, y] = [at.x - width / 2, at.y - height - STEM_PX];
      element.style.transform = `translate(${x.toFixed(1)}px,${y.toFixed(1)}px)`;
      element.style.zIndex = String(Math.round(at.y));
      // The name of the place below a pin would only repeat it.
      view.keepClear({ x, y, width, height: height + STEM_PX + 12 });
    }
  });
  signal.addEventListener('abort', () => {
    stopPlacing();
    home.remove();
    view.invalidate();
  });

  return (opacity) => {
    home.style.opacity = String(opacity);
    if (home.hidden === (opacity === 0)) return;
    home.hidden = opacity === 0;
    view.invalidate();
  };
}

function createPin(
  { label, image, chapter }: Pin,
  { story, folder, signal, goTo, onError }: LayerContext<PinView>,
): HTMLElement {
  const leadsTo = story.chapters.find(({ id }) => id === chapter);
  const element = create(leadsTo ? 'button' : 'div', { class: 'sm-pin', part: 'pin', dir: 'auto' });
  element.style.visibility = 'hidden';
  const src = image && addressOf(image, (path) => folder.url?.(path));
  if (src) {
    const picture = create('img', { src, alt: '' });
    picture.addEventListener('error', () => onError(new StorymapError(`Could not load ${image}.`)), {
      signal,
    });
    element.append(picture);
  }
  const text = label || (src ? '' : (leadsTo?.title ?? ''));
  if (text) element.append(create('span', {}, text));
  if (leadsTo) {
    if (!text) element.ariaLabel = leadsTo.title || leadsTo.id;
    element.addEventListener('click', () => goTo(leadsTo.id), { signal });
  }
  return element;
}
