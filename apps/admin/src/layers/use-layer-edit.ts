import type { Layer } from 'storymap/layers';
import { useWorkspace } from '../editor/workspace.ts';
import { updateLayer } from './edits.ts';

/** Changes a layer. Changes in quick succession that name the same `field` are one undo step. */
export type LayerEdit<Kind> = (
  change: Partial<Kind> | ((layer: Kind) => Partial<Kind>),
  field?: string,
) => void;

export function useLayerEdit<Kind extends Layer>({ id }: Kind): LayerEdit<Kind> {
  const { edit } = useWorkspace();
  return (change, field) =>
    edit((story) => updateLayer<Kind>(story, id, typeof change === 'function' ? change : () => change), {
      coalesce: field && `layer ${id} ${field}`,
    });
}
