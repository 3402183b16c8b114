import { SHARED_PROPERTIES } from './palette.ts';
import { POSTER_AFTER_MS, WIDE_PX } from './screen.ts';

/** Screens of scrolling along a path that has no chapters. */
export const PATH_SCREENS = 4;
/** The most room that a long move adds between two cards, in halves of a screen. */
export const MAX_ROOM_HALVES = 24;
const ROOMS = Array.from(
  { length: MAX_ROOM_HALVES },
  (_, i) => `[data-room='${i + 1}'] { --sm-halves: ${i + 1}; }`,
);

/**
 * The text's layout, for a built page and for the element's shadow root alike. It is whole without a
 * script: each chapter's flat map lies exactly where the 3D map will, so nothing moves when that starts.
 * Sizes are in em from `medium`, which follows the reader's setting and ignores the page's root size.
 */
export const ARTICLE_STYLES = `
.sm-article {
  ${SHARED_PROPERTIES}
  container-type: inline-size;
  font: medium/1.55 var(--sm-serif);
  color: var(--sm-text);
  text-align: start;
  overflow-wrap: break-word;
  -webkit-font-smoothing: antialiased;
  -webkit-text-size-adjust: 100%;
}
:where(.sm-article *) { box-sizing: border-box; margin: 0; }
.sm-article :focus-visible { outline: 2px solid var(--sm-text); outline-offset: 3px; }
.sm-article .sm-card:focus { outline: none; }
.sm-article a { color: inherit; text-decoration-color: var(--sm-accent); text-decoration-thickness: 1.5px; text-underline-offset: .2em; }
.sm-article a:hover { text-decoration-thickness: 3px; }

.sm-step {
  position: relative;
  isolation: isolate;
  display: flex;
  flex-direction: column;
  justify-content: center;
  min-height: var(--sm-height);
  padding-block: calc(var(--sm-height) * .3);
}
.sm-cover, .sm-closing { padding-block: 2em; }
.sm-journey { height: calc(var(--sm-height) * ${PATH_SCREENS}); }
${ROOMS.join('\n')}
[data-room] { --sm-room: calc(var(--sm-height) * var(--sm-halves) / 2); }
/* Where nothing flies, there is nothing to make room for. */
@media print, (prefers-reduced-motion: reduce), (scripting: none) { [data-room] { --sm-room: 0px; } }
.sm-step[data-room] { margin-top: var(--sm-room); }
[data-room] .sm-flat { top: calc(-1 * var(--sm-room)); }
.sm-card {
  width: var(--sm-column);
  padding-inline: clamp(28px, 4.2cqw, 80px);
  font-size: 1.1875em;
  pointer-events: auto;
  scroll-margin-top: calc(var(--sm-height) * .3);
}

.sm-article :is(h1, h2) { font-family: var(--sm-display); font-weight: 700; text-wrap: balance; }
.sm-article h1 { font-size: clamp(2em, 4.2cqw, 3.6em); line-height: 1.04; letter-spacing: -.025em; }
.sm-article h1::before { content: ''; display: block; width: 48px; margin-bottom: 24px; border-top: 4px solid var(--sm-accent); }
.sm-article h2 { margin-bottom: .5em; font-size: 1.65em; line-height: 1.15; letter-spacing: -.015em; }
.sm-article[dir=rtl] :is(h1, h2) { line-height: 1.35; letter-spacing: 0; }
.sm-subtitle { margin-top: .9em; font-size: 1.12em; line-height: 1.4; color: var(--sm-muted); text-wrap: pretty; }
.sm-byline { margin-top: 1.6em; font: 600 .74em/1.4 var(--sm-sans); }
.sm-cue { display: flex; align-items: center; gap: .9em; margin-top: 3.2em; font: .72em/1.4 var(--sm-sans); color: var(--sm-muted); }
.sm-cue:first-child { margin-top: 0; }
.sm-cue::before { content: ''; width: 9px; height: 9px; margin: -5px 2px 0; border: solid var(--sm-accent); border-width: 0 2px 2px 0; rotate: 45deg; }
.sm-article .sm-number { display: flex; align-items: center; gap: 10px; width: fit-content; min-height: 24px; margin-bottom: .6em; font: 700 .74em/1 var(--sm-sans); text-decoration: none; }
.sm-number::after { content: ''; width: 32px; border-top: 2px solid var(--sm-accent); }
.sm-number:is(:hover, :focus-visible)::after { content: '#'; border: 0; color: var(--sm-muted); }

.sm-text { text-wrap: pretty; }
.sm-text > * + *, .sm-text blockquote > * + * { margin-top: .8em; }
.sm-text :is(h3, h4, h5, h6) { margin-top: 1.3em; font: 700 .9em/1.3 var(--sm-sans); }
.sm-text :is(ul, ol) { padding-inline-start: 1.2em; }
.sm-text li + li { margin-top: .3em; }
.sm-text blockquote { padding-inline-start: .9em; border-inline-start: 3px solid var(--sm-accent); font-style: italic; }
.sm-article[dir=rtl] blockquote { font-style: normal; }
.sm-text code { font: .82em ui-monospace, monospace; }
.sm-text pre { overflow: auto; }
.sm-text hr { border: 0; border-top: 1px solid var(--sm-rule); }
.sm-text img { max-width: 100%; }
.sm-article figure { margin-block: 1em; }
.sm-article figure:last-child { margin-bottom: 0; }
.sm-article figure > :is(img, video) { display: block; width: 100%; height: auto; max-height: calc(var(--sm-height) * .7); object-fit: contain; }
.sm-article figure > img:not([width]) { aspect-ratio: auto 3 / 2; }
.sm-article audio { display: block; width: 100%; }
.sm-article figcaption { margin-top: .6em; font: .72em/1.4 var(--sm-sans); color: var(--sm-muted); }
.sm-article figcaption small { display: block; font-size: .88em; }

.sm-figures { display: flex; flex-wrap: wrap; gap: .7em 1.6em; margin-top: 1em; }
.sm-figures dt { font: .72em/1.4 var(--sm-sans); color: var(--sm-muted); }
.sm-figures dd { font: 1.5em/1.3 var(--sm-display); }
.sm-actions { display: flex; flex-wrap: wrap; align-items: center; gap: .6em 1.3em; margin-top: 1.6em; font: 600 .74em/1.3 var(--sm-sans); }
.sm-actions a { padding-block: .8em; }
.sm-actions .sm-gpx { padding-inline: 1.2em; border-radius: 2em; background: var(--sm-text); color: var(--sm-background); text-decoration: none; }
.sm-credits { font: .68em/1.5 var(--sm-sans); color: var(--sm-muted); }
.sm-credits h3 { margin-top: 2em; padding-top: 1em; border-top: 1px solid var(--sm-rule); font-size: 1em; color: var(--sm-text); }

.sm-flat { position: absolute; z-index: -1; inset: 0; pointer-events: none; overflow-anchor: none; background: var(--sm-land); }
.sm-flat > div { position: sticky; top: var(--story-map-top, 0px); height: var(--sm-height); padding: 72px 40px 40px; overflow: hidden; }
.sm-flat svg { --sm-pen: 1.2px; display: block; width: 100%; height: 100%; overflow: visible; direction: ltr; fill: none; stroke-linecap: round; stroke-linejoin: round; }
.sm-name { fill: var(--sm-label); stroke: var(--sm-halo); stroke-width: 8px; paint-order: stroke; font: 600 calc(var(--sm-pen) * 15) var(--sm-sans); }
.sm-flat small { position: absolute; inset-block-end: 0; inset-inline-end: 0; padding: 2px 8px; font: 11px/1.5 var(--sm-sans); background: var(--sm-background); color: var(--sm-muted); }
.sm-water { fill: var(--sm-water); fill-rule: evenodd; }
.sm-green { fill: var(--sm-green); fill-rule: evenodd; }
.sm-streets, .sm-roads { stroke: var(--sm-street); stroke-width: 1.2px; vector-effect: non-scaling-stroke; }
.sm-roads { stroke-width: 3px; }
.sm-earth path { fill-rule: nonzero; }
.sm-land { fill: var(--sm-land); }
.sm-rivers, .sm-borders { stroke: var(--sm-water); stroke-width: 1px; vector-effect: non-scaling-stroke; }
.sm-borders { stroke: var(--sm-label); stroke-opacity: .3; }
.sm-ahead { stroke: var(--sm-path); stroke-width: calc(var(--sm-pen) * 3); }
.sm-behind { stroke: var(--sm-path); stroke-width: calc(var(--sm-pen) * 7); }
.sm-name:not(.sm-stop-name), .sm-stop-number { text-anchor: middle; }
.sm-stop-name, .sm-stop-number { dominant-baseline: central; font-weight: 700; }
.sm-stop-number { fill: var(--sm-halo); font: 700 calc(var(--sm-pen) * 14) var(--sm-sans); }
.sm-stops { stroke: var(--sm-label); stroke-width: calc(var(--sm-pen) * 23); }
.sm-head { fill: var(--sm-path); stroke: var(--sm-casing); stroke-width: calc(var(--sm-pen) * 3); r: calc(var(--sm-pen) * 18); }

@keyframes sm-wait { from { visibility: hidden; } }
@media screen and (scripting: enabled) {
  .sm-article:not([data-map]) .sm-flat > div { animation: sm-wait 1ms step-end ${POSTER_AFTER_MS}ms backwards; }
}

@media screen {
  /* Only in a long story, as a skipped map is blank for a frame after a jump. */
  .sm-step:nth-child(n + 40) .sm-flat > div { content-visibility: auto; }
  .sm-article[data-map=hidden] .sm-flat { display: none; }
  /* In one layer with its neighbours, a card would be blended over the map's whole width in every frame. */
  [data-map=hidden] .sm-card { will-change: opacity; }
  @container (width >= ${WIDE_PX}px) {
    .sm-figures:has(> :nth-child(4)) { display: grid; grid-template-columns: repeat(2, max-content); }
    [data-layout=side] .sm-flat { inset-inline-start: var(--sm-column); }
    [data-layout=overlay] .sm-card {
      width: calc(var(--sm-column) - 32px);
      margin-inline-start: 32px;
      padding: clamp(24px, 2.6cqw, 48px);
      border-radius: 6px;
      background: var(--sm-card);
      box-shadow: var(--sm-lifted);
    }
    [data-layout=overlay] .sm-flat > div { padding-inline-start: calc(var(--sm-column) + 40px); }
  }
  @container (width < ${WIDE_PX}px) {
    .sm-step { padding-block: calc(var(--sm-height) * .5) calc(var(--sm-height) * .2); }
    .sm-cover, .sm-closing { justify-content: end; padding-bottom: 0; }
    .sm-card {
      width: auto;
      margin-inline: max(12px, 50cqw - 260px);
      padding: 18px 22px 22px;
      border-radius: 8px;
      font-size: 1.0625em;
      line-height: 1.5;
      background: var(--sm-card);
      box-shadow: var(--sm-lifted);
      scroll-margin-top: calc(var(--sm-height) * .5);
    }
    :is(.sm-cover, .sm-closing) .sm-card { margin: 0; padding: 28px max(26px, 50cqw - 238px); border-radius: 0; }
    /* The address bar hides the foot of the first screen. */
    .sm-cover .sm-card { padding-bottom: calc(28px + 100lvh - 100svh); }
    .sm-article h1 { font-size: 2.3em; }
    .sm-article h1::before { margin-bottom: 16px; }
    .sm-article h2 { font-size: 1.45em; }
    .sm-subtitle { margin-top: .6em; font-size: 1.05em; }
    .sm-byline, .sm-cue { margin-top: 1.4em; font-size: .8em; }
    .sm-article figure > :is(img, video) { max-height: calc(var(--sm-height) * .42); }
    .sm-flat > div { padding: 64px 16px calc(var(--sm-height) * .5); }
    .sm-flat svg { --sm-pen: 2px; }
    .sm-flat small { inset-block: 0 auto; max-width: 100%; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
    [data-map=hidden] .sm-passing:not(:has(:focus-visible)) {
      mask-image: linear-gradient(transparent var(--sm-cut), #000 calc(var(--sm-cut) + 20px));
      clip-path: inset(var(--sm-cut) -24px -32px);
    }
  }
}

@media print {
  .sm-article.sm-article {
    --sm-background: #fff; --sm-text: #000; --sm-muted: #444; --sm-land: #f4f2ec; --sm-water: #c5dbe6;
    --sm-green: #d8e4c8; --sm-street: #c4c0b6; --sm-path: #c62f24; --sm-casing: #fff; --sm-label: #000;
    --sm-halo: #fff; --sm-rule: #ccc; --sm-height: 18cm;
    container-type: normal;
    font-size: 10pt;
  }
  .sm-step { display: block; min-height: 0; padding-block: 0 1cm; break-inside: avoid; }
  .sm-card { width: auto; padding: 0; }
  .sm-cue, .sm-actions, .sm-journey { display: none; }
  .sm-flat svg { --sm-pen: 1.7px; }
  .sm-flat { position: static; margin-top: 1em; print-color-adjust: exact; }
  .sm-flat > div { position: relative; top: 0; height: 7cm; padding: 0; }
}
`;
