import { EAVES_STEPS, WINDOWS as STYLES } from '../windows.ts';
import { AIR, LIGHT, NO_COLOR, SHADOW, SUN_MAP, VERTEX } from './common.ts';

/**
 * `local` is bays along the wall, metres above the foot, and the feature id. A feature has three
 * texels: wall colour and share of its height shown; roof colour and veil; windows, a seed, their style,
 * and how far it has given way to a subject.
 */
const FEATURE = /* glsl */ `
in vec3 local;
uniform sampler2D features;
vec4 feature(int texel) {
  int id = int(local.z);
  return texelFetch(features, ivec2((id & 255) * 3 + texel, id >> 8), 0);
}
vec3 standing(float share) { return position - vec3(0., local.y * (1. - share), 0.); }
float sunk(float share, float ghost) { return share * mix(1., min(1., .02 + 2. / max(local.y, .1)), ghost); }
`;

// Colours arrive lit and hazed. `vColor.a` grows with height, and darkens the foot of a wall.
const VARYINGS = /* glsl */ `
varying vec4 vColor;
#ifdef SHADOWS
varying vec3 vSun, vMap;
#endif
#ifdef WINDOWS
varying vec4 vGrid;
varying vec3 vPane, vShape;
#ifdef LIT
varying vec2 vLamps;
#endif
#endif
#ifdef VEIL
varying vec3 vVeil;
uniform float glass;
#endif
`;

// Each window has a cell of a grid. Where a cell shrinks to a pixel they give way to their mean.
// `vGrid` is the place in that grid, a pane's half width, and how strongly windows show.
// `vShape` is a pane's half height, its arch, and the top of the grid. `vLamps` is a seed and the share lit.
const WINDOWS = /* glsl */ `
#ifdef WINDOWS
vec3 withWindows(vec3 color) {
  vec2 blur = fwidth(vGrid.xy) + 1e-4;
  vec2 off = fract(vGrid.xy) - .5;
  float across = off.x / vGrid.z, reach = vShape.x * (1. - vShape.y * across * across * step(0., off.y));
  vec2 inside = clamp((vec2(vGrid.z, reach) - abs(off)) / blur + .5, 0., 1.);
  float cellsAPixel = max(blur.x, blur.y);
  float pane = mix(inside.x * inside.y, vGrid.z * vShape.x * 4., clamp(cellsAPixel * 2.2 - .55, 0., 1.));
  pane *= vGrid.w * step(vGrid.y, vShape.z) * step(-1., vGrid.y);
  color += vPane * pane;
#ifdef LIT
  vec2 cell = floor(vGrid.xy) + floor(vLamps.x * 255. + .5) * vec2(7., 3.);
  vec3 seed = fract(vec3(cell, cell.y) * vec3(.1031, .103, .0973));
  seed += dot(seed, seed.yxz + 33.33);
  float room = fract((seed.x + seed.y) * seed.z), storey = fract(cell.y * cell.y * .0618);
  float share = vLamps.y;
  float lit = step(room + 1e-4, share * storey * storey * 3.) * (.5 + .5 * fract(room * 37.));
  color += litWindow.rgb * litWindow.a * vGrid.w * 1.1 / (1.5 + abs(vGrid.y));
  color = mix(color, litWindow.rgb, pane * mix(lit, share * .55, clamp(cellsAPixel * 1.25 - .6, 0., 1.)));
#endif
  return color;
}
#endif
`;

/**
 * VEIL draws a building around the circle that opens for the path's head, or with `glass` inside it.
 * A ghost, which gives way to a subject, sinks to its ground floor inside a shell of glass,
 * which is clearest over that subject.
 * Low quality has no antialiasing. There, a building's lower roofs (`facing.w`) lie two pixels deeper than they
 * are, so that a part that is flush with a taller one, or nearly, draws no dotted line on their wall.
 */
