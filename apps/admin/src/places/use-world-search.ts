import { useRef, useState } from 'react';
import type { FoundPlace, createPlaceSearch } from 'storymap/city';
import type { Area } from '../area/box.ts';
import { parseCoordinates } from '../area/coordinates.ts';
import { useTask, type Task } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';

const MAX_RESULTS = 5;

export const SEARCH_CREDIT = 'Search by Nominatim, data © OpenStreetMap contributors';

export interface WorldPlace extends Omit<FoundPlace, 'name'> {
  title: string;
  /** Its town, province and country. */
  within: string;
}

interface WorldSearch {
  task: Task;
  found?: WorldPlace[];
  /** On submit only: Nominatim's usage policy forbids searching as people type. Coordinates go to `onArea`. */
  search: (typed: string, onArea: (area: Area) => void) => void;
  clear: () => void;
}

export function useWorldSearch(): WorldSearch {
  const { nominatim } = useServices();
  const task = useTask();
  const [found, setFound] = useState<WorldPlace[]>();
  const searcher = useRef<{ endpoint: string; find: ReturnType<typeof createPlaceSearch> }>(undefined);
  return {
    task,
    found,
    clear() {
      task.cancel();
      setFound(undefined);
    },
    search(typed, onArea) {
      const query = typed.trim();
      if (!query || task.progress) return;
      setFound(undefined);
      void task.run('Searching', async ({ signal }) => {
        const area = parseCoordinates(query);
        if (area) return onArea(area);
        const { createPlaceSearch } = await import('../start/nominatim.ts');
        if (searcher.current?.endpoint !== nominatim) {
          searcher.current = {
            endpoint: nominatim,
            find: createPlaceSearch({ endpoint: nominatim, lang: navigator.language }),
          };
        }
        setFound((await searcher.current.find(query, signal)).slice(0, MAX_RESULTS).map(titled));
      });
    },
  };
}

function titled({ name, ...place }: FoundPlace): WorldPlace {
  const [short, ...within] = name.split(', ');
  // A house is named by its number first.
  const title = /^\d/.test(short) && within.length > 0 ? `${short} ${within.shift()}` : short;
  return { ...place, title, within: within.join(', ') };
}
