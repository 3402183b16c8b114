import { Vector4, type WebGLRenderer } from 'three';
import { smoothstep } from '../../base/maths.ts';
import { rayThrough, type Lens, type Vec3 } from '../../geo/lens.ts';
import { mix } from '../meshes/maths.ts';

/** One colour from the top of the screen, or from the band before, down to `bottomPx`. */
export interface Band {
  bottomPx: number;
  color: Vec3;
}

export interface LevelLand {
  /** As lit. */
  color: Vec3;
  horizon: Vec3;
  /** The least x and z inside the fading rim, then the greatest. */
  inner: number[];
}

const MAX_BANDS = 16;
/** Of 255. No pixel is then off by much more than one level. */
const LEVELS_A_BAND = 2;

/**
 * Level land without shadows changes only by haze, and so only from row to row. A few cleared bands give
 * the same picture as its triangles, which a software renderer would shade even beneath roads and houses.
 * Returns nothing if the view shows sky or the city's rim, or more shades than are worth it.
 */
export function landBands(lens: Lens, { color, horizon, inner }: LevelLand): Band[] | undefined {
  const { eye, width, height } = lens;
  const depthAt = (y: number): number => -eye[1] / rayThrough(lens, 0, y)[1];
  for (let corner = 0; corner < 4; corner++) {
    const ray = rayThrough(lens, corner & 1 ? width : 0, corner & 2 ? height : 0);
    const depthM = -eye[1] / ray[1];
    const x = eye[0] + ray[0] * depthM;
    const z = eye[2] + ray[2] * depthM;
    if (!(depthM > 0 && x > inner[0] && z > inner[1] && x < inner[2] && z < inner[3])) return undefined;
  }
  const hazeAt = (depthM: number): number => smoothstep(lens.hazeStartM, lens.farM, depthM);
  const [farM, nearM] = [depthAt(0), depthAt(height)];
  const contrast = Math.max(...color.map((value, i) => Math.abs(value - horizon[i]))) * 255;
  const count = Math.ceil((contrast * (hazeAt(farM) - hazeAt(nearM))) / LEVELS_A_BAND) || 1;
  if (count > MAX_BANDS) return undefined;
  // Haze is about even over depth, and the inverse of depth is even over rows.
  const depthOf = (step: number): number => farM + ((nearM - farM) * step) / count;
  return Array.from({ length: count }, (_, band) => ({
    bottomPx:
      band + 1 < count ? (height * (1 / depthOf(band + 1) - 1 / farM)) / (1 / nearM - 1 / farM) : height,
    color: mix(color, horizon, hazeAt(depthOf(band + 0.5))),
  }));
}

/** Clears the canvas, with the bands in place of one colour. */
export function clearToBands(renderer: WebGLRenderer, bands: Band[], heightPx: number): void {
  const gl = renderer.getContext();
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  renderer.state.buffers.color.setClear(...bands.at(-1)!.color, 1, false);
  renderer.clear();
  renderer.state.setScissorTest(true);
  let top = height;
  for (const { bottomPx, color } of bands.slice(0, -1)) {
    const bottom = Math.round(height * (1 - bottomPx / heightPx));
    renderer.state.scissor(new Vector4(0, bottom, width, top - bottom));
    renderer.state.buffers.color.setClear(...color, 1, false);
    renderer.clearColor();
    top = bottom;
  }
  renderer.state.setScissorTest(false);
}
