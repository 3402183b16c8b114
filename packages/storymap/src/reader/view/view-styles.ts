import { SHARED_PROPERTIES } from '../../article/palette.ts';

/** What lies on the map: credit, legend, messages and the tools of Explore. */
export const VIEW_STYLES = `
.sm-view { ${SHARED_PROPERTIES} position: relative; width: 100%; height: 100%; overflow: hidden; }
.sm-scene { position: absolute; inset: 0; isolation: isolate; direction: ltr; }
.sm-map-panels { position: absolute; inset: 0; pointer-events: none; font: medium/1.4 var(--sm-sans); color: var(--sm-text); text-align: start; }
.sm-map-panels * { box-sizing: border-box; }
.sm-map-panels > * { position: absolute; pointer-events: auto; }
.sm-map-panels a { color: inherit; }
:is(.sm-view, .sm-bar) :focus-visible { outline: 2px solid var(--sm-text); outline-offset: -2px; }
.sm-panel { border-radius: 8px; background: var(--sm-card); color: var(--sm-text); box-shadow: var(--sm-lifted); }
.sm-button { display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 7px; min-width: 40px; min-height: 40px; margin: 0; padding: 0; border: 0; color: var(--sm-text); font: 600 .875em/1.2 var(--sm-sans); cursor: pointer; }
.sm-button:hover { color: var(--sm-accent); }
.sm-button svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }
.sm-credit { will-change: opacity; inset-block-end: 0; inset-inline-end: 0; max-width: 100%; padding: 1px 6px; font-size: .6875em; background: var(--sm-background); color: var(--sm-muted); }
.sm-credit:not(.sm-open, :has(:focus-visible)) bdi { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: var(--sm-credit-lines, 2); }
.sm-credit:empty, .sm-notice:empty, .sm-legend-home:empty { display: none; }
.sm-legend-home { inset-block-end: 32px; inset-inline-start: calc(var(--sm-covered, 0px) + 16px); max-height: 50%; font-size: .8125em; }
.sm-notice { inset-block-start: 72px; inset-inline-end: 16px; max-width: min(24em, 100% - 32px); padding: 8px 12px; font-size: .8125em; overflow-wrap: anywhere; }
@media (forced-colors: active) { .sm-panel { border: 1px solid; } }
`;