export const buildings = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${LIGHT}${SUN_MAP}${FEATURE}${VARYINGS}
in vec4 facing;
const mat2x4 STYLES[] = mat2x4[](${STYLES.map((style) => `mat2x4(${style})`)});
void main() {
  vec4 wall = feature(0), roof = feature(1);
#ifdef VEIL
  float ghost = feature(2).a;
  wall.a = sunk(wall.a, ghost * (1. - glass));
  roof.rgb = mix(roof.rgb, wall.rgb, ghost);
#endif
  vec3 world = standing(wall.a), view = toView(world), normal = facing.xyz * (1. / 127.);
  float isWall = step(abs(normal.y), .08), heightM = local.y * wall.a;
#ifdef VEIL
  normal = mix(normal, vec3(0., 1., 0.), ghost * (1. - glass) * (1. - isWall));
#endif
  float clear = (1. - hazeAt(-view.z)) * (1. - .7 * rimAt(world.xz));
  vec3 color = mix(roof.rgb, wall.rgb, isWall) * clear, light = lightOn(normal, sunOn(normal));
  float dark = max(occlusion * isWall * clear, .001);
  vColor = vec4(color * light + horizon * (1. - clear), (4. + heightM * 1.6) / (dark * dark));
#ifndef SHADOWS
  view *= 1. + step(.99, normal.y) * facing.w * min(3.6 / (projectionMatrix[1][1] * screen.y * pixelRatio), heightM * .3 / length(view));
#endif
  gl_Position = projectionMatrix * vec4(view, 1.);
#ifdef SHADOWS
  vSun = color * (light - lightOn(normal, 0.));
  vMap = liftedPoint(world, normal);
#endif
#ifdef WINDOWS
  vec3 windows = feature(2).rgb;
  mat2x4 style = STYLES[int(windows.z * 255. + .5)];
  float eavesM = facing.w > 0. ? exp2(facing.w / ${EAVES_STEPS}.) : 1400.;
  float storeys = max(1., floor(eavesM / style[0].y + .35));
  vGrid = vec4(local.x, heightM / eavesM * storeys - style[1].x, style[0].z + 1e-3, windows.x * isWall * clear);
  vShape = vec3(style[0].w, style[1].y, storeys);
  vPane = (window.rgb - wall.rgb) * mix(light, shadeColor, .5) * min(window.a * style[1].z, 1.);
#ifdef LIT
  vLamps = vec2(windows.y, litWindow.a * (.35 + 1.3 * windows.y) * style[1].w);
#endif
#endif
#ifdef VEIL
  vVeil = vec3(roof.a * (1. - ghost * ghost), -view.z, ghost);
#else
  if (wall.a == 0. || roof.a > 0.) gl_Position = NOWHERE;
#endif
}`,
  fragmentShader: /* glsl */ `${SUN_MAP}${SHADOW}${VARYINGS}${WINDOWS}
void main() {
  vec3 color = vColor.rgb;
#ifdef SHADOWS
  if (vSun.r > 0.) color -= vSun * shadowAt(vMap);
#endif
  color -= color * inversesqrt(max(vColor.a, 12.));
#ifdef WINDOWS
  color = withWindows(color);
#endif
  gl_FragColor = vec4(color, 1.);
#ifdef VEIL
  vec2 away = (gl_FragCoord.xy - veil.xy) * veil.z / max(vVeil.x, .001);
  float within = clamp(1.08 - 1.08 * dot(away, away), 0., 1.);
  float clear = step(.006, vVeil.x) * within * within * clamp((veil.w - vVeil.y) * .25 + 1., 0., 1.);
  vec2 aside = abs(gl_FragCoord.xy - subject.xy) * subject.zw;
  clear = max(clear, glass * min(1., vVeil.z * 2.) * (1. - .25 * smoothstep(.9, 1.6, max(aside.x, aside.y))));
  if ((clear > 0.) != (glass > 0.)) discard;
  gl_FragColor.a = 1. - clear * .98;
#endif
}`,
};

/** Lines are drawn a little nearer than the faces that they border, and fade once they crowd. */
export const edges = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${FEATURE}
varying vec4 vColor;
void main() {
  float share = feature(0).a;
  vec3 view = toView(standing(share));
  float fade = (1. - smoothstep(edgeRange.x, edgeRange.y, -view.z)) * (1. - hazeAt(-view.z));
  vColor = vec4(edge.rgb, edge.a * sqrt(pixelRatio) * fade * (1. - .6 * feature(2).a) * (1. - .7 * rimAt(position.xz)));
  gl_Position = share == 0. ? NOWHERE : projectionMatrix * vec4(view * .9985, 1.);
}`,
  fragmentShader: /* glsl */ `varying vec4 vColor; void main() { gl_FragColor = vColor; }`,
};

export const buildingCaster = {
  vertexShader: /* glsl */ `${VERTEX}${SUN_MAP}${FEATURE}
void main() {
  float share = sunk(feature(0).a, feature(2).a);
  gl_Position = share == 0. ? NOWHERE : castPoint(standing(share), .45 + .55 * smoothstep(2., 25., local.y * share));
}`,
  fragmentShader: NO_COLOR,
};
