// How the cards and the map share the screen.
import type { Insets } from '../scene/types.ts';
import type { ScrollTrack } from './scroll-track.ts';

/** On a phone, cards fade out at this share of the screen's height, so that they never cover the head. */
const CUT_LINE = 0.42;
const FADE_PX = 32;
/** Under this height, as at a high zoom, the text needs the whole screen. */
const LEAST_HEIGHT_PX = 480;
const BAR_PX = { wide: 48, narrow: 66 };

/** The part of the map that controls and cards cover. */
export function insetsOf(
  track: ScrollTrack,
  map: HTMLElement,
  card: HTMLElement,
  rtl: boolean,
): Partial<Insets> {
  if (track.narrow) return { top: BAR_PX.narrow, bottom: track.viewport * (1 - CUT_LINE) - 2 * FADE_PX };
  const [mapBox, cardBox] = [map, card].map((each) => each.getBoundingClientRect());
  const coveredPx = rtl ? mapBox.right - cardBox.left : cardBox.right - mapBox.left;
  const scale = mapBox.width / map.offsetWidth || 1;
  return { top: BAR_PX.wide, [rtl ? 'right' : 'left']: Math.max(0, Math.round(coveredPx / scale)) };
}

/** Only the cards around `step` can be on screen. The closing card stays whole, as it cannot scroll away. */
export function fadePassingCards(track: ScrollTrack, cards: HTMLElement[], step: number): void {
  const fades = track.narrow && track.viewport >= LEAST_HEIGHT_PX;
  for (let index = Math.max(0, step - 2); index <= Math.min(cards.length - 2, step + 1); index++) {
    const { top } = track.spans[index];
    const linePx = Math.min(track.viewport * CUT_LINE, top - FADE_PX);
    const cutPx = Math.round(linePx - (top - track.offset));
    const passing = fades && cutPx > -FADE_PX;
    cards[index].classList.toggle('sm-passing', passing);
    if (passing) cards[index].style.setProperty('--sm-cut', `${cutPx}px`);
  }
}
