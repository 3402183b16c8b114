import type { BuildingPaint } from '../../scene/types.ts';
import type { Chapter } from '../../story/schema.ts';
import { HIDE } from './rules.ts';

/** Gold stands out in every theme, and is no theme's path colour. */
export const HIGHLIGHT_COLOR = '#f5b81f';

/** A chapter's highlight over the paints of its layers, of which the later wins. Nothing if all is as themed. */
export function chapterPaint(
  chapter: Chapter | undefined,
  paints: BuildingPaint[],
): BuildingPaint | undefined {
  const highlighted = new Set(chapter?.highlight);
  if (highlighted.size === 0 && paints.length === 0) return undefined;
  return (building) => {
    const colors = paints.map((paint) => paint(building));
    if (colors.includes(HIDE)) return HIDE;
    if (highlighted.has(building.id)) return chapter!.highlightColor ?? HIGHLIGHT_COLOR;
    const color = colors.findLast(Boolean);
    return chapter?.dim && (highlighted.size > 0 || !color) ? 'dim' : color;
  };
}
