import type { Story, ThemeName } from '../story/schema.ts';
import type { Theme } from './types.ts';

export type { Theme };

const SANS = 'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif';
const SERIF = 'Charter, "Iowan Old Style", Georgia, "Noto Serif", serif';

const day: Theme = {
  page: {
    scheme: 'light',
    background: '#faf8f4',
    card: '#ffffff',
    text: '#1d232b',
    muted: '#565e69',
    accent: '#bf3419',
    onAccent: '#ffffff',
    border: '#dedad2',
  },
  sky: { zenith: '#8fbbe3', horizon: '#e8eef2' },
  light: {
    azimuthDeg: 222,
    elevationDeg: 43,
    sun: '#fffcf5',
    shade: '#bbc5da',
    shadows: 0.8,
    occlusion: 0.48,
  },
  ground: {
    land: '#dfddd3',
    builtUp: '#dfdbd4',
    farmland: '#e2e3c6',
    sand: '#f1e5c3',
    park: '#c3d8a7',
    grass: '#ccddb0',
    wood: '#aac795',
    pitch: '#b1d1a6',
    parking: '#d7d5d2',
    shore: '#c3dde2',
    water: '#9bc6da',
    square: '#ede9e0',
    pier: '#ebe5da',
    footway: '#f6f1e6',
    casing: '#c6c3bd',
    street: '#fbfaf7',
    mainRoad: '#fffdf6',
    rail: '#a9a5a2',
    structure: '#d6d0c6',
  },
  buildings: {
    walls: {
      other: '#f9f4ec',
      home: '#faf1e4',
      work: '#f0f2f3',
      civic: '#f9eedb',
      landmark: '#fbecd0',
      utility: '#eceae5',
    },
    roof: '#f7f5f0',
    pitchedRoof: '#e0b49c',
    slateRoof: '#a3aab5',
    tagged: 0.6,
    variety: 0.5,
    edge: '#4d4a52',
    edgeOpacity: 0.24,
    window: '#6f8399',
    windowOpacity: 0.22,
    litWindow: '#ffe2a6',
    litShare: 0,
    dimmed: '#e8e6e1',
  },
  trees: { light: '#adcb8a', dark: '#7ba874' },
  path: { color: '#e8431f', casing: '#ffffff', widthPx: 7, hiddenOpacity: 0.5, aheadOpacity: 0.75 },
  labels: {
    density: 0.6,
    font: SANS,
    text: '#232a33',
    street: '#434a54',
    water: '#245c7c',
    park: '#35602f',
    halo: '#fbfaf7',
  },
};

const dusk: Theme = {
  page: {
    scheme: 'dark',
    background: '#262036',
    card: '#322a46',
    text: '#f8efe8',
    muted: '#cbbdc9',
    accent: '#ffb27d',
    onAccent: '#2a1a14',
    border: '#4d4263',
  },
  sky: { zenith: '#6672ad', horizon: '#efd0bf' },
  light: {
    azimuthDeg: 256,
    elevationDeg: 22,
    sun: '#ffe4c4',
    shade: '#999dc6',
    shadows: 0.9,
    occlusion: 0.5,
  },
  ground: {
    land: '#d6d0d4',
    builtUp: '#d7cfd4',
    farmland: '#cfc6ac',
    sand: '#e5d0b4',
    park: '#a9c3a6',
    grass: '#b2c8ab',
    wood: '#8fb09a',
    pitch: '#9cb598',
    parking: '#cbc4cc',
    shore: '#b9c2e0',
    water: '#7289b8',
    square: '#e4dcdc',
    pier: '#dccdc4',
    footway: '#f0e8e4',
    casing: '#b5adbc',
    street: '#f8f2f2',
    mainRoad: '#fff9f2',
    rail: '#938896',
    structure: '#c9bab6',
  },
  buildings: {
    walls: {
      other: '#f7e8de',
      home: '#f9e4d3',
      work: '#e9e4ea',
      civic: '#f8e2c9',
      landmark: '#ffe5be',
      utility: '#e0d6d4',
    },
    roof: '#e9dcda',
    pitchedRoof: '#d0a18d',
    slateRoof: '#9c98ad',
    tagged: 0.45,
    variety: 0.5,
    edge: '#3d3054',
    edgeOpacity: 0.24,
    window: '#5d5d8c',
    windowOpacity: 0.3,
    litWindow: '#f8d9a4',
    litShare: 0.07,
    dimmed: '#d6cbcb',
  },
  trees: { light: '#a4b585', dark: '#6f9277' },
  path: { color: '#e01e5a', casing: '#fff4ea', widthPx: 7, hiddenOpacity: 0.48, aheadOpacity: 0.75 },
  labels: {
    density: 0.6,
    font: SANS,
    text: '#2b2140',
    street: '#43365a',
    water: '#26386f',
    park: '#2f4a2b',
    halo: '#fdeadb',
  },
};

