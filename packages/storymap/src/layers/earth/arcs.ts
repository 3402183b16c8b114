import { lerp, smoothstep } from '../../base/maths.ts';
import { create, reducedMotion } from '../../dom/elements.ts';
import { alongGreatCircle, greatCircleM } from '../../geo/great-circle.ts';
import type { EarthView } from '../../scene/world/types.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { ARC_STYLE, flowAt } from '../style/arc-style.ts';
import type { EarthLayer, LayerContext } from '../types.ts';

const STEPS = 64;
const MAX_RISE_M = 900_000;
/** A pulse is drawn in this many shades. */
const SHADES = 4;

/** Arcs along great circles, on a canvas over the map: no building stands in the way of one this long. */
export function drawArcs(
  { arcs, color = ARC_STYLE.color }: LayerOf<'arcs'>,
  context: LayerContext<EarthView>,
): EarthLayer {
  const { story, view, signal } = context;
  if (arcs.length === 0) return {};
  signal.throwIfAborted();
  // Closer together at the ends, which are seen from near.
  const shares = Array.from({ length: STEPS + 1 }, (_, step) =>
    smoothstep(0, 1, smoothstep(0, STEPS, step) / 2 + step / STEPS / 2),
  );
  const lines = arcs.map(({ from, to }) => ({
    places: shares.map((share) => alongGreatCircle(from, to, share)),
    riseM: Math.min(MAX_RISE_M, ARC_STYLE.riseShare * greatCircleM(from, to)),
  }));

  const canvas = create('canvas', { hidden: '' });
  canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
  const pen = canvas.getContext('2d')!;
  let flow = 0;

  function draw(): void {
    const scale = Math.min(2, devicePixelRatio);
    const [width, height] = [view.canvas.clientWidth, view.canvas.clientHeight].map((px) =>
      Math.round(px * scale),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    pen.clearRect(0, 0, width, height);

    const [sheath, ...cores] = Array.from({ length: SHADES + 1 }, () => new Path2D());
    for (const { places, riseM } of lines) {
      const [fromM, toM] = [places[0], places[STEPS]].map((at) => view.groundM(at));
      const points = shares.map((t, step) =>
        view.project(places[step], lerp(fromM, toM, t) + 4 * t * (1 - t) * riseM),
      );
      for (const [step, to] of points.entries()) {
        const from = points[step - 1];
        if (!from || !to) continue;
        // Each pulse is brightest at its front, and trails off behind.
        const phase = (((shares[step] * ARC_STYLE.pulses - flow) % 1) + 1) % 1;
        for (const path of [sheath, ...cores.slice(0, Math.round(phase ** 4 * SHADES))]) {
          path.moveTo(from.x, from.y);
          path.lineTo(to.x, to.y);
        }
      }
    }
    Object.assign(pen, { lineCap: 'round', strokeStyle: color, lineWidth: ARC_STYLE.sheathPx * 0.7 });
    pen.stroke(sheath);
    Object.assign(pen, { strokeStyle: '#fff6', lineWidth: ARC_STYLE.corePx * 0.7 });
    for (const core of cores) pen.stroke(core);
  }

  view.overlay.prepend(canvas);
  const stopDrawing = view.onDraw(() => canvas.hidden || draw());
  signal.addEventListener('abort', () => {
    stopDrawing();
    canvas.remove();
  });
  const still = reducedMotion();
  return {
    show(opacity, progress) {
      const [wasHidden, before] = [canvas.hidden, flow];
      canvas.style.opacity = String(opacity);
      canvas.hidden = opacity === 0;
      flow = flowAt(progress, story, still.matches);
      // The map itself need not be drawn again for the light to flow.
      if (!canvas.hidden && (wasHidden || flow !== before)) draw();
    },
  };
}
