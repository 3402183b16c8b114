import type { Story } from 'storymap';
import type { Layer } from 'storymap/layers';
import { patched, updateChapter } from '../chapters/edits.ts';

export function addLayer(story: Story, layer: Layer): Story {
  return { ...story, layers: [...(story.layers ?? []), layer] };
}

export function updateLayer<Kind extends Layer>(
  story: Story,
  id: string,
  change: (layer: Kind) => Partial<Kind>,
): Story {
  return {
    ...story,
    layers: story.layers?.map((layer) =>
      layer.id === id ? patched(layer as Kind, change(layer as Kind)) : layer,
    ),
  };
}

/** Takes it out of the chapters too, and from under the models that stood on it. */
export function deleteLayer(story: Story, id: string): Story {
  const layers = story.layers
    ?.filter((layer) => layer.id !== id)
    .map((layer) => (layer.type === 'model' && layer.on === id ? patched(layer, { on: undefined }) : layer));
  const chapters = story.chapters.map((chapter) =>
    patched(chapter, { layers: withMember(chapter.layers, id, false) }),
  );
  return patched(story, { chapters, layers: layers?.length ? layers : undefined });
}

export function showLayerIn(story: Story, chapterId: string, layerId: string, on: boolean): Story {
  return updateChapter(story, chapterId, ({ layers }) => ({ layers: withMember(layers, layerId, on) }));
}

/** The list with or without an id, by default the opposite of now; nothing in place of an empty list. */
export function withMember(ids: string[] = [], id: string, wanted = !ids.includes(id)): string[] | undefined {
  const others = ids.filter((each) => each !== id);
  const next = wanted ? [...others, id] : others;
  return next.length > 0 ? next : undefined;
}
