import type { Condition, Rule } from '../../story/layer-schema.ts';
import { categoryColor, paletteColors, rampColor } from './palettes.ts';

export type Properties = Record<string, unknown>;

export const HIDE = 'hide';

export type LegendEntry =
  | { label: string; color: string }
  | { label: string; colors: readonly string[]; low: string; high: string };

/** What the last matching rule says: a hex colour or `HIDE`. */
export function applyRules(rules: Rule[], properties: Properties): string | undefined {
  for (let index = rules.length - 1; index >= 0; index--) {
    const { where = [], hide, ramp, color } = rules[index];
    if (!where.every((condition) => holds(condition, properties))) continue;
    if (hide) return HIDE;
    if (!ramp) return color ?? categoryColor(index);
    const value = numberIn(valueOf(properties, ramp.property));
    if (value === undefined) continue;
    return rampColor(paletteColors(ramp.palette), (value - ramp.min) / (ramp.max - ramp.min || 1));
  }
  return undefined;
}

/** Thin spaces part thousands in any language. Years stay whole. */
function grouped(value: number): string {
  return String(value).replace(/(?<![.\d])\d{5,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, '\u202f'));
}

/** An entry for each rule that colours something. Made-up labels use symbols, which suit any language. */
export function legendOf(rules: Rule[]): LegendEntry[] {
  return rules.flatMap(({ label, where = [], hide, ramp, color }, index): LegendEntry[] => {
    if (hide) return [];
    const conditions = where.map(describe);
    if (!ramp) return [{ label: label || conditions.join(', '), color: color ?? categoryColor(index) }];
    const [low, high] = [ramp.min, ramp.max].map((value) => `${grouped(value)} ${ramp.unit ?? ''}`.trim());
    return [
      {
        label: label ?? [ramp.property, ...conditions].join(', '),
        colors: paletteColors(ramp.palette),
        low,
        high,
      },
    ];
  });
}

/** The number that a value starts with, as in "12,5 m", "1890-05-01" or "~1750"; "C19" is 1850. */
export function numberIn(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string') return undefined;
  const century = /^(?:early |mid |late )?C(\d\d?)$|^(\d\d?)(?:st|nd|rd|th) century/i.exec(value);
  if (century) return Number(century[1] ?? century[2]) * 100 - 50;
  const start = /^\s*(?:~|ca?\.|before|after)?\s*(-?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?)/i.exec(value);
  return start ? Number(start[1].replace(',', '.')) : undefined;
}

export function valueOf(properties: Properties, name: string): unknown {
  return Object.hasOwn(properties, name) ? properties[name] : undefined;
}

function holds({ property, equals, oneOf, min, max }: Condition, properties: Properties): boolean {
  const value = valueOf(properties, property);
  if (value === undefined || value === null || value === '') return false;
  // Tags are text and table cells may be numbers, so 5 and "5" are the same.
  const same = (other: unknown): boolean => String(other).toLowerCase() === String(value).toLowerCase();
  if (equals !== undefined && !same(equals)) return false;
  if (oneOf && !oneOf.some(same)) return false;
  if (min === undefined && max === undefined) return true;
  const number = numberIn(value);
  return number !== undefined && number >= (min ?? -Infinity) && number <= (max ?? Infinity);
}

function describe({ property, equals, oneOf, min, max }: Condition): string {
  if (equals !== undefined || oneOf) return `${property}: ${(oneOf ?? [equals]).join(' / ')}`;
  if (min !== undefined && max !== undefined) return `${property} ${min}–${max}`;
  if (min !== undefined) return `${property} ≥ ${min}`;
  return max === undefined ? property : `${property} ≤ ${max}`;
}
