import { useEffect, useState } from 'react';
import type { Bbox } from 'storymap/city';
import { joinGraphs, loadPlaces, loadStreetGraph, type Place, type StreetGraph } from 'storymap/path';
import type { Folder } from 'storymap/publish';
import { openCity, type City } from 'storymap/view';
import type { BakedCity } from './use-baking.ts';

export interface OpenedCity {
  entry: BakedCity;
  /** Absent if it could not be opened, and `error` then says why. */
  city?: City;
  error?: unknown;
  bbox?: Bbox;
  places: Place[];
  /** Without streets a leg goes straight, and the map says so. */
  graph?: StreetGraph;
}

export interface OpenedCities {
  /** Absent until they are first opened. */
  cities?: OpenedCity[];
  places?: Place[];
  graph?: StreetGraph;
}

/** The story's cities with their streets and places. Those from before a change stay until the new ones are open. */
export function useCities(folder: Folder, entries: BakedCity[]): OpenedCities {
  const [known] = useState(() => new WeakMap<BakedCity, Promise<OpenedCity>>());
  const [opened, setOpened] = useState<OpenedCities>({});
  useEffect(() => {
    let isStale = false;
    for (const entry of entries) if (!known.has(entry)) known.set(entry, open(folder, entry));
    void Promise.all(entries.map((entry) => known.get(entry)!)).then((cities) => {
      if (isStale) return;
      const graph = joinGraphs(cities.flatMap((city) => city.graph ?? []));
      setOpened({ cities, graph, places: cities.flatMap(({ places }) => places) });
    });
    return () => void (isStale = true);
  }, [folder, entries]);
  return opened;
}

async function open(folder: Folder, entry: BakedCity): Promise<OpenedCity> {
  try {
    const city = await openCity(folder, entry.city);
    const [places, graph] = await Promise.all([
      loadPlaces(city).catch(() => []),
      loadStreetGraph(city).catch(() => undefined),
    ]);
    return { entry, city, bbox: city.index.bbox, places, graph };
  } catch (error) {
    return { entry, error, bbox: entry.bbox ?? entry.map?.bbox, places: [] };
  }
}
