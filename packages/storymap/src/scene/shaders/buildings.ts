import { AIR, CAST, LIGHT, SHADOW, SUN_MAP, VERTEX } from './common.ts';

/**
 * `local` is a vertex's offset from its building's foot, and its feature id. A feature has three
 * texels: wall colour and share of its height shown; roof colour and veil; windows and a seed.
 */
const FEATURE = /* glsl */ `
in vec4 local;
uniform sampler2D features;
vec4 feature(int texel) {
  int id = int(local.w);
  return texelFetch(features, ivec2((id & 255) * 3 + texel, id >> 8), 0);
}
vec3 standing(float share) { return position - vec3(0., local.y * (1. - share), 0.); }
`;

const VARYINGS = /* glsl */ `
varying vec3 vLocal, vWall, vRoof;
varying float vAir;
#ifdef SHADOWS
varying vec3 vMap;
#endif
#ifdef WINDOWS
varying vec3 vWindows;
#endif
#ifdef VEIL
varying vec2 vVeil;
#endif
`;

// Windows are 3.1 m by 3.5 m cells. Where a cell shrinks to a pixel they give way to their mean.
const WINDOWS = /* glsl */ `
#ifdef WINDOWS
uniform vec4 window, litWindow;
vec3 withWindows(vec3 color, vec3 light, vec3 normal) {
  vec2 grid = vec2(dot(vLocal.xz, vec2(normal.z, -normal.x)) / 3.1, vLocal.y / 3.5);
  vec2 blur = fwidth(grid);
  vec2 inside = clamp((vec2(vWindows.z, .24) - abs(fract(grid) - .5)) / blur + .5, 0., 1.);
  float far = smoothstep(.25, .7, max(blur.x, blur.y));
  float amount = vWindows.x * step(abs(normal.y), .08) * step(0., grid.y);
  float pane = mix(inside.x * inside.y, vWindows.z * .96, far) * amount;
  color = mix(color, window.rgb * light, pane * window.a);
#ifdef LIT
  color += litWindow.rgb * litWindow.a * step(abs(normal.y), .08) * vWindows.x * 1.3 / (1.5 + abs(grid.y));
  vec2 cell = floor(grid) + floor(vWindows.y * 255. + .5) * vec2(7., 3.);
  vec3 seed = fract(vec3(cell, cell.y) * vec3(.1031, .103, .0973));
  seed += dot(seed, seed.yxz + 33.33);
  float room = fract((seed.x + seed.y) * seed.z), storey = fract(seed.y * 91.7 + cell.y * cell.y * .618);
  float share = litWindow.a * (.35 + 1.3 * vWindows.y);
  float lit = step(room, share * storey * storey * 3.) * (.5 + .5 * fract(room * 37.));
  color = mix(color, litWindow.rgb, pane * mix(lit, share * .55, smoothstep(.5, 1.3, max(blur.x, blur.y))));
#endif
  return color;
}
#endif
`;

/** Tiles have no normals, so faces are shaded from derivatives. VEIL 1 is solid, VEIL 2 the glass. */
export const buildings = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${SUN_MAP}${FEATURE}${VARYINGS}
void main() {
  vec4 wall = feature(0), roof = feature(1);
  vec3 world = standing(wall.a), view = toView(world);
  vLocal = vec3(local.x, local.y * wall.a, local.z);
  vWall = wall.rgb;
  vRoof = roof.rgb;
  vAir = 1. - (1. - hazeAt(-view.z)) * (1. - .7 * rimAt(world.xz));
  gl_Position = projectionMatrix * vec4(view, 1.);
#ifdef SHADOWS
  vMap = mapPoint(world);
#endif
#ifdef WINDOWS
  vWindows = feature(2).rgb;
#endif
#ifdef VEIL
  vVeil = vec2(roof.a, -view.z);
#else
  if (wall.a == 0. || roof.a > 0.) gl_Position = NOWHERE;
#endif
}`,
  fragmentShader: /* glsl */ `${AIR}${LIGHT}${SUN_MAP}${SHADOW}${VARYINGS}${WINDOWS}
uniform vec4 veil;
void main() {
  vec3 normal = normalize(cross(dFdx(vLocal), dFdy(vLocal)));
  float sunlit = sunOn(normal);
#ifdef SHADOWS
  sunlit *= unshadowed(vMap, normal);
#endif
  bool roof = abs(normal.y) > .08;
  vec3 light = lightOn(normal, sunlit) * (roof ? 1. : 1. - occlusion * inversesqrt(4. + abs(vLocal.y) * 1.6));
  vec3 color = (roof ? vRoof : vWall) * light;
#ifdef WINDOWS
  color = withWindows(color, light, normal);
#endif
  gl_FragColor = vec4(mix(color, horizon, vAir), 1.);
#ifdef VEIL
  float clear = vVeil.x * (1. - smoothstep(.45, 1., distance(gl_FragCoord.xy, veil.xy) / veil.z));
  clear *= smoothstep(-3., 3., veil.w - vVeil.y);
  if ((clear > 0.) != (VEIL == 2)) discard;
  gl_FragColor.a = 1. - clear * .96;
#endif
}`,
};

/** Lines are drawn a little nearer than the faces that they border, and fade once they crowd. */
export const edges = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${FEATURE}
uniform vec4 edge;
uniform vec2 edgeRange;
uniform float pixelRatio;
varying vec4 vColor;
void main() {
  float share = feature(0).a;
  vec3 view = toView(standing(share));
  float fade = (1. - smoothstep(edgeRange.x, edgeRange.y, -view.z)) * (1. - hazeAt(-view.z));
  vColor = vec4(edge.rgb, edge.a * sqrt(pixelRatio) * fade * (1. - .7 * rimAt(position.xz)));
  gl_Position = share == 0. ? NOWHERE : projectionMatrix * vec4(view * .9985, 1.);
}`,
  fragmentShader: /* glsl */ `varying vec4 vColor; void main() { gl_FragColor = vColor; }`,
};

export const buildingCaster = {
  vertexShader: /* glsl */ `${VERTEX}${SUN_MAP}${CAST}${FEATURE}
varying float vMass;
void main() {
  float share = feature(0).a;
  vMass = .45 + .55 * smoothstep(2., 25., local.y * share);
  gl_Position = share == 0. ? NOWHERE : castPoint(standing(share));
}`,
  fragmentShader: /* glsl */ `varying float vMass; void main() { gl_FragColor = vec4(vMass); }`,
};
