import { useMemo } from 'react';
import { loadPlaces, loadStreetGraph, type StreetGraph } from 'storymap/path';
import type { Folder } from 'storymap/publish';
import { openCity } from 'storymap/view';
import { useLoaded } from '../ui/use-loaded.ts';
import type { Workspace } from './workspace.ts';

/** The baked city, opened again whenever `revision` changes. */
export function useCity(
  folder: Folder,
  path: string,
  revision: number,
): Pick<Workspace, 'city' | 'places' | 'loadGraph'> & { error?: unknown } {
  const { value: city, error } = useLoaded(
    (signal) => openCity(folder, path, signal),
    [folder, path, revision],
  );
  const { value: places } = useLoaded((signal) => city && loadPlaces(city, signal).catch(() => []), [city]);
  const loadGraph = useMemo(() => {
    let graph: Promise<StreetGraph | undefined> | undefined;
    // Without streets a leg goes straight, and the map says so.
    return async () => (graph ??= city && loadStreetGraph(city).catch(() => undefined));
  }, [city]);
  return { city, places, loadGraph, error };
}
