import CSS_COLORS from 'color-name';
import type { Tags } from '../../../base/tags.ts';

/** Mappers mean by "red" a brick, not the CSS colour. These names and all materials get the real thing's. */
const AS_BUILT: ReadonlyMap<string, number> = new Map(
  Object.entries({
    red: 0xb0523f,
    brown: 0x8f6a50,
    maroon: 0x83443a,
    orange: 0xd98e55,
    yellow: 0xe6cf87,
    green: 0x6f9c83,
    blue: 0x6288b3,
    black: 0x45464a,
    gold: 0xe0b040,
    golden: 0xe0b040,
    cream: 0xf1e7cf,
    tan: 0xcfb592,
    sand: 0xdccaa4,
    terracotta: 0xb9664a,
    brick: 0xac735c,
    bricks: 0xac735c,
    rooftiles: 0xb5654a,
    tiles: 0xb5654a,
    tile: 0xb5654a,
    slate: 0x666c75,
    copper: 0x79ab99,
    glass: 0x9db8c6,
    mirror: 0x9db8c6,
    stone: 0xcfc6b4,
    limestone: 0xded6c2,
    sandstone: 0xd3bb94,
    marble: 0xece9e2,
    granite: 0xa9a4a0,
    wood: 0xa17f5c,
    thatch: 0xb09a6a,
    grass: 0x8fae74,
    plants: 0x8fae74,
    lead: 0x8d949b,
  }),
);

/** The tagged colour of the walls or the roof as 0x01RRGGBB, else that of the material, else 0. */
export function taggedColor(tags: Tags, of: 'building' | 'roof'): number {
  const color = firstOf(tags, KEYS[of][0]);
  const material = firstOf(tags, KEYS[of][1]);
  if (!color && !material) return 0;
  const rgb = parseColor(color) ?? AS_BUILT.get(plainName(material ?? ''));
  return rgb === undefined ? 0 : 0x1000000 + rgb;
}

const KEYS = {
  building: [
    ['building:colour', 'building:color', 'building:facade:colour', 'building:facade:color'],
    ['building:material', 'building:facade:material'],
  ],
  roof: [
    ['roof:colour', 'roof:color', 'building:roof:colour', 'building:roof:color'],
    ['roof:material', 'building:roof:material'],
  ],
};

function firstOf(tags: Tags, keys: string[]): string | undefined {
  for (const key of keys) if (tags[key]) return tags[key];
  return undefined;
}

function parseColor(value: string | undefined): number | undefined {
  if (!value) return undefined;
  const name = plainName(value);
  const hex = /^#?([\da-f]{6})$|^#([\da-f]{3})$/.exec(name);
  if (hex) return Number.parseInt(hex[1] ?? hex[2].replace(/./g, '$&$&'), 16);
  const named = colorNamed(name);
  if (named !== undefined && !/^darkgr[ae]y$/.test(name)) return named;
  // "light_brown", "yellow-brown". CSS's darkgrey is lighter than its grey, which no mapper intends.
  for (let split = 3; split < Math.min(name.length, 12); split++) {
    const head = name.slice(0, split);
    const first =
      head === 'light' || head === 'pale' ? 0xffffff : head === 'dark' ? 0x202020 : colorNamed(head);
    const second = colorNamed(name.slice(split));
    if (first !== undefined && second !== undefined) return ((first & 0xfefefe) + (second & 0xfefefe)) / 2;
  }
  return undefined;
}

function colorNamed(name: string): number | undefined {
  const css = Object.hasOwn(CSS_COLORS, name) ? CSS_COLORS[name as keyof typeof CSS_COLORS] : undefined;
  return AS_BUILT.get(name) ?? (css && (css[0] << 16) | (css[1] << 8) | css[2]);
}

function plainName(value: string): string {
  return (
    value &&
    value
      .split(';')[0]
      .toLowerCase()
      .replace(/[\s_-]/g, '')
  );
}
