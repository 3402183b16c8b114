import type { LayerOf } from '../../story/layer-schema.ts';
import { categoryColor } from './palettes.ts';
import { HIDE, applyRules, numberIn, valueOf, type Properties } from './rules.ts';

export interface OverlayStyle {
  marker: string;
  markerPx: number;
  stroke: string;
  strokePx: number;
  strokeOpacity: number;
  fill: string;
  fillOpacity: number;
  /** 0 lies flat. */
  heightM: number;
}

const MARKER_PX: Properties = { small: 11, medium: 15, large: 22 };
const SIMPLESTYLE = /^(marker|stroke|fill)(-\w+)?$/;

/** A feature's properties, without those that only say how to draw it. */
export function factsOf(properties: Properties): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([name]) => !SIMPLESTYLE.test(name)));
}

/** A rule wins over a feature's simplestyle properties, and those over the layer's colour. Nothing if hidden. */
export function styleFeature(
  layer: LayerOf<'overlay'>,
  properties: Properties,
  isArea: boolean,
): OverlayStyle | undefined {
  const ruled = applyRules(layer.rules ?? [], properties);
  if (ruled === HIDE) return undefined;
  const own = (name: string): string | undefined =>
    /^#?((?:[\da-f]{3}){1,2})$/i.exec(String(properties[name]))?.[1].replace(/^/, '#');
  const number = (name: string, usual: number, most: number): number =>
    Math.min(most, Math.max(0, numberIn(valueOf(properties, name)) ?? usual));
  const plain = layer.color ?? categoryColor(0);
  const fill = ruled ?? own('fill') ?? plain;
  const heightM = typeof layer.extrude === 'string' ? number(layer.extrude, 0, 10_000) : (layer.extrude ?? 0);
  return {
    marker: ruled ?? own('marker-color') ?? plain,
    markerPx: Number(valueOf(MARKER_PX, String(properties['marker-size'])) ?? MARKER_PX.medium),
    stroke: (isArea ? own('stroke') : (ruled ?? own('stroke'))) ?? (isArea ? fill : plain),
    strokePx: number('stroke-width', isArea ? 1.5 : 4, 40),
    strokeOpacity: number('stroke-opacity', 1, 1),
    fill,
    fillOpacity: number('fill-opacity', heightM > 0 ? 1 : 0.6, 1),
    heightM,
  };
}
