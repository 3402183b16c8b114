import { WebGLRenderer } from 'three';
import { StorymapError } from '../../base/errors.ts';

/** Finer than this no eye can tell, and a phone's GPU can. */
const MAX_PIXEL_RATIO = 2;

export function fullPixelRatio(): number {
  return Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
}

export function createRenderer(container: HTMLElement, antialias: boolean): WebGLRenderer {
  const canvas = document.createElement('canvas');
  // Sized first, or the browser would allocate the buffers twice and make the page wait for both.
  canvas.width = Math.floor(container.clientWidth * fullPixelRatio());
  canvas.height = Math.floor(container.clientHeight * fullPixelRatio());
  // Made here because three always asks for an alpha channel, which the page then has to blend.
  const context = canvas.getContext('webgl2', { alpha: false, antialias, stencil: true });
  if (!context) throw new StorymapError('This browser cannot draw the 3D city: WebGL 2 is not available.');
  const renderer = new WebGLRenderer({ canvas, context, stencil: true });
  renderer.info.autoReset = false;
  canvas.style.cssText =
    'position:absolute;inset:0;display:block;width:100%;height:100%;max-width:none;margin:0';
  return renderer;
}

export function disposeRenderer(renderer: WebGLRenderer): void {
  renderer.dispose();
  // Browsers allow few contexts, and would keep this one until it is collected.
  if (!renderer.getContext().isContextLost()) renderer.forceContextLoss();
}
