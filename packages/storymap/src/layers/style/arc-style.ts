import type { Story } from '../../story/schema.ts';

export const ARC_STYLE = { color: '#f0a11a', sheathPx: 6.5, corePx: 3, riseShare: 0.2, pulses: 2 };

const PULSES_A_CHAPTER = 5;

/** How many pulses have passed. The light flows with the scroll, not with the clock: a story at rest draws nothing. */
export function flowAt(progress: number, { chapters }: Story, isStill: boolean): number {
  return isStill ? 0.7 : progress * (chapters.length + 1) * PULSES_A_CHAPTER;
}
