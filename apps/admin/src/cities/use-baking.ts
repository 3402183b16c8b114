import { useEffect, useEffectEvent, useState } from 'react';
import type { Story } from 'storymap';
import {
  bakeSettingsOf,
  bakedFolderOf,
  citiesOf,
  wait,
  type AnyCity,
  type BakeSettings,
} from 'storymap/internal';
import type { Folder } from 'storymap/publish';
import { runJob } from '../jobs/run-job.ts';
import type { StoryDocument } from '../storage/index.ts';

/** Typing a height should not start a bake for each digit. */
const TYPING_MS = 300;

/** All that a city's files follow from. */
type Recipe = AnyCity & { settings?: BakeSettings };

/** A city whose files are there. Its revision changes whenever they do. */
export type BakedCity = Recipe & { revision: number };

export interface Baking {
  cities: BakedCity[];
  /** The story asks for other cities than these, or for other corrections. */
  isBaking: boolean;
  failure?: unknown;
  retry: () => void;
}

/** Bakes a city again whenever the story's word on it changes: by an edit, an undo, or in story.json. */
export function useBaking(storyDocument: StoryDocument, story: Story): Baking {
  const recipes: Recipe[] = citiesOf(story).map((city) => ({
    ...city,
    settings: bakeSettingsOf(story, city.bbox),
  }));
  const wanted = JSON.stringify(recipes);
  const [done, setDone] = useState<{ cities: BakedCity[]; wanted?: string; failure?: unknown }>({
    cities: recipes.map((recipe) => ({ ...recipe, revision: 0 })),
  });
  // A bake that was called off may have written its files, so its cities stay in doubt.
  const [doubted] = useState(() => new Set<string>());
  const [attempt, setAttempt] = useState(0);

  const bake = useEffectEvent(async (signal: AbortSignal) => {
    const { folder } = storyDocument;
    for (const recipe of recipes) {
      const known = done.cities.find(({ id }) => id === recipe.id);
      const isSame =
        known && JSON.stringify(known) === JSON.stringify({ ...recipe, revision: known.revision });
      if (!isSame || (!done.wanted && !(await hasSettings(folder, recipe)))) doubted.add(recipe.id);
    }
    let failure: unknown;
    try {
      if (doubted.size > 0) {
        await wait(TYPING_MS, signal);
        await storyDocument.filesWritten();
        const cities = story.cities?.filter(({ id }) => doubted.has(id));
        const files = await runJob(
          'bakeIfStale',
          { ...story, cities, region: undefined },
          { folder, signal },
        );
        if (files) await storyDocument.storeMap(files);
      }
    } catch (error) {
      failure = error;
    }
    if (signal.aborted) return;
    const revision = Date.now();
    const cities = recipes.map((recipe) =>
      doubted.has(recipe.id) ? { ...recipe, revision } : done.cities.find(({ id }) => id === recipe.id)!,
    );
    if (!failure) doubted.clear();
    setDone({ cities, wanted, failure });
  });
  useEffect(() => {
    const stop = new AbortController();
    void bake(stop.signal);
    return () => stop.abort();
  }, [wanted, attempt]);

  return {
    cities: done.cities,
    failure: done.failure,
    isBaking: done.wanted !== wanted,
    retry() {
      setDone({ cities: done.cities });
      setAttempt(attempt + 1);
    },
  };
}

/** A cheap look at the city's stamp, for a story.json that was edited while no editor had it open. */
async function hasSettings(folder: Folder, { city, settings }: Recipe): Promise<boolean> {
  try {
    const stamp = JSON.parse(
      new TextDecoder().decode(await folder.read(`${bakedFolderOf(city)}baked-from.json`)),
    );
    return JSON.stringify(stamp.settings) === JSON.stringify(settings);
  } catch {
    // With no stamp, the city was put there by hand.
    return true;
  }
}
