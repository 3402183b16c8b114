import { Color, InstancedInterleavedBuffer, InterleavedBufferAttribute } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { toScene } from '../../geo/lens.ts';
import { reducedMotion } from '../../reader/dom.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { lerp } from '../../timeline/easing.ts';
import type { LayerContext, LiveLayer } from '../types.ts';
import { reliefAt } from './ground.ts';
import { mount } from './objects.ts';

const STEPS = 48;
const RISE = 0.2;
const COLOR = '#f0a11a';
const PULSE_SPACING = 0.5;
const PULSES_A_CHAPTER = 5;
/** A thread, and on it a pulse: dashes that end together, each shorter, wider and whiter than the last. */
const STROKES = [
  { share: 1, widthPx: 3, white: 0 },
  { share: 0.45, widthPx: 4.5, white: 0 },
  { share: 0.3, widthPx: 6, white: 0.04 },
  { share: 0.17, widthPx: 8, white: 0.12 },
  { share: 0.1, widthPx: 4, white: 0.9 },
];

/** The light flows with the scroll, not with the clock: a story at rest draws nothing. */
export async function loadArcs(
  { arcs, color = COLOR }: LayerOf<'arcs'>,
  context: LayerContext,
): Promise<LiveLayer> {
  const { view, story } = context;
  if (arcs.length === 0) return {};
  const ends = arcs.map(({ from, to }) => [from, to].map((at) => view.city.frame.toLocal(at)));
  const relief = await reliefAt(ends.flat(), context);
  const shares = Array.from({ length: STEPS }, (_, step) => [step / STEPS, (step + 1) / STEPS]).flat();
  const positions = ends.flatMap(([from, to]) => {
    const [fromM, toM] = [from, to].map(({ east, north }) => relief.topM(east, north));
    const riseM = RISE * Math.hypot(to.east - from.east, to.north - from.north);
    return shares.flatMap((t) =>
      toScene({
        east: lerp(from.east, to.east, t),
        north: lerp(from.north, to.north, t),
        up: lerp(fromM, toM, t) + 4 * t * (1 - t) * riseM,
      }),
    );
  });

  const geometry = new LineSegmentsGeometry().setPositions(positions);
  const along = new InstancedInterleavedBuffer(Float32Array.from(ends.flatMap(() => shares)), 2);
  geometry.setAttribute('instanceDistanceStart', new InterleavedBufferAttribute(along, 1, 0));
  geometry.setAttribute('instanceDistanceEnd', new InterleavedBufferAttribute(along, 1, 1));
  const strokes = STROKES.map(({ share, widthPx, white }, order) => {
    const material = new LineMaterial({
      color: new Color(color).lerp(new Color('#fff'), white),
      linewidth: widthPx,
      dashed: share < 1,
      dashSize: PULSE_SPACING * share,
      gapSize: PULSE_SPACING * (1 - share),
      transparent: true,
      depthWrite: false,
    });
    return Object.assign(new LineSegments2(geometry, material), { renderOrder: 10 + order });
  });

  const fade = mount(strokes, context);
  const still = reducedMotion();
  let shownFlow: number | undefined;
  return {
    show(opacity, progress) {
      fade(opacity);
      const flow = still.matches ? 0.7 : progress * (story.chapters.length + 1) * PULSES_A_CHAPTER;
      if (opacity === 0 || flow === shownFlow) return;
      shownFlow = flow;
      for (const { material } of strokes)
        material.dashOffset = material.dashSize + PULSE_SPACING * (1 - (flow % 1));
      view.invalidate();
    },
  };
}
