import { loadAreas } from '../tiles/areas.ts';
import type { Frame } from '../timeline/types.ts';
import { HIGHLIGHT_COLOR } from './style/paint.ts';
import type { LayerContext } from './types.ts';

export type ShowAreas = (blend: Frame['blend']) => void;

/** The bridges, squares, parks and waters among a story's highlights. Their code loads only if there are any. */
export async function loadHighlightedAreas(context: LayerContext): Promise<ShowAreas> {
  const { story, view, signal } = context;
  const chapters = story.chapters.filter(({ highlight }) => highlight?.length);
  const areas = chapters.length > 0 ? await loadAreas(view.city, signal) : [];
  const shows = new Map<string, (opacity: number) => void>();
  for (const { id, highlight, highlightColor = HIGHLIGHT_COLOR } of chapters) {
    const own = areas.filter((area) => highlight!.includes(area.id));
    if (own.length === 0) continue;
    const { drawAreas } = await import('./kinds/area-highlights.ts');
    shows.set(id, await drawAreas(own, highlightColor, context));
  }
  return ({ from, to, mix }) =>
    shows.forEach((show, id) => show((id === from ? 1 - mix : 0) + (id === to ? mix : 0)));
}
