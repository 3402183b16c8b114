// Shaders carry no comments of their own, because a bundler cannot strip them from a string.

/** Positions are taken relative to the eye first, which keeps them steady far from the origin. */
export const VERTEX = /* glsl */ `
vec3 toView(vec3 world) { return mat3(viewMatrix) * (world - cameraPosition); }
const vec4 NOWHERE = vec4(2., 2., 2., 1.);
`;

/**
 * `hazeAt` is three's linear fog, so that added objects match. `rimAt` fades the data's edge, in a
 * band that narrows towards `told`, the box around the route, so that no stop lies in it.
 */
export const AIR = /* glsl */ `
float ease(float share) { share = clamp(share, 0., 1.); return share * share * (3. - 2. * share); }
float hazeAt(float depth) { return ease((depth - haze.x) * haze.y); }
float rimAt(vec2 plan) {
  float widthM = mix(min(rimM, 30.), rimM, ease(length(max(abs(plan - told.xy) - told.zw, 0.)) / (3. * rimM)));
  return ease(length(max(abs(plan - extent.xy) - extent.zw + widthM, 0.)) / widthM);
}
`;

/** `sunGain` is the sun's strength on walls, and how much more it has on level faces. */
export const LIGHT = /* glsl */ `
float sunOn(vec3 normal) {
  return clamp(dot(normal, sun) * (sunGain.x + sunGain.y * normal.y), 0., 1.06);
}
vec3 lightOn(vec3 normal, float sunlit) {
  return sunColor * sunlit + shadeColor * ((.95 + dot(normal, skyTilt)) * (1. - sunlit));
}
`;

/**
 * The shadow map is a plan of the city, sheared along the sun's rays, that holds heights. Level
 * surfaces therefore have one depth throughout and never shadow themselves. With a `mapShear`
 * of zeros the same shaders draw a plain plan, whose depths hold how much mass stands there.
 */
export const SUN_MAP = /* glsl */ `
vec3 toMap(vec3 offset) {
  return vec3((offset.xz - mapShear.xy * offset.y) * vec2(1., -1.) / mapRegion.w, -offset.y * mapShear.z);
}
vec3 mapPoint(vec3 world) { return toMap(world - mapRegion.xyz) + .5; }
vec4 castPoint(vec3 world, float mass) {
  vec3 point = mapPoint(world);
  return vec4(vec3(point.xy, mapShear.z > 0. ? point.z : 1. - mass) * 2. - 1., 1.);
}
vec3 liftedPoint(vec3 world, vec3 normal) {
  return mapPoint(world + normal * vec3(2., .7, 2.) * mapShear.w * mapRegion.w);
}
float inMap(vec2 point) {
  vec2 away = abs(point - .5);
  return clamp(6. - 12. * max(away.x, away.y), 0., 1.);
}
`;

/** Casters write depth alone. */
export const NO_COLOR = /* glsl */ `void main() { gl_FragColor = vec4(0.); }`;

/** Three filtered taps, around a point that is lifted off its surface by their reach. */
export const SHADOW = /* glsl */ `
#ifdef SHADOWS
uniform highp sampler2DShadow shadowMap;
float shadowAt(vec3 point) {
  float lit = textureLod(shadowMap, point + vec3(.8, .25, 0.) * mapShear.w, 0.)
    + textureLod(shadowMap, point + vec3(-.62, .57, 0.) * mapShear.w, 0.)
    + textureLod(shadowMap, point + vec3(-.18, -.82, 0.) * mapShear.w, 0.);
  return (1. - lit * (1. / 3.)) * shadows * inMap(point.xy);
}
#endif
`;
