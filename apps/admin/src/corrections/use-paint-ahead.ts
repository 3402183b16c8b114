import { useEffect, useEffectEvent } from 'react';
import { bakeSettingsOf, type BuildingCorrection } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';

/** Shows a new colour or a hidden building at once. The paint goes with the old city, when the bake replaces that. */
export function usePaintAhead(): void {
  const { story, view, baking } = useWorkspace();
  const paintAhead = useEffectEvent(() => {
    const stop = view?.onCity((near) => {
      const city = baking.cities.find(({ id }) => id === near.id);
      const baked = paintsOf(city?.settings?.corrections?.buildings);
      const wanted = paintsOf(bakeSettingsOf(story, city?.bbox)?.corrections?.buildings);
      const ahead = new Map([...wanted].filter(([id, paint]) => baked.get(id) !== paint));
      if (ahead.size > 0) near.setPaint(({ id }) => ahead.get(id), undefined, 0);
    });
    stop?.();
  });
  useEffect(() => paintAhead(), [story.corrections]);
}

function paintsOf(corrections: BuildingCorrection[] = []): Map<string, string | undefined> {
  return new Map(corrections.map(({ id, hide, color }) => [id, hide ? 'hide' : color]));
}
