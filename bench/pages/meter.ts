import { STAMPS } from './types.ts';

/** Counts what any page draws, and how long its scripts run, by wrapping the browser's own functions. */
export function installMeter() {
  const meter = {
    gl: undefined as WebGL2RenderingContext | undefined,
    drawCalls: 0,
    triangles: 0,
    uploadedBytes: 0,
    /** The size of each buffer and texture that has not been deleted. */
    held: new Map<unknown, number>(),
    scriptMs: 0,
    frames: 0,
    /** Called after each animation callback that drew something. */
    onFrame: undefined as (() => void) | undefined,
    time(script: () => void): void {
      console.timeStamp(STAMPS.scriptStart);
      const startMs = performance.now();
      script();
      meter.scriptMs += performance.now() - startMs;
      console.timeStamp(STAMPS.scriptEnd);
    },
    /** WebGL only queues its work; reading a pixel waits until that is done. */
    finish(): void {
      const gl = meter.gl!;
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    },
  };

  type Callback = (...args: unknown[]) => unknown;
  const spy = (name: keyof WebGL2RenderingContext, note: (args: number[]) => void): void => {
    const methods = WebGL2RenderingContext.prototype as unknown as Record<string, Callback>;
    const original = methods[name];
    methods[name] = function (this: WebGL2RenderingContext, ...args) {
      meter.gl = this;
      note(args as number[]);
      return original.apply(this, args);
    };
  };
  const count = (mode: number, vertices: number): void => {
    meter.drawCalls++;
    if (mode === WebGL2RenderingContext.TRIANGLES) meter.triangles += vertices / 3;
  };
  spy('drawArrays', ([mode, , vertices]) => count(mode, vertices));
  spy('drawElements', ([mode, vertices]) => count(mode, vertices));
  spy('drawArraysInstanced', ([mode, , vertices, copies]) => count(mode, vertices * copies));
  spy('drawElementsInstanced', ([mode, vertices, , , copies]) => count(mode, vertices * copies));
  const bound = new Map<number, unknown>();
  spy('bindBuffer', ([target, buffer]) => bound.set(target, buffer));
  spy('bufferData', ([target, data]) => {
    const bytes = (data as unknown as ArrayBuffer).byteLength ?? data;
    meter.uploadedBytes += bytes;
    meter.held.set(bound.get(target), bytes);
  });
  // At four bytes a texel, and a third more with mipmaps.
  spy('texStorage2D', ([, levels, , width, height]) =>
    meter.held.set(
      meter.gl!.getParameter(meter.gl!.TEXTURE_BINDING_2D),
      width * height * (levels > 1 ? 16 / 3 : 4),
    ),
  );
  spy('deleteBuffer', ([buffer]) => meter.held.delete(buffer));
  spy('deleteTexture', ([texture]) => meter.held.delete(texture));

  const timed =
    (callback: Callback): Callback =>
    (...args) => {
      const callsBefore = meter.drawCalls;
      meter.time(() => callback(...args));
      if (meter.drawCalls === callsBefore) return;
      meter.frames++;
      meter.onFrame?.();
    };
  const { requestAnimationFrame: plainFrame, setTimeout: plainTimeout } = window;
  const { addEventListener: plainListen } = EventTarget.prototype;
  window.requestAnimationFrame = (callback) => plainFrame(timed(callback as Callback));
  window.setTimeout = ((callback: Callback, ...rest: []) =>
    plainTimeout(timed(callback), ...rest)) as typeof setTimeout;
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    const wraps = type === 'scroll' && typeof listener === 'function';
    plainListen.call(this, type, wraps ? timed(listener as Callback) : listener, options);
  };
  return meter;
}
