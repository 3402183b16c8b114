import { FADE_PX, cutLinePx } from './room.ts';
import type { ScrollTrack } from './scroll-track.ts';

/** Under this height, as at a high zoom, the text needs the whole screen. */
const MIN_HEIGHT_PX = 480;

/**
 * On a phone, fades cards out before they reach the head. Only those around `step` can be on screen.
 * The closing card stays whole, as it cannot scroll away.
 */
export function fadePassingCards(track: ScrollTrack, cards: HTMLElement[], step: number): void {
  // Wide screens have no rule for the class, so there it can stay as it is.
  if (!track.narrow) return;
  const fades = track.viewport >= MIN_HEIGHT_PX;
  for (let index = Math.max(0, step - 2); index <= Math.min(cards.length - 2, step + 1); index++) {
    const { top } = track.spans[index];
    const linePx = Math.min(cutLinePx(track, index), top - FADE_PX);
    const cutPx = Math.round(linePx - (top - track.offset));
    const passing = fades && cutPx > -FADE_PX;
    cards[index].classList.toggle('sm-passing', passing);
    if (passing) cards[index].style.setProperty('--sm-cut', `${cutPx}px`);
  }
}
