import type { Chapter, Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { rounded } from 'storymap/internal';
import {
  addStop,
  appendWaypoint,
  insertChapter,
  placesNearPath,
  type Place,
  type StreetGraph,
} from 'storymap/path';
import { useWorkspace } from '../editor/workspace.ts';
import { notifyFailure } from '../ui/notify.tsx';
import { newChapter, updateChapter } from './edits.ts';

/** A stop further than this from the path lengthens the path. */
export const BESIDE_PATH_M = 150;

interface ChapterActions {
  addOverview: () => void;
  addAtPlace: (place: Place) => Promise<void>;
  /** Asks for a spot on the map, and adds a chapter there or moves the one given. */
  pickStop: (chapter?: Chapter) => void;
}

export function useChapterActions(): ChapterActions {
  const { story, edit, loadGraph, setPicking, openChapter } = useWorkspace();

  async function editAt(at: LonLat, change: (story: Story, waypoint: string) => Story): Promise<void> {
    const graph = await loadGraph();
    try {
      edit((before) => {
        const stop = stopAt(before, at, graph);
        return change(stop.story, stop.waypoint);
      });
    } catch (error) {
      notifyFailure('The stop could not be added', error);
    }
  }

  async function addAt(at: LonLat, fields?: Partial<Chapter>): Promise<string> {
    const chapter = newChapter(story, fields);
    await editAt(at, (next, waypoint) => insertChapter(next, { ...chapter, waypoint, at: rounded(at) }));
    return chapter.id;
  }

  return {
    addOverview() {
      const chapter = newChapter(story);
      // The first overview introduces the story; a later one sums it up.
      const opens = story.chapters[0]?.waypoint !== undefined;
      edit((before) => ({
        ...before,
        chapters: opens ? [chapter, ...before.chapters] : [...before.chapters, chapter],
      }));
      openChapter(chapter.id);
    },
    async addAtPlace(place) {
      const isBuilding =
        (place.kind === 'building' || place.kind === 'landmark') && !place.id.startsWith('node/');
      openChapter(
        await addAt(place.at, {
          title: placeName(place, story.lang),
          ...(isBuilding && { highlight: [place.id] }),
        }),
      );
    },
    pickStop(chapter) {
      setPicking({
        prompt: 'Click the spot on the map where this chapter happens',
        doneLabel: 'Cancel',
        onDone: () => setPicking(undefined),
        async onPick({ at }) {
          setPicking(undefined);
          if (!chapter) return openChapter(await addAt(at));
          await editAt(at, (next, waypoint) => attach(next, chapter.id, waypoint, rounded(at)));
        },
      });
    },
  };
}

export function placeName(place: Place, lang: string): string {
  return place.names?.[lang] ?? place.names?.[lang.split('-')[0]] ?? place.name;
}

/** The subject and the view of the old stop would lie in the wrong place, so the chapter lets go of them. */
export function attach(story: Story, id: string, waypoint: string | undefined, at?: LonLat): Story {
  return updateChapter(story, id, ({ camera }) => {
    const place = { waypoint, at, subject: undefined };
    if (!camera) return place;
    const { target: _target, targetHeight: _height, ...angles } = camera;
    return { ...place, camera: angles };
  });
}

function stopAt(
  story: Story,
  at: LonLat,
  graph: StreetGraph | undefined,
): { story: Story; waypoint: string } {
  const spot: Place = { id: '', name: 'spot', kind: 'poi', importance: 1, at };
  if (placesNearPath(story, [spot], { withinM: BESIDE_PATH_M }).length > 0)
    return addStop(story, at, { graph });
  const longer = appendWaypoint(story, at, { graph, by: story.path.waypoints.at(-1)?.by ?? 'foot' });
  return { story: longer, waypoint: longer.path.waypoints.at(-1)!.id };
}
