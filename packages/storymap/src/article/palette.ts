import type { Story } from '../story/schema.ts';
import { resolveTheme } from '../themes/themes.ts';
import { COLUMN } from './screen.ts';

/** A theme as CSS declarations for the text and the flat maps. The page's custom properties win. */
export function paletteOf(theme: Story['theme']): [property: string, value: string][] {
  const { page, ground, path, labels } = resolveTheme(theme);
  const open = (name: 'background' | 'card' | 'text' | 'muted' | 'accent'): [string, string] => [
    `--sm-${name}`,
    `var(--story-map-${name}, ${page[name]})`,
  ];
  return [
    ['color-scheme', page.scheme],
    ...(['background', 'card', 'text', 'muted', 'accent'] as const).map(open),
    ['--sm-rule', page.border],
    ['--sm-land', ground.land],
    ['--sm-water', ground.water],
    ['--sm-green', ground.park],
    ['--sm-street', ground.street],
    ['--sm-path', path.color],
    ['--sm-casing', path.casing],
    ['--sm-label', labels.text],
    ['--sm-halo', labels.halo],
  ];
}

/**
 * Derived values that the text and the controls share. `--sm-lifted` is not blurred: a browser's
 * shaders for that delay the first view.
 */
export const SHARED_PROPERTIES = `
  --sm-serif: var(--story-map-font, 'Iowan Old Style', Charter, 'Bitstream Charter', 'Sitka Text', Georgia, 'Noto Serif', serif);
  --sm-display: var(--story-map-heading-font, var(--sm-serif));
  --sm-sans: var(--story-map-ui-font, system-ui, sans-serif);
  --sm-lifted: 0 0 0 1px var(--sm-rule), 0 2px 0 1px #00000012;
  --sm-height: calc(var(--sm-viewport, 100lvh) - var(--story-map-top, 0px));
  --sm-column: clamp(${COLUMN.leastPx}px, ${COLUMN.percent}cqw, ${COLUMN.mostPx}px);`;
