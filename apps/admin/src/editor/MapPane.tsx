import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Chapter } from 'storymap';
import type { EarthView } from 'storymap/internal';
import { insertChapter } from 'storymap/path';
import { showChapter } from '../chapters/camera.ts';
import { newChapter } from '../chapters/edits.ts';
import { useAddMedia } from '../chapters/media/use-add-media.ts';
import { MapEditor } from '../map/MapEditor.tsx';
import { Waiting } from '../ui/Notice.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import classes from './Editor.module.css';
import { useWorkspace } from './workspace.ts';

interface Props {
  chapter?: Chapter;
  /** The side panel is on its chapters, so a click on a stop may open one. */
  showsChapters: boolean;
  onView: (view: EarthView | undefined) => void;
}

/** The 3D map, kept in step with the chapter that is open. */
export function MapPane({ chapter, showsChapters, onView }: Props): ReactNode {
  const workspace = useWorkspace();
  const { story, cities, view, drawing, edit, openChapter, openDialog } = workspace;
  const [selected, setSelected] = useState<string>();
  const openedOnMap = useRef<string>(undefined);
  const media = useAddMedia(chapter?.id ?? '');
  const drop = useFileDrop((files) => {
    // A TIFF is elevation, and most systems know no type for HEIC.
    const areMedia = files.every(
      ({ type, name }) => /^(image\/(?!tiff)|audio|video)/.test(type) || /\.hei[cf]$/i.test(name),
    );
    if (chapter && areMedia) void media.add(files);
    else if (/\.pmtiles$/i.test(files[0].name)) workspace.region.fetch(files[0]);
    else openDialog({ name: 'import', files });
  });

  const follow = useEffectEvent((signal: AbortSignal) => {
    // The map must not fly off under a pointer that is working on it.
    const staysPut = chapter?.id === openedOnMap.current;
    openedOnMap.current = undefined;
    if (chapter && view && !staysPut) void showChapter(workspace, chapter.id, signal);
  });
  useEffect(() => {
    const stop = new AbortController();
    follow(stop.signal);
    return () => stop.abort();
  }, [chapter?.id]);

  function select(waypoint: string | undefined): void {
    setSelected(waypoint);
    const told =
      waypoint && waypoint !== chapter?.waypoint && story.chapters.find((each) => each.waypoint === waypoint);
    if (!told || !showsChapters || drawing) return;
    openedOnMap.current = told.id;
    openChapter(told.id);
  }

  function addChapter(waypoint: string): void {
    const added = newChapter(story, { waypoint });
    edit((before) => insertChapter(before, added));
    openedOnMap.current = added.id;
    setSelected(undefined);
    openChapter(added.id);
  }

  return (
    <div {...drop} className={classes.dropTarget}>
      {cities ? (
        <MapEditor
          selectedWaypoint={selected}
          activeWaypoint={chapter?.waypoint}
          onSelectWaypoint={select}
          onAddChapter={addChapter}
          onView={onView}
        />
      ) : (
        <Waiting label="Loading the map" height="100%" />
      )}
    </div>
  );
}
