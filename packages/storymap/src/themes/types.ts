import type { BUILDING_KINDS, Surface } from '../tiles/format.ts';

/** `#rgb` or `#rrggbb`. */
export type HexColor = string;

/** How a city and the page around it look. Shares and strengths run from 0 to 1. */
export interface Theme {
  /** The reader's text, cards and flat map. */
  page: {
    scheme: 'light' | 'dark';
    background: HexColor;
    card: HexColor;
    text: HexColor;
    muted: HexColor;
    /** Links and controls. */
    accent: HexColor;
    onAccent: HexColor;
    border: HexColor;
  };
  sky: {
    zenith: HexColor;
    /** Also the colour of the haze, and of what lies beyond the city. */
    horizon: HexColor;
  };
  light: {
    /** The compass direction that the sun stands in. */
    azimuthDeg: number;
    elevationDeg: number;
    /** Colours are multiplied by `sun` in full light and by `shade` out of it. */
    sun: HexColor;
    shade: HexColor;
    /** The strength of cast shadows. */
    shadows: number;
    /** The darkening where walls meet the ground. */
    occlusion: number;
  };
  ground: Record<Surface, HexColor>;
  buildings: {
    walls: Record<(typeof BUILDING_KINDS)[number], HexColor>;
    roof: HexColor;
    /** Tiles. */
    pitchedRoof: HexColor;
    slateRoof?: HexColor;
    /** How much of a colour tagged in the map data shows. */
    tagged: number;
    /** How much neighbours differ in tone. */
    variety: number;
    edge: HexColor;
    edgeOpacity: number;
    window: HexColor;
    windowOpacity: number;
    litWindow: HexColor;
    litShare: number;
    /** What the rest fades to while some buildings are highlighted. */
    dimmed: HexColor;
  };
  /** Each tree takes a colour between these. */
  trees: { light: HexColor; dark: HexColor };
  path: {
    color: HexColor;
    casing: HexColor;
    widthPx: number;
    /** Of the stretches that something stands in front of. */
    hiddenOpacity: number;
    /** Of the dashed line from the head on. */
    aheadOpacity: number;
  };
  labels: {
    /** 0 shows none. */
    density: number;
    font: string;
    text: HexColor;
    street: HexColor;
    water: HexColor;
    park: HexColor;
    halo: HexColor;
  };
}
