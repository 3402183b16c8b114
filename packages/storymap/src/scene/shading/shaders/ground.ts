import { SURFACES } from '../../../tiles/format.ts';
import { SHARED_GLSL } from '../shared-uniforms.ts';
import { AIR, LIGHT, NO_COLOR, SHADOW, SUN_MAP, VERTEX } from './common.ts';

const VARYINGS = /* glsl */ `
varying vec4 vColor;
#ifdef RIM
varying vec2 vPlace;
#endif
#ifdef SHADOWS
varying vec3 vShade, vMap;
varying vec2 vPlan;
#endif
`;

/**
 * `surface` is a normal times 127, and an index into `SURFACES`. Surfaces share a plane, so each
 * one's depth is pushed back by its rank: `layerStep.x` covers the rasterizer's rounding, and
 * `layerStep.y` that of the tile's heights on terrain. Water mirrors the sky, and hardly takes light.
 * Land, the first surface, is left out where the canvas was cleared to its colour.
 */
export const ground = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${LIGHT}${SUN_MAP}${VARYINGS}
in vec4 surface;
uniform vec4 surfaces[${SURFACES.length}];
uniform float extraRank;
void main() {
  vec4 look = surfaces[int(surface.w)];
  vec3 facing = surface.xyz / 127., view = toView(position);
  vec3 color = look.rgb * lightOn(facing, sunOn(facing)) * (1. + (.36 * (dot(facing, sun) - sun.y) - .45 * (1. - facing.y)) * facing.y);
  bool water = surface.w == ${SURFACES.indexOf('water')}.;
  if (water) color = look.rgb;
  vColor = vec4(color, (-view.z - haze.x) * haze.y);
#ifdef RIM
  vPlace = position.xz;
#endif
  gl_Position = projectionMatrix * vec4(view, 1.);
  float aboveM = max(abs(dot(position - cameraPosition, facing)), .1 * abs(view.z) + 1.);
  gl_Position.z += (look.a + extraRank) * (layerStep.x * gl_Position.w + layerStep.y / aboveM);
  if (surface.w < landCleared) gl_Position = NOWHERE;
#ifdef SHADOWS
  vShade = water ? color * (.6 + .4 * shadeColor) : min(color, look.rgb * lightOn(facing, 0.));
  vMap = liftedPoint(position, facing);
  vPlan = (position.xz - mapRegion.xz) * vec2(1., -1.) / mapRegion.w + .5;
#endif
}`,
  fragmentShader: /* glsl */ `${AIR}${LIGHT}${SUN_MAP}${SHADOW}${VARYINGS}
uniform sampler2D massMap;
void main() {
  vec3 color = vColor.rgb;
#ifdef SHADOWS
  color = mix(color, vShade, shadowAt(vMap));
  color *= 1. - occlusion * inMap(vPlan) * min(textureLod(massMap, vPlan, 0.).r, .6) * vec3(.9, .86, .76);
#endif
  color = mix(color, horizon, ease(vColor.a));
#ifdef RIM
  color = mix(color, horizon, rimAt(vPlace));
#endif
  gl_FragColor = vec4(color, 1.);
}`,
};

/** Casts from a little below itself, so that a hillside does not speckle with its own shadow. */
export const groundCaster = {
  vertexShader: /* glsl */ `${SUN_MAP}
void main() { gl_Position = castPoint(position - vec3(0., mapShear.w * mapRegion.w, 0.), 0.); }`,
  fragmentShader: NO_COLOR,
};

/** For the meshes of added objects that have `castShadow` set. */
export const objectCaster = {
  vertexShader: /* glsl */ `${SHARED_GLSL}${SUN_MAP}
void main() {
  vec4 point = vec4(position, 1.);
#ifdef USE_INSTANCING
  point = instanceMatrix * point;
#endif
  gl_Position = castPoint((modelMatrix * point).xyz, 0.);
}`,
  fragmentShader: NO_COLOR,
};

/** Drawn from the horizon up. A point on the screen is seen along `skyMiddle`, moved by `skyRight` and `skyUp`. */
export const sky = {
  vertexShader: /* glsl */ `
varying vec3 vRay;
void main() {
  vec2 point = vec2(position.x, max(position.y, -skyMiddle.y / skyUp.y));
  vRay = skyMiddle + skyRight * point.x + skyUp * point.y;
  gl_Position = vec4(point, 1., 1.);
}`,
  fragmentShader: /* glsl */ `
varying vec3 vRay;
void main() {
  float rise = max(normalize(vRay).y, 0.);
  gl_FragColor = vec4(mix(zenith, horizon, exp(-rise * rise * 7. / (rise + .06))), 1.);
}`,
};

/** Blurs along `reach.xy`. A `reach.z` of 1 turns depths into masses. */
export const blur = {
  vertexShader: /* glsl */ `
varying vec2 vPoint;
void main() {
  vPoint = position.xy * .5 + .5;
  gl_Position = vec4(position.xy, 1., 1.);
}`,
  fragmentShader: /* glsl */ `
uniform sampler2D source;
uniform vec3 reach;
varying vec2 vPoint;
float pair(float share) {
  return textureLod(source, vPoint + reach.xy * share, 0.).r + textureLod(source, vPoint - reach.xy * share, 0.).r;
}
void main() { gl_FragColor = vec4(abs(reach.z - pair(.14) * .27 - pair(.5) * .16 - pair(.9) * .07)); }`,
};
