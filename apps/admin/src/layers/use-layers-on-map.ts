import { useDebouncedValue } from '@mantine/hooks';
import { useEffect, useEffectEvent, useState } from 'react';
import type { Chapter } from 'storymap';
import { createEarthLayerStage } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';

type Look = Pick<Chapter, 'highlight' | 'highlightColor' | 'dim' | 'layers'>;

const TYPING_MS = 150;

/** Shows a highlight and layers on the editor's map, as readers will see them, and returns what failed. */
export function useLayersOnMap({ highlight, highlightColor, dim, layers: ids = [] }: Look): string[] {
  const { story, folder, view } = useWorkspace();
  const [failures, setFailures] = useState<string[]>([]);
  const shown = (story.layers ?? []).filter(({ id }) => ids.includes(id));
  const carrying = shown.flatMap((layer) => (layer.type === 'model' && layer.on) || []);
  const layers = story.layers?.filter(({ id }) => ids.includes(id) || carrying.includes(id));
  const chapter = { id: 'shown', title: '', text: '', highlight, highlightColor, dim, layers: ids };
  const [look] = useDebouncedValue(JSON.stringify([chapter, layers]), TYPING_MS);

  const show = useEffectEvent(() => {
    if (!view) return undefined;
    setFailures([]);
    const legendHome = document.createElement('div');
    legendHome.style.cssText = 'position:absolute;left:16px;bottom:72px;font-size:13px';
    view.overlay.append(legendHome);
    // With no other chapter to lead to, pins let the pointer through to the tools.
    const stage = createEarthLayerStage({
      story: { ...story, chapters: [chapter], layers },
      folder,
      view,
      legendHome,
      onError: ({ message }) => setFailures((before) => [...before, message]),
    });
    const opacities = Object.fromEntries(ids.map((id) => [id, 1]));
    stage.update({ progress: 0.03, blend: { from: chapter.id, to: chapter.id, mix: 0 }, layers: opacities });
    return () => {
      stage.dispose();
      legendHome.remove();
    };
  });
  useEffect(() => show(), [view, folder, look]);
  return failures;
}
