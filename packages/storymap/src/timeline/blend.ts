import { smoothstep } from '../base/maths.ts';
import type { Chapter } from '../story/schema.ts';
import type { Frame } from './types.ts';

/** The highlights and layers at `t`, from 0 to 1, of the way between two chapters. */
export function blendBetween(
  from: Chapter | undefined,
  to: Chapter | undefined,
  t: number,
): Pick<Frame, 'blend' | 'layers'> {
  const mix = smoothstep(0.25, 0.85, t);
  const [before, after] = [from?.layers ?? [], to?.layers ?? []];
  const opacity = (id: string): number => (!after.includes(id) ? 1 - mix : before.includes(id) ? 1 : mix);
  const shown = [...before, ...after].filter((id) => opacity(id) > 0);
  return {
    blend: { from: from?.id, to: to?.id, mix },
    layers: Object.fromEntries(shown.map((id) => [id, opacity(id)])),
  };
}
