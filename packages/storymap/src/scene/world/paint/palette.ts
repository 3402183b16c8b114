// The Earth's colours all follow from a theme's own, so that a custom theme needs to say nothing of them.
import { smoothstep } from '../../../base/maths.ts';
import type { Vec3 } from '../../../geo/lens.ts';
import type { Theme } from '../../../themes/themes.ts';
import type { AreaKind, LineKind } from '../../../tiles/earth/format.ts';
import { mix, rgb } from '../../meshes/maths.ts';
import { litLevel } from '../../shading/uniform-values.ts';

export interface Palette {
  land: Vec3;
  areas: Record<AreaKind, Vec3>;
  lines: Record<LineKind, Vec3>;
  shore: Vec3;
  casing: Vec3;
  /** What slopes turn to, away from the light and towards it. */
  shade: Vec3;
  shine: Vec3;
  /** The compass direction that the light comes from. */
  lightDeg: number;
}

/** Relief on a map with north up looks inside out unless it is lit from here. */
const MAP_LIGHT_DEG = 315;

/** From near, all is coloured and lit as in a city, so that the two meet unseen. */
export function paletteOf(theme: Theme, zoom: number): Palette {
  const { ground, buildings, light } = theme;
  const far = 1 - smoothstep(10, 14, zoom);
  const isDark = rgb(ground.land).reduce((sum, value) => sum + value) < 1.2;
  // Without a city's lights, dark land would be lost against dark water.
  const lit = (color: string): Vec3 => mix(litLevel(color, theme), rgb(light.shade), isDark ? far * 0.17 : 0);
  const land = lit(ground.land);
  const water = rgb(ground.water);
  const ink = rgb(theme.labels.street);
  const cover = (color: string): Vec3 => mix(lit(color), land, far * 0.15);
  // Towns have no houses here, and take the mean colour of their roofs, streets and lit windows.
  const houses = mix(
    mix(lit(ground.casing), lit(buildings.pitchedRoof), 0.28),
    rgb(buildings.litWindow),
    buildings.litShare * 0.8,
  );
  const river = isDark ? mix(water, rgb(ground.shore), far) : water;
  const turnDeg = ((((light.azimuthDeg - MAP_LIGHT_DEG) % 360) + 540) % 360) - 180;
  return {
    land,
    areas: {
      farmland: cover(ground.farmland),
      grass: cover(ground.grass),
      wood: cover(ground.wood),
      sand: cover(ground.sand),
      ice: mix(land, rgb(light.sun).map((value) => 0.7 + value * 0.3) as Vec3, isDark ? 0.25 : 0.8),
      builtUp: mix(lit(ground.builtUp), houses, 0.1 + far * 0.35),
      park: cover(ground.park),
      water,
    },
    lines: {
      stream: river,
      river,
      street: lit(ground.street),
      runway: lit(ground.street),
      rail: lit(ground.rail),
      road: lit(ground.street),
      mainRoad: lit(ground.mainRoad),
      motorway: lit(ground.mainRoad),
      province: ink,
      disputed: ink,
      border: ink,
    },
    shore: rgb(ground.shore),
    casing: lit(ground.casing),
    shade: rgb(light.shade).map((value, i) => value ** 1.5 * land[i] * (isDark ? 0.4 : 0.66)) as Vec3,
    shine: mix(land, rgb(light.sun), isDark ? 0.22 : 0.85),
    lightDeg: MAP_LIGHT_DEG + turnDeg * smoothstep(8, 13, zoom),
  };
}

export function cssOf(color: Vec3, opacity = 1): string {
  return `rgb(${color.map((value) => Math.round(value * 255)).join(' ')} / ${opacity})`;
}
