/** Ramps from low to high. Each reads without full colour vision: by lightness, or blue against orange. */
export const PALETTES = {
  ember: ['#fbe7a8', '#f6a85c', '#e0605a', '#9c3274', '#451a6b'],
  viridis: ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'],
  ocean: ['#e4f2d5', '#9ad3c1', '#46a3bd', '#2a63a5', '#172a63'],
  diverging: ['#21609e', '#86b6d8', '#f2efe6', '#f2ab63', '#b35410'],
} as const;

/** Okabe and Ito's set, which people with any common colour blindness can tell apart. */
const CATEGORIES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442'];

export function categoryColor(index: number): string {
  return CATEGORIES[index % CATEGORIES.length];
}

export function paletteColors(palette: string | string[] | undefined): readonly string[] {
  if (Array.isArray(palette)) return palette;
  return Object.hasOwn(PALETTES, palette ?? '') ? PALETTES[palette as keyof typeof PALETTES] : PALETTES.ember;
}

/** The colour at `t`, from 0 to 1, of a ramp. */
export function rampColor(colors: readonly string[], t: number): string {
  const position = Math.min(1, Math.max(0, t)) * (colors.length - 1);
  const [low, high] = [channels(colors[Math.floor(position)]), channels(colors[Math.ceil(position)])];
  const mixed = low.map((value, channel) => Math.round(value + (high[channel] - value) * (position % 1)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function channels(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((start) => Number.parseInt(digits.slice(start, start + 2), 16));
}

/** Black or white, whichever has the higher WCAG contrast on this colour. */
export function inkOn(hex: string): string {
  const [red, green, blue] = channels(hex).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000' : '#fff';
}
