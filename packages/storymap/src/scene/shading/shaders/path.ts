import { VERTEX } from './common.ts';

/**
 * Each segment is a capsule of constant width on the screen, so joins are round at any angle.
 * `position` and `end` are its ends; `span` is how far along the route they lie, and which corner
 * of its quad this is. It is cut to `stretch`, and drawn nearer than it is so as to clear the ground.
 * `dash` is the dashes' period, and how far every other gap has closed on the way to twice that.
 */
export const ribbon = {
  vertexShader: /* glsl */ `${VERTEX}
in vec3 end;
in vec4 span;
uniform vec2 stretch;
uniform float radiusPx;
varying vec4 vPoint;
varying float vAlongM;
void main() {
  vec2 cut = clamp((stretch - span.x) / (span.y - span.x), 0., 1.);
  vec3 a = toView(mix(position, end, cut.x)), b = toView(mix(position, end, cut.y));
  float near = -1.2 * projectionMatrix[3][2] / (projectionMatrix[2][2] - 1.);
  if (cut.x >= cut.y || min(a.z, b.z) > near) { gl_Position = NOWHERE; return; }
  if (a.z > near) a = mix(a, b, (near - a.z) / (b.z - a.z));
  if (b.z > near) b = mix(b, a, (near - b.z) / (a.z - b.z));
  vec4 from = projectionMatrix * vec4(a * max(lift + 2. / a.z, .85), 1.);
  vec4 to = projectionMatrix * vec4(b * max(lift + 2. / b.z, .85), 1.);
  vec2 run = (to.xy / to.w - from.xy / from.w) * screen * .5;
  float lengthPx = length(run), reach = radiusPx + 1.;
  run = lengthPx > 1e-4 ? run / lengthPx : vec2(1., 0.);
  vec2 offset = vec2(span.z * 2. - 1., span.w) * reach;
  gl_Position = span.z > .5 ? to : from;
  float fromM = mix(span.x, span.y, cut.x), toM = mix(span.x, span.y, cut.y);
  vAlongM = mix(fromM, toM, span.z) + offset.x * (toM - fromM) / max(lengthPx, 1.);
  gl_Position.xy += (run * offset.x + vec2(-run.y, run.x) * offset.y) * 2. / screen * gl_Position.w;
  vPoint = vec4(offset.x + span.z * lengthPx, offset.y, lengthPx, 1.) * gl_Position.w;
}`,
  fragmentShader: /* glsl */ `
uniform vec4 color;
uniform float radiusPx, leastCover, dashed;
varying vec4 vPoint;
varying float vAlongM;
void main() {
  vec3 point = vPoint.xyz / vPoint.w;
  float offPx = length(vec2(point.x - clamp(point.x, 0., point.z), point.y));
  float cover = clamp((radiusPx - offPx) * pixelRatio + .5, 0., 1.);
  float dashes = vAlongM / dash.x, blur = fwidth(dashes), gap = round(dashes);
  float closing = dash.y * (2. * mod(gap, 2.) - 1.), offGap = abs(dashes - gap) - .18 + closing * (.18 + blur * max(closing, 0.));
  if (dashed > 0.) cover *= mix(clamp(offGap / (blur + 1e-5) + .5, 0., 1.), .7, smoothstep(.2, .4, blur));
  if (cover <= leastCover) discard;
  gl_FragColor = vec4(color.rgb, color.a * cover);
}`,
};

/** A dot in a ring in a glow; `radiusPx` is the dot's. */
export const marker = {
  vertexShader: /* glsl */ `
uniform float radiusPx;
varying vec2 vPoint;
void main() {
  vPoint = position.xy * radiusPx * 3.;
  vec4 centre = projectionMatrix * vec4(head.xyz, 1.);
  gl_Position = vec4(centre.xy / centre.w + vPoint * 2. / screen, centre.w > 0. ? 0. : 2., 1.);
}`,
  fragmentShader: /* glsl */ `
uniform vec3 color, casing;
uniform float radiusPx;
varying vec2 vPoint;
float within(float share) { return clamp((radiusPx * share - length(vPoint)) * pixelRatio + .5, 0., 1.); }
void main() {
  gl_FragColor = mix(mix(vec4(color, .24 * within(2.6)), vec4(casing, 1.), within(1.45)), vec4(color, 1.), within(1.));
}`,
};
