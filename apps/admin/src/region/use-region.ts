import { useEffect, useEffectEvent, useState } from 'react';
import type { Story } from 'storymap';
import { DEFAULT_ARCHIVE } from 'storymap/internal';
import { patched } from '../chapters/edits.ts';
import type { OpenedCity } from '../cities/use-cities.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask, type Task } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import type { StoryDocument } from '../storage/index.ts';
import { notifyWarnings } from '../ui/notify.tsx';

/** Several stops are often added in a row. */
const SETTLE_MS = 2500;

/** The country around a story's cities and between them. */
export interface Region {
  task: Task;
  /** Changes whenever its files do. */
  revision: number;
  /** The archive that `fetch` would cut from. Empty if there is none. */
  archive: string | File;
  /** Fetches what the cameras see and the story lacks. A file is an archive, which serves from then on, or an extract of map data. */
  fetch: (file?: File) => void;
  /** Brings a region that the story has up to date. After a cancel or a failure, it asks no server for that. */
  update: () => void;
  cancel: () => void;
  remove: () => void;
}

/** Keeps the region in step with what the cameras see. It follows from the story, so it makes no undo steps. */
export function useRegion(
  storyDocument: StoryDocument,
  story: Story,
  cities: OpenedCity[] | undefined,
  isWanted = false,
): Region {
  const services = useServices();
  const task = useTask();
  const [revision, setRevision] = useState(0);
  const [file, setFile] = useState<File>();
  const [wasJourney] = useState(!!story.cities);
  /** After a cancel or a removal, nothing is fetched unasked. */
  const [isPaused, setPaused] = useState(false);
  const sights = sightsOf(story);
  const [covered, setCovered] = useState(isWanted ? undefined : sights);
  const archive = file ?? ((services.region === DEFAULT_ARCHIVE && story.region?.archive) || services.region);

  // The file of `storymap edit --region`, whose address ends with this run of the server.
  const isPassing = typeof archive === 'string' && archive.startsWith(new URL('api/', document.baseURI).href);

  function run(from: string | File | undefined, offline = false): void {
    // Around a level city, real hills would leave a pit.
    const isHilly = cities?.every(({ city }) => city?.index.terrain !== false);
    const demUrl =
      from && isHilly && !story.region?.demUrl && !story.region?.dem ? services.elevation : undefined;
    setCovered(sights);
    void task.run('Looking at the surroundings', async (options, commit) => {
      const order = {
        story,
        takenPaths: await storyDocument.listFiles(),
        region: from || undefined,
        demUrl,
        offline,
      };
      const made = await runJob('updateRegion', order, { ...options, folder: storyDocument.folder });
      if (!made) return;
      if (typeof from === 'string' && from && !made.region.cuts) throw new Error(made.warnings.join('\n'));
      if (made.files.size > 0) {
        commit();
        if (
          from instanceof File &&
          !made.region.sources?.some((path) => !story.region?.sources?.includes(path))
        )
          setFile(from);
        await storyDocument.storeRegion(
          isPassing ? patched(made.region, { archive: undefined }) : made.region,
          made.files,
        );
        setRevision(Date.now());
      }
      notifyWarnings(made.warnings);
    });
  }

  /** A region that was made from files asks no server unbidden. */
  const usual = file ?? (isPassing || story.region?.archive ? archive : undefined);
  const catchUp = useEffectEvent(() => {
    if (story.region) run(usual, !usual);
    else if (archive && (isWanted || (story.cities && !wasJourney))) run(archive);
  });
  const isDue = sights !== covered && !!cities && !isPaused && !task.failure && !task.progress;
  useEffect(() => {
    if (!isDue) return undefined;
    const timer = setTimeout(catchUp, covered === undefined ? 0 : SETTLE_MS);
    return () => clearTimeout(timer);
  }, [isDue, sights]);

  return {
    task,
    revision,
    archive,
    update() {
      const asks = usual && !isPaused && !task.failure;
      if (story.region && !task.progress) run(asks ? usual : undefined, !asks);
    },
    fetch(chosen) {
      setPaused(false);
      run(chosen ?? archive);
    },
    cancel() {
      setPaused(true);
      task.cancel();
    },
    remove() {
      setPaused(true);
      task.cancel();
      storyDocument.amend((each) => patched(each, { region: undefined }));
    },
  };
}

/** Changes when the cameras may have come to see other country, and seldom within a city. */
function sightsOf({ path, chapters, cities, map, lang }: Story): string {
  const rough = (at: number[] = []): string => at.map((degrees) => Math.round(degrees * 50)).join();
  const sights = [
    ...path.waypoints.map(({ at, by, bends = [], unrouted }) =>
      [rough(at), by, unrouted, ...bends.map(rough)].join(),
    ),
    ...chapters.map(
      ({ camera }) =>
        `${rough(camera?.target)} ${Math.round(Math.log2(Math.max(4000, camera?.distance ?? 0)))}`,
    ),
  ];
  return JSON.stringify([[...new Set(sights)], cities, map, lang]);
}
