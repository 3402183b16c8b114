import { adoptStyles, create } from '../dom/elements.ts';
import type { Layer } from '../story/layer-schema.ts';
import type { Story } from '../story/schema.ts';
import { legendOf, type LegendEntry } from './style/rules.ts';

const STYLES = `
.sm-legend { box-sizing: border-box; display: grid; gap: 10px; width: max-content; max-width: 17em; max-height: 40vh; overflow: auto; padding: 10px 12px; border-radius: 8px; background: var(--sm-card, #fff); color: var(--sm-text, #222); box-shadow: var(--sm-lifted, 0 0 0 1px #0002); line-height: 1.3; overflow-wrap: anywhere; }
.sm-legend[hidden], .sm-legend [hidden] { display: none; }
.sm-legend-layer { display: grid; gap: 5px; }
.sm-legend label, .sm-legend-key { display: flex; align-items: center; gap: 8px; }
.sm-legend label { font-weight: 600; }
.sm-legend label:has(input:not([hidden])) { min-height: 24px; cursor: pointer; }
.sm-legend input { flex: none; width: 16px; height: 16px; margin: 0; accent-color: var(--sm-accent); }
.sm-legend-key i { flex: none; width: 12px; height: 12px; border-radius: 3px; box-shadow: inset 0 0 0 1px #8884; forced-color-adjust: none; }
.sm-legend-ramp { display: flex; justify-content: space-between; gap: 12px; min-width: 11em; padding-top: 14px; background: no-repeat top / 100% 10px; color: var(--sm-muted, #555); font-size: .92em; font-variant-numeric: tabular-nums; direction: ltr; forced-color-adjust: none; }
`;

export interface Legend {
  /** With `switches` every layer is listed; without, those that are on and have colours to explain. */
  show(states: { layer: Layer; opacity: number }[], switches: boolean): void;
}

export function createLegend(
  home: HTMLElement,
  story: Story,
  signal: AbortSignal,
  onSwitch: (layerId: string, on: boolean) => void,
): Legend {
  const blocks = (story.layers ?? []).map((layer) => {
    const input = create('input', { type: 'checkbox' });
    input.addEventListener('change', () => onSwitch(layer.id, input.checked), { signal });
    const keys = entriesOf(layer).flatMap(drawEntry);
    const title = create('label', { dir: 'auto' }, input, layer.title || layer.id);
    return { layer, input, keys, element: create('div', { class: 'sm-legend-layer' }, title, ...keys) };
  });
  const element = create('div', { class: 'sm-legend', hidden: '' }, ...blocks.map((block) => block.element));
  adoptStyles(home, STYLES, signal);
  home.append(element);
  signal.addEventListener('abort', () => element.remove());

  return {
    show(states, switches) {
      const opacities = new Map(states.map(({ layer, opacity }) => [layer, opacity]));
      for (const block of blocks) {
        const on = (opacities.get(block.layer) ?? 0) >= 0.5;
        block.input.checked = on;
        block.input.hidden = !switches;
        for (const key of block.keys) key.hidden = !on;
        block.element.hidden = switches ? !opacities.has(block.layer) : !on || block.keys.length === 0;
      }
      element.hidden = blocks.every((block) => block.element.hidden);
    },
  };
}

function entriesOf(layer: Layer): LegendEntry[] {
  return layer.type === 'buildings' || layer.type === 'overlay' || layer.type === 'tileset'
    ? legendOf(layer.rules ?? [])
    : [];
}

function drawEntry(entry: LegendEntry): HTMLElement[] {
  const label = create('bdi', {}, entry.label);
  if ('color' in entry) {
    const swatch = create('i');
    swatch.style.background = entry.color;
    return [create('div', { class: 'sm-legend-key' }, swatch, label)];
  }
  const ramp = create(
    'div',
    { class: 'sm-legend-ramp' },
    create('span', {}, entry.low),
    create('span', {}, entry.high),
  );
  ramp.style.backgroundImage = `linear-gradient(to right, ${entry.colors.join()})`;
  return entry.label ? [label, ramp] : [ramp];
}
