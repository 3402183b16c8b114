// Storymap paints from its theme. These colours are for Cesium, Blender and other viewers.
import { SURFACES, type Surface } from '../../tiles/format.ts';

export const WALL_COLOR = 0xcdbfae;
export const ROOF_COLOR = 0xb3aca4;
export const TREE_COLOR = 0x7fa66b;

const SURFACE_COLORS: Record<Surface, number> = {
  land: 0xe9e5dc,
  builtUp: 0xe4dfd5,
  farmland: 0xe3e3c6,
  sand: 0xefe3c0,
  park: 0xbfd6a4,
  grass: 0xc9dcae,
  wood: 0xa4c48f,
  pitch: 0xb0cfa0,
  parking: 0xdad6cf,
  shore: 0xc5d3d0,
  water: 0x93bfd6,
  square: 0xf0ece4,
  pier: 0xddd7cb,
  footway: 0xf4f0e8,
  casing: 0xcdc7bc,
  street: 0xfbfaf7,
  mainRoad: 0xfbf0d4,
  rail: 0xa8a39c,
  structure: 0xcfc9bf,
};

/** How far each surface is lifted over the one before it. */
export const LAYER_GAP_M = 0.01;

/** The colour of the surface with this index. */
export function surfaceColor(surface: number): number {
  return SURFACE_COLORS[SURFACES[surface]];
}

/** Red, green and blue of an sRGB colour in linear light, 0 to 1, as glTF wants them. */
export function linearRgb(color: number): number[] {
  return [16, 8, 0].map((shift) => {
    const value = ((color >> shift) & 0xff) / 255;
    return Number((value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4).toFixed(3));
  });
}

export function matteMaterial(name: string, color: number): Record<string, unknown> {
  return { name, pbrMetallicRoughness: { baseColorFactor: [...linearRgb(color), 1], metallicFactor: 0 } };
}
