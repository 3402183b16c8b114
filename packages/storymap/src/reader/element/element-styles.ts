import { SHARED_PROPERTIES } from '../../article/palette.ts';
import { WIDE_PX } from '../../article/screen.ts';

/** The sticky map and its controls. `all: initial` keeps out whatever the page would pass down. */
export const ELEMENT_STYLES = `
:host { display: block; }
:host([hidden]) { display: none; }
.sm-root { all: initial; ${SHARED_PROPERTIES} display: grid; grid-template-columns: 100%; container-type: inline-size; isolation: isolate; background: var(--sm-background); }
.sm-root:empty { min-height: var(--sm-height); }
.sm-root > * { grid-area: 1 / 1; }
.sm-stage { position: sticky; top: var(--story-map-top, 0px); height: var(--sm-height); overflow-anchor: none; }
.sm-flow { position: relative; pointer-events: none; }
.sm-map { position: absolute; inset: 0; background: var(--sm-land); }
.sm-root:not([data-drawing]) .sm-stage { z-index: 1; pointer-events: none; }
.sm-root:not([data-drawing]) .sm-map > * { visibility: hidden; }
.sm-root[data-flat] .sm-map { background: none; }
/* Whatever lies under the canvas is still filled in every frame. */
.sm-root[data-drawing][data-layout=overlay], [data-drawing] .sm-map { background: none; }
.sm-root:not([data-flat]) .sm-stage { z-index: 0; }
.sm-failure { margin: 0; padding: 4em 2em; font: medium/1.5 var(--sm-sans); color: var(--sm-text); text-align: center; overflow-wrap: anywhere; }
.sm-failure small { display: block; color: var(--sm-muted); white-space: pre-line; }
.sm-spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

.sm-bar { position: absolute; z-index: 1; inset: 16px 16px auto; display: flex; align-items: start; gap: 8px; pointer-events: none; font: medium/1.2 var(--sm-sans); }
.sm-bar > .sm-panel { pointer-events: auto; border-radius: 20px; }
.sm-bar .sm-toggle { min-width: 112px; margin-inline-start: auto; padding-inline: 14px 16px; }
.sm-root:not([data-drawing]) .sm-toggle { visibility: hidden; }
[data-exploring] .sm-bar .sm-toggle { background: var(--sm-text); color: var(--sm-background); }
[data-exploring] .sm-bar .sm-toggle:focus-visible { outline-color: var(--sm-background); outline-offset: -4px; }
.sm-rail { position: relative; display: flex; min-width: 0; height: 40px; padding-inline: 8px; }
.sm-rail:empty { display: none; }
.sm-rail button { position: relative; width: 26px; padding: 0; border: 0; border-radius: 13px; background: none; color: var(--sm-muted); font: inherit; cursor: pointer; }
.sm-rail button::before { content: ''; position: absolute; top: 50%; left: 50%; box-sizing: border-box; width: 9px; height: 9px; translate: -50% -50%; border: 1.5px solid; border-radius: 50%; background: var(--sm-card); }
.sm-rail .sm-overview::before { border-radius: 2px; }
.sm-rail button:is([aria-current], :has(~ [aria-current]))::before { border-color: var(--sm-accent); background: var(--sm-accent); }
.sm-rail button:is([aria-current], :hover)::before { width: 14px; height: 14px; }
.sm-rail span { display: none; position: absolute; z-index: 1; top: 100%; inset-inline-start: -6px; width: max-content; max-width: 14em; padding: 7px 10px; border-top: 6px solid transparent; background-clip: padding-box; box-shadow: none; color: var(--sm-background); background-color: var(--sm-text); font-size: .8125em; text-align: start; overflow-wrap: anywhere; }
.sm-rail :focus-visible span { display: block; }
@media (hover: hover) { .sm-rail button:hover span { display: block; } }
.sm-line { position: absolute; inset: 19px 21px; background: var(--sm-rule); }
.sm-root[dir=rtl] .sm-line { scale: -1 1; }
.sm-line > div { height: 100%; transform-origin: left; will-change: scale; background: var(--sm-accent); }
.sm-rail select { width: 16em; min-width: 0; padding-inline: 8px; border: 0; border-radius: 20px; background: var(--sm-card); color: inherit; font: 600 .875em var(--sm-sans); text-overflow: ellipsis; cursor: pointer; }
.sm-rail:has(select) .sm-line { inset: auto 20px 4px; height: 2px; }

@container (width >= ${WIDE_PX}px) {
  [data-layout=side] .sm-map { inset-inline-start: var(--sm-column); }
  .sm-bar { inset-inline-start: calc(var(--sm-column) + 16px); }
  [data-layout=overlay] .sm-bar { justify-content: end; }
  [data-layout=overlay] .sm-bar .sm-toggle { margin: 0; }
  [data-layout=overlay] .sm-rail span { inset-inline: auto -6px; }
  [data-layout=overlay] .sm-legend-home { inset-inline: auto 16px; }
  [data-exploring][data-layout=overlay] .sm-legend-home { inset-inline: 16px auto; }
  [data-exploring][data-layout=overlay] .sm-flow { visibility: hidden; }
}
@container (width < ${WIDE_PX}px) {
  .sm-bar { inset: 26px 12px auto; }
  [data-exploring] .sm-flow { visibility: hidden; }
  .sm-root .sm-hint { inset: auto 72px 32px; margin: 0 auto; }
  .sm-root .sm-credit { --sm-credit-lines: 1; inset-block: 0 auto; }
  .sm-root .sm-credit:is(.sm-open, :has(:focus-visible)):has(.sm-long) { padding-top: 74px; }
  .sm-root .sm-legend-home { inset-block: 74px auto; inset-inline-start: 12px; font-size: .75em; }
}
@media (forced-colors: active) { .sm-rail button[aria-current]::before { background: Highlight; } }
@media print {
  .sm-root { display: block; container-type: normal; background: none; }
  .sm-stage { display: none; }
  .sm-root .sm-flow { visibility: visible !important; }
}
`;
