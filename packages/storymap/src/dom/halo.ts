/**
 * Styles that give HTML text a halo. It is a stroke behind the letters, as blurred shadows would take
 * several passes for each label. Chrome before 123 paints that stroke over the letters, which no feature
 * test reveals, and so gets a ring of sharp shadows.
 */
export function haloStyle(color: string, widthPx: number): Record<string, string> {
  const chromeVersion = Number(/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]);
  if (!(chromeVersion < 123)) return { paintOrder: 'stroke', webkitTextStroke: `${widthPx * 2}px ${color}` };
  const ring = Array.from({ length: 12 }, (_, step) =>
    [Math.cos, Math.sin].map((part) => `${(part((step * Math.PI) / 6) * widthPx).toFixed(2)}px`).join(' '),
  );
  return { textShadow: ring.map((offset) => `${offset} ${color}`).join() };
}
