import type { Chapter, Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { SubjectFinder, rounded } from 'storymap/internal';
import { insertChapter, type Place } from 'storymap/path';
import { cityNear } from '../cities/where.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { placeName } from '../places/place-name.ts';
import type { WorldPlace } from '../places/use-world-search.ts';
import { notifyFailure } from '../ui/notify.tsx';
import { distanceToSeeM } from './camera.ts';
import { newChapter, updateChapter } from './edits.ts';
import { stopAt } from './stop-at.ts';

/** What is larger than any town is shown whole, and nobody would land in its middle. */
const MIN_COUNTRY_M = 250_000;

interface ChapterActions {
  addOverview: () => void;
  addAtPlace: (place: Place) => Promise<void>;
  addInWorld: (place: WorldPlace) => void;
  /** Asks for a spot on the map, and adds a chapter there or moves the one given. */
  pickStop: (chapter?: Chapter) => void;
}

export function useChapterActions(): ChapterActions {
  const { story, cities, graph, edit, setPicking, openChapter } = useWorkspace();

  function editAt(at: LonLat, change: (story: Story, waypoint: string) => Story): void {
    try {
      edit((before) => {
        const stop = stopAt(before, at, graph);
        return change(stop.story, stop.waypoint);
      });
    } catch (error) {
      notifyFailure('The stop could not be added', error);
    }
  }

  function addAt(at: LonLat, fields?: Partial<Chapter>): void {
    const chapter = newChapter(story, fields);
    editAt(at, (next, waypoint) => insertChapter(next, { ...chapter, waypoint, at: rounded(at) }));
    openChapter(chapter.id);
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
      const city =
        (place.kind === 'building' || place.kind === 'landmark') && cityNear(cities, place.at)?.city;
      // Many sights are only a point or a line on the map, which nothing can colour.
      const shapes = city
        ? await new SubjectFinder(city).options([place.id], place.at, story.lang).catch(() => [])
        : [];
      addAt(place.at, {
        title: placeName(place, story.lang),
        ...(shapes.length > 0 && { highlight: [place.id] }),
      });
    },
    addInWorld({ title, at, bbox }) {
      const distance = distanceToSeeM(bbox);
      addAt(at, { title, ...(distance > MIN_COUNTRY_M && { camera: { distance } }) });
    },
    pickStop(chapter) {
      setPicking({
        prompt: 'Click the spot on the map where this chapter happens',
        doneLabel: 'Cancel',
        onDone: () => setPicking(undefined),
        onPick({ at }) {
          setPicking(undefined);
          if (!chapter) return addAt(at);
          editAt(at, (next, waypoint) => attach(next, chapter.id, waypoint, rounded(at)));
        },
      });
    },
  };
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
