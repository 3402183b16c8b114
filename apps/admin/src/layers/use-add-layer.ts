import { usesEarth } from 'storymap/internal';
import { draftLayer, type Layer } from 'storymap/layers';
import { useCityAt } from '../cities/use-city-at.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { readInput } from '../ui/files.ts';
import { randomId } from '../ui/ids.ts';
import { addLayer } from './edits.ts';

/** Both give the new layer's id. */
interface LayerAdding {
  add: (draft: Layer) => string;
  /** A table colours buildings, unless it is wanted `asPoints`. */
  addFile: (file: File, asPoints?: boolean) => Promise<string>;
}

export function useAddLayer(): LayerAdding {
  const { story, view, edit, addFile } = useWorkspace();
  const city = useCityAt();
  function add(draft: Layer): string {
    const layer = { ...draft, id: `${draft.id}-${randomId().slice(0, 6)}` };
    if (layer.type === 'model' && view) layer.at = view.pose.at;
    edit((before) => addLayer(before, layer));
    return layer.id;
  }
  return {
    add,
    async addFile(file, asPoints) {
      const input = await readInput(file);
      const layerAt = await draftLayer(input, usesEarth(story) ? undefined : city);
      const src = await addFile(input.name, input.bytes);
      const layer = layerAt('data', src);
      return add(asPoints ? { id: layer.id, type: 'overlay', title: layer.title, src } : layer);
    },
  };
}
