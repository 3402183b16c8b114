import {
  Suspense,
  lazy,
  useCallback,
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { MapDataDialog } from '../area/MapDataDialog.tsx';
import { newLinks, withLinks, withinLimits } from '../chapters/edits.ts';
import { AddCitiesDialog } from '../cities/AddCitiesDialog.tsx';
import { useBaking } from '../cities/use-baking.ts';
import { useCities } from '../cities/use-cities.ts';
import { grown } from '../cities/where.ts';
import { ResetDialog } from '../map/ResetDialog.tsx';
import { RoadsDialog } from '../map/RoadsDialog.tsx';
import { PublishDialog } from '../publish/PublishDialog.tsx';
import { useRegion } from '../region/use-region.ts';
import { SaveBanner } from '../saving/SaveBanner.tsx';
import { VersionsDialog } from '../saving/VersionsDialog.tsx';
import { useArrival } from '../start/arrival.ts';
import { ImportDialog } from '../start/ImportDialog.tsx';
import type { Home, StoryDocument } from '../storage/index.ts';
import { CrashGuard } from '../ui/CrashGuard.tsx';
import { Waiting } from '../ui/Notice.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import classes from './Editor.module.css';
import { MapPane } from './MapPane.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { Sidebar } from './Sidebar.tsx';
import { TopBar } from './TopBar.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import { WorkspaceContext, type Dialog, type Workspace } from './workspace.ts';

const Preview = lazy(() => import('../preview/Preview.tsx'));

interface Props {
  home: Home;
  storyDocument: StoryDocument;
  /** Another story has taken this one's place in the folder. */
  onReplaced?: () => void;
}

export default function Editor({ home, storyDocument, onReplaced }: Props): ReactNode {
  const state = useSyncExternalStore(storyDocument.subscribe, storyDocument.getState);
  const { story } = state;
  const baking = useBaking(storyDocument, story);
  const opened = useCities(storyDocument.folder, baking.cities);
  const { wantsRegion, failed } = useArrival();
  const region = useRegion(storyDocument, story, opened.cities, wantsRegion);
  const [correcting, setCorrecting] = useState<Workspace['correcting']>();
  const [drawing, setDrawing] = useState(false);
  const [view, setView] = useState<Workspace['view']>();
  const [picking, setPicking] = useState<Workspace['picking']>();
  const [dialog, openDialog] = useState<Dialog | undefined>(
    failed?.length ? { name: 'cities', failed } : undefined,
  );
  const [previewing, setPreviewing] = useState(false);
  const [panel, setPanel] = useState<{ tab: string; chapterId?: string; lastOpened?: string }>({
    tab: 'chapters',
  });
  const chapter =
    panel.tab === 'chapters' ? story.chapters.find(({ id }) => id === panel.chapterId) : undefined;
  const [navigation] = useState(() => ({
    openChapter(chapterId: string | undefined): void {
      setPicking(undefined);
      setDrawing(false);
      setCorrecting(undefined);
      setPreviewing(false);
      setPanel((before) => ({ tab: 'chapters', chapterId, lastOpened: before.chapterId }));
    },
    openTab(tab: string): void {
      setPicking(undefined);
      setPreviewing(false);
      setPanel({ tab });
    },
  }));

  useShortcuts(storyDocument, drawing && !previewing, () => openDialog({ name: 'shortcuts' }));
  useEffect(() => {
    document.title = `${story.title || 'Untitled story'} · Storymap`;
    return () => void (document.title = 'Storymap');
  }, [story.title]);

  // A chapter gets its link from its title once that is written: when its form is left, or the story published.
  const nameLinks = useEffectEvent(() => {
    const links = newLinks(story);
    if (chapter && dialog?.name !== 'publish') links.delete(chapter.id);
    if (links.size === 0) return;
    storyDocument.amend((each) => withLinks(each, links));
    const renamed = (id: string | undefined): string | undefined => links.get(id ?? '') ?? id;
    setPanel(({ tab, chapterId, lastOpened }) => ({
      tab,
      chapterId: renamed(chapterId),
      lastOpened: renamed(lastOpened),
    }));
  });
  useEffect(() => nameLinks(), [chapter?.id, dialog]);

  // Fetched behind the map, so that the first chapter opens ready to type in.
  useEffect(() => void (view && import('../chapters/text/RichText.tsx').catch(() => {})), [view]);

  const edit = useCallback<Workspace['edit']>(
    (change, options) => {
      const before = storyDocument.getState().story;
      const next = typeof change === 'function' ? change(before) : change;
      try {
        storyDocument.edit(withinLimits(grown(before, next, opened.cities)), options);
      } catch (error) {
        notifyFailure('That change was not made', error);
      }
    },
    [storyDocument, opened.cities],
  );

  const { undo, folder, addFile } = storyDocument;
  const workspace: Workspace = {
    story,
    storyDocument,
    edit,
    undo,
    folder,
    addFile,
    view,
    baking,
    region,
    correcting,
    setCorrecting,
    drawing,
    setDrawing,
    picking,
    setPicking,
    openDialog,
    ...opened,
    ...navigation,
  };
  const close = (): void => openDialog(undefined);

  return (
    <WorkspaceContext value={workspace}>
      <div className={classes.editor}>
        <TopBar home={home} state={state} previewing={previewing} onPreview={setPreviewing} />
        <SaveBanner state={state} />
        <main className={classes.stage}>
          {/* Hidden, not removed: the map keeps its tiles and its view. */}
          <div className={classes.desk} inert={previewing}>
            <Sidebar tab={panel.tab} chapter={chapter} lastOpened={panel.lastOpened} />
            <div className={classes.map}>
              <CrashGuard part="The map">
                <MapPane chapter={chapter} showsChapters={panel.tab === 'chapters'} onView={setView} />
              </CrashGuard>
            </div>
          </div>
          {previewing && (
            <CrashGuard part="The preview">
              <Suspense fallback={<Waiting label="Loading the preview" height="100%" />}>
                <Preview startAt={chapter?.id} />
              </Suspense>
            </CrashGuard>
          )}
        </main>
      </div>
      {dialog?.name === 'publish' && <PublishDialog onClose={close} />}
      {dialog?.name === 'reset' && <ResetDialog onClose={close} />}
      {dialog?.name === 'versions' && <VersionsDialog onClose={close} />}
      {dialog?.name === 'shortcuts' && <ShortcutsDialog onClose={close} />}
      {dialog?.name === 'cities' && <AddCitiesDialog failed={dialog.failed} onClose={close} />}
      {dialog?.name === 'roads' && <RoadsDialog onClose={close} />}
      {(dialog?.name === 'refresh' || dialog?.name === 'enlarge' || dialog?.name === 'detail') && (
        <MapDataDialog purpose={dialog} onClose={close} />
      )}
      {dialog?.name === 'import' && (
        <ImportDialog home={home} files={dialog.files} onReplaced={onReplaced} onClose={close} />
      )}
    </WorkspaceContext>
  );
}
