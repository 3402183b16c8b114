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
import { ResetDialog } from '../map/ResetDialog.tsx';
import { PublishDialog } from '../publish/PublishDialog.tsx';
import { SaveBanner } from '../saving/SaveBanner.tsx';
import { VersionsDialog } from '../saving/VersionsDialog.tsx';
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
import { useBaking } from './use-baking.ts';
import { useCity } from './use-city.ts';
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
  const { error: cityError, ...cityData } = useCity(
    storyDocument.folder,
    story.city,
    baking.cities[0]?.revision,
  );
  const [drawing, setDrawing] = useState(false);
  const [view, setView] = useState<Workspace['view']>();
  const [picking, setPicking] = useState<Workspace['picking']>();
  const [dialog, openDialog] = useState<Dialog>();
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
      const next = typeof change === 'function' ? change(storyDocument.getState().story) : change;
      try {
        storyDocument.edit(withinLimits(next), options);
      } catch (error) {
        notifyFailure('That change was not made', error);
      }
    },
    [storyDocument],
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
    drawing,
    setDrawing,
    picking,
    setPicking,
    openDialog,
    ...cityData,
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
                <MapPane
                  chapter={chapter}
                  showsChapters={panel.tab === 'chapters'}
                  cityError={cityError}
                  onView={setView}
                />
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
      {(dialog?.name === 'refresh' || dialog?.name === 'enlarge') && (
        <MapDataDialog purpose={dialog.name} onClose={close} />
      )}
      {dialog?.name === 'import' && (
        <ImportDialog home={home} files={dialog.files} onReplaced={onReplaced} onClose={close} />
      )}
    </WorkspaceContext>
  );
}
