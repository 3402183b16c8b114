import { Color } from 'three';
import { LineMaterial, type LineMaterialParameters } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { lerp } from '../../base/maths.ts';
import { reducedMotion } from '../../dom/elements.ts';
import { toScene } from '../../geo/lens.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { ARC_STYLE, flowAt } from '../style/arc-style.ts';
import type { LayerContext, LiveLayer } from '../types.ts';
import { reliefAt } from './ground.ts';
import { mount } from './objects.ts';

const STEPS = 48;

export async function loadArcs(
  { arcs, color = ARC_STYLE.color }: LayerOf<'arcs'>,
  context: LayerContext,
): Promise<LiveLayer> {
  const { view, story } = context;
  if (arcs.length === 0) return {};
  const ends = arcs.map(({ from, to }) => [from, to].map((at) => view.city.frame.toLocal(at)));
  const relief = await reliefAt(ends.flat(), context);
  const shares = Array.from({ length: STEPS }, (_, step) => [step / STEPS, (step + 1) / STEPS]).flat();
  const positions = ends.flatMap(([from, to]) => {
    const [fromM, toM] = [from, to].map(({ east, north }) => relief.topM(east, north));
    const riseM = ARC_STYLE.riseShare * Math.hypot(to.east - from.east, to.north - from.north);
    return shares.flatMap((t) =>
      toScene({
        east: lerp(from.east, to.east, t),
        north: lerp(from.north, to.north, t),
        up: lerp(fromM, toM, t) + 4 * t * (1 - t) * riseM,
      }),
    );
  });

  const colors = new Float32Array(positions.length);
  const stroke = (style: LineMaterialParameters, renderOrder: number): LineSegments2 => {
    const material = new LineMaterial({ ...style, transparent: true, depthWrite: false });
    const geometry = new LineSegmentsGeometry().setPositions(positions).setColors(colors);
    return Object.assign(new LineSegments2(geometry, material), { renderOrder });
  };
  const strokes = [
    stroke({ color, linewidth: ARC_STYLE.sheathPx }, 10),
    stroke({ vertexColors: true, linewidth: ARC_STYLE.corePx }, 11),
  ];
  const [dark, light] = [new Color(color), new Color('#fff')];

  /** Each pulse is brightest at its front, and trails off behind. */
  function shine(flow: number): void {
    const mixed = new Color();
    for (const [index, t] of shares.entries()) {
      const phase = (((t * ARC_STYLE.pulses - flow) % 1) + 1) % 1;
      mixed.lerpColors(dark, light, phase ** 4).toArray(colors, index * 3);
    }
    for (let arc = 1; arc < arcs.length; arc++)
      colors.copyWithin(arc * shares.length * 3, 0, shares.length * 3);
    strokes[1].geometry.attributes.instanceColorStart.needsUpdate = true;
  }

  const fade = mount(strokes, context);
  const still = reducedMotion();
  let shownFlow: number | undefined;
  return {
    show(opacity, progress) {
      fade(opacity);
      const flow = flowAt(progress, story, still.matches);
      if (opacity === 0 || flow === shownFlow) return;
      shownFlow = flow;
      shine(flow);
      view.invalidate();
    },
  };
}