const night: Theme = {
  page: {
    scheme: 'dark',
    background: '#0c111d',
    card: '#161d2e',
    text: '#edf1f8',
    muted: '#a6b1c6',
    accent: '#5fe0ee',
    onAccent: '#06222a',
    border: '#2b3650',
  },
  sky: { zenith: '#070b1a', horizon: '#26325a' },
  light: {
    azimuthDeg: 140,
    elevationDeg: 48,
    sun: '#f0f5ff',
    shade: '#929bc0',
    shadows: 0.5,
    occlusion: 0.45,
  },
  ground: {
    land: '#242e48',
    builtUp: '#26304b',
    farmland: '#1c2733',
    sand: '#2b2f3e',
    park: '#1f3c42',
    grass: '#213e44',
    wood: '#1a343b',
    pitch: '#1c3b3c',
    parking: '#222a3e',
    shore: '#20386a',
    water: '#0f2148',
    square: '#343c58',
    pier: '#2a3147',
    footway: '#50546e',
    casing: '#2b2e40',
    street: '#6b6068',
    mainRoad: '#a8855c',
    rail: '#3d465f',
    structure: '#313a53',
  },
  buildings: {
    walls: {
      other: '#414e72',
      home: '#464d70',
      work: '#3a4e78',
      civic: '#585a7a',
      landmark: '#f5d3a0',
      utility: '#3a4564',
    },
    roof: '#414f73',
    pitchedRoof: '#484e70',
    slateRoof: '#333f60',
    tagged: 0.2,
    variety: 0.6,
    edge: '#9db4e8',
    edgeOpacity: 0.16,
    window: '#141b30',
    windowOpacity: 0.45,
    litWindow: '#ffd68c',
    litShare: 0.24,
    dimmed: '#232c44',
  },
  trees: { light: '#2a504c', dark: '#1b393e' },
  path: { color: '#3fe3f5', casing: '#082633', widthPx: 7, hiddenOpacity: 0.45, aheadOpacity: 0.75 },
  labels: {
    density: 0.6,
    font: SANS,
    text: '#f1f4fb',
    street: '#c3cbdd',
    water: '#8fb8ee',
    park: '#9bd0b6',
    halo: '#101728',
  },
};

const paper: Theme = {
  page: {
    scheme: 'light',
    background: '#f6f0e2',
    card: '#fcf8ee',
    text: '#29241e',
    muted: '#5f574a',
    accent: '#ab2320',
    onAccent: '#fffaf0',
    border: '#d8ceb8',
  },
  sky: { zenith: '#e9e0cb', horizon: '#f6f0e2' },
  light: {
    azimuthDeg: 235,
    elevationDeg: 46,
    sun: '#ffffff',
    shade: '#cdc6ba',
    shadows: 0.85,
    occlusion: 0.28,
  },
  ground: {
    land: '#f1ead9',
    builtUp: '#efe7d5',
    farmland: '#eee8d0',
    sand: '#f2e7cb',
    park: '#dddfc0',
    grass: '#e3e3c7',
    wood: '#d1d6b4',
    pitch: '#d8dcbc',
    parking: '#eae2d0',
    shore: '#8fa3a2',
    water: '#c3d3d0',
    square: '#f5efe0',
    pier: '#f3ecdc',
    footway: '#faf6ea',
    casing: '#aaa08c',
    street: '#fcf9f0',
    mainRoad: '#fffdf6',
    rail: '#7d7566',
    structure: '#e6ddc9',
  },
  buildings: {
    walls: {
      other: '#fbf7ec',
      home: '#fbf7ec',
      work: '#fbf7ec',
      civic: '#f8f0dd',
      landmark: '#f3e2bf',
      utility: '#f6f1e4',
    },
    roof: '#fefbf3',
    pitchedRoof: '#f0e4cf',
    slateRoof: '#dedbd1',
    tagged: 0,
    variety: 0.1,
    edge: '#3a332a',
    edgeOpacity: 0.7,
    window: '#5a5143',
    windowOpacity: 0,
    litWindow: '#ffffff',
    litShare: 0,
    dimmed: '#f3ecdc',
  },
  trees: { light: '#dbdfbc', dark: '#bcc6a0' },
  path: { color: '#c9271f', casing: '#fffaf0', widthPx: 6, hiddenOpacity: 0.42, aheadOpacity: 0.75 },
  labels: {
    density: 0.6,
    font: SERIF,
    text: '#29241e',
    street: '#554d41',
    water: '#3a5a5e',
    park: '#4b5a33',
    halo: '#faf5e8',
  },
};

export const THEMES: Readonly<Record<ThemeName, Theme>> = { day, dusk, night, paper };

/**
 * A story's theme in full. A value of the wrong kind leaves the base theme's in place.
 *
 * ```ts
 * const { page } = resolveTheme({ base: 'night', path: { color: '#ffd166' } });
 * ```
 */
export function resolveTheme(theme: Story['theme'] | undefined): Theme {
  const name = (typeof theme === 'string' ? theme : theme?.base) ?? 'day';
  return override(Object.hasOwn(THEMES, name) ? THEMES[name] : day, theme, '') as Theme;
}

function override(base: unknown, value: unknown, key: string): unknown {
  if (typeof base === 'object') {
    const changes = Object(value) as Record<string, unknown>;
    // One colour in place of a group, such as `walls`, sets all of the group.
    const changeOf = (name: string): unknown =>
      key === 'walls' && typeof value === 'string' ? value : changes[name];
    return Object.fromEntries(
      Object.entries(base!).map(([name, each]) => [name, override(each, changeOf(name), name)]),
    );
  }
  if (typeof base === 'number') {
    if (typeof value !== 'number' || !Number.isFinite(value)) return base;
    const [min, max] = RANGES[key] ?? [0, 1];
    return Math.min(max, Math.max(min, value));
  }
  return typeof value === 'string' && (PATTERNS[key] ?? HEX_COLOR).test(value) ? value : base;
}

const RANGES: Record<string, [number, number]> = {
  azimuthDeg: [-360, 360],
  elevationDeg: [10, 90],
  widthPx: [1, 40],
};
// These values reach style sheets, so nothing that could end a declaration passes.
const PATTERNS: Record<string, RegExp> = { scheme: /^(light|dark)$/, font: /^[\p{L}\d\s,"'.-]+$/u };
const HEX_COLOR = /^#([\da-f]{3}){1,2}$/i;
