import { AIR } from '../../shading/shaders/common.ts';
import { MIN_COS_LAT, MIN_FACING, SLANT_POWER, TAKEOVER } from './select.ts';

const VARYINGS = /* glsl */ `
varying vec4 vFine;
varying float vDusk;
#ifdef BLENDS
varying vec3 vCoarse;
#endif
`;

/**
 * A patch with its picture, which both turn into its parent's with distance. `centre` counts from the eye.
 * `fine` and `coarse` place the patch on the two pictures. `mixing` is the zoom's offset less the tile's
 * zoom, how far a late picture has faded in, and the layer's opacity. `air` is the haze along the limb;
 * how far the ground under a city is pushed back in depth (all ground is a little, so that the route lies on
 * it); and how much the globe is shaded as a ball.
 */
export const surface = {
  vertexShader: /* glsl */ `${VARYINGS}
invariant gl_Position;
in vec4 vertical;
in vec3 plan;
uniform vec3 centre, fine, coarse, mixing;
uniform vec3 air;
void main() {
  vec3 offset = centre + position;
  float away = length(offset), facing = -dot(offset, vertical.xyz) / away;
  float zoom = log2(max(length(vertical.xy), ${MIN_COS_LAT}) / away) + ${SLANT_POWER} * log2(max(facing, ${MIN_FACING}));
  float share = smoothstep(${TAKEOVER}, mixing.x + zoom);
  vec3 view = mat3(viewMatrix) * (offset + vertical.xyz * vertical.w * (1. - share));
  gl_Position = projectionMatrix * vec4(view, 1.);
  gl_Position.z += projectionMatrix[3][2] * (1. / (1.025 + plan.z * air.y) - 1.);
  float limb = 1. - clamp(facing * 1.7, 0., 1.);
  vFine = vec4(fine.xy + plan.xy * fine.z, (-view.z - haze.x) * haze.y, 1. - limb * limb * air.x);
  float turned = .5 - .5 * dot(mat3(viewMatrix) * vertical.xyz, vec3(-.4, .45, .8));
  vDusk = min(turned * turned * 2.4 + turned * .5, 1.) * air.z;
#ifdef BLENDS
  vCoarse = vec3(coarse.xy + plan.xy * coarse.z, share * mixing.y);
#endif
}`,
  fragmentShader: /* glsl */ `${AIR}${VARYINGS}
uniform sampler2D finePicture, coarsePicture;
uniform vec3 mixing;
#ifdef SHARP
#define LOOK(picture, point) texture(picture, point, -.6)
#else
#define LOOK(picture, point) textureLod(picture, point, 0.)
#endif
void main() {
  vec4 color = LOOK(finePicture, vFine.xy);
#ifdef BLENDS
  color = mix(LOOK(coarsePicture, vCoarse.xy), color, vCoarse.z);
#endif
  color.rgb -= color.rgb * (1. - shadeColor) * vDusk;
  gl_FragColor = vec4(mix(horizon * color.a, color.rgb, (1. - ease(vFine.z)) * vFine.w), color.a) * mixing.z;
}`,
};

/**
 * Rings round the eye's nadir. `position` is a direction round it, and a step from the limb: -1 is the inner
 * edge, 1 the outer. `cone` is the limb's angle, and how far the rings reach inwards and outwards.
 */
export const sky = {
  vertexShader: /* glsl */ `
uniform vec3 nadir, across, beside, cone, space;
uniform float thinness, glow;
varying vec3 vColor;
void main() {
  float ring = position.z, rise = max(ring, 0.);
  float angle = cone.x + ring * (ring < 0. ? cone.y : cone.z);
  vec3 ray = nadir * cos(angle) + (across * position.x + beside * position.y) * sin(angle);
  gl_Position = projectionMatrix * vec4(mat3(viewMatrix) * ray, 0.);
  gl_Position.z = 0.;
  vec3 low = mix(zenith, horizon, exp(-rise * rise * 7. / (rise + .06)));
  vColor = mix(low, mix(space, horizon, pow(1. - rise, 3.) * (ring > 0. ? glow : 1.)), thinness);
}`,
  fragmentShader: /* glsl */ `varying vec3 vColor; void main() { gl_FragColor = vec4(vColor, 1.); }`,
};
