import { AIR, LIGHT, NO_COLOR, SUN_MAP, VERTEX } from './common.ts';

/**
 * A crown is a polygon that faces its viewer, shaded as a ball. `corner` is a point of it times 100,
 * 1 for a trunk's point, and a tone; `size` is the tree's radius and height in decimetres.
 */
const CROWN = /* glsl */ `
in vec4 corner;
in vec2 size;
float radiusM() { return size.x * .1; }
float halfM() { return min(size.y * .042, radiusM() * 1.15); }
vec3 centre() { return position + vec3(0., size.y * .1 - halfM(), 0.); }
vec3 crownPoint(vec3 toViewer, vec3 right, float scale) {
  vec3 up = cross(toViewer, right);
  vec2 point = corner.xy * .01 * scale;
  vec3 crown = centre() + right * point.x * radiusM() + up * point.y * mix(radiusM(), halfM(), up.y * up.y);
  vec3 trunk = mix(position, centre(), corner.y * .01) + right * point.x * radiusM();
  return mix(crown + toViewer * radiusM() * .5, trunk, corner.z);
}
`;

const VARYINGS = /* glsl */ `varying vec3 vLit, vShade; varying vec2 vPoint;`;

/** A tree that would cover the path's head shrinks out of the way. */
export const trees = {
  vertexShader: /* glsl */ `${VERTEX}${AIR}${LIGHT}${SUN_MAP}${CROWN}${VARYINGS}
#ifdef SHADOWS
uniform highp sampler2DShadow shadowMap;
#endif
void main() {
  vec3 middle = toView(centre());
  float offM = length(middle.xy - head.xy * middle.z / head.z) - radiusM();
  float scale = 1. - head.w * (1. - smoothstep(0., -middle.z * .025, offM)) * smoothstep(-6., 0., middle.z - head.z);
  mat3 axes = transpose(mat3(viewMatrix));
  vec3 view = toView(crownPoint(axes[2], axes[0], scale));
  float sunlit = 1.;
#ifdef SHADOWS
  vec3 point = mapPoint(centre() + sun * (radiusM() * 1.6 + 1.));
  sunlit -= (1. - textureLod(shadowMap, point, 0.)) * shadows * inMap(point.xy) * .8;
#endif
  vec3 color = mix(mix(treeDark, treeLight, corner.w * .01), treeDark * vec3(.85, .66, .7), corner.z);
  float air = 1. - (1. - hazeAt(-view.z)) * (1. - rimAt(position.xz));
  vLit = mix(color * mix(shadeColor, sunColor * 1.03, sunlit), horizon, air);
  vShade = mix(color * shadeColor, horizon, air);
  vPoint = corner.xy * .01 * (1. - corner.z);
  gl_Position = projectionMatrix * vec4(view, 1.);
}`,
  fragmentShader: /* glsl */ `${VARYINGS}
void main() {
  vec3 normal = vec3(vPoint, 1. - dot(vPoint, vPoint) * .75);
  gl_FragColor = vec4(mix(vShade, vLit, smoothstep(-.35, .85, dot(normal, crownLight))), 1.);
}`,
};

export const treeCaster = {
  vertexShader: /* glsl */ `${SUN_MAP}${CROWN}
void main() {
  vec3 toSun = normalize(vec3(mapShear.x, 1., mapShear.y));
  gl_Position = castPoint(crownPoint(toSun, normalize(vec3(toSun.z + 1e-5, 0., -toSun.x)), 1.), .24);
}`,
  fragmentShader: NO_COLOR,
};
