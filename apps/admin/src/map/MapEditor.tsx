import { Button, VisuallyHidden } from '@mantine/core';
import {
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import type { Story } from 'storymap';
import { messageOf, type EarthView } from 'storymap/internal';
import { deleteBend, type TravelMode } from 'storymap/path';
import { correctableAt } from '../corrections/correctable.ts';
import { CorrectionCard } from '../corrections/CorrectionCard.tsx';
import { usePaintAhead } from '../corrections/use-paint-ahead.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { Notice } from '../ui/Notice.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import { Handles } from './Handles.tsx';
import { Messages } from './Messages.tsx';
import classes from './Panels.module.css';
import { Sketch } from './Sketch.tsx';
import { Toolbar } from './Toolbar.tsx';
import { attachTools, type Tools } from './tools/attach.ts';
import type { Desk, Preview } from './tools/types.ts';
import { useMapView, useOnDraw } from './use-map-view.ts';
import { usePathCommands } from './use-path-commands.ts';
import { ViewButtons } from './ViewButtons.tsx';
import { WaypointCard } from './WaypointCard.tsx';

interface Props {
  selectedWaypoint?: string;
  /** The open chapter's stop, which stands out. */
  activeWaypoint?: string;
  onSelectWaypoint: (id: string | undefined) => void;
  onAddChapter: (waypointId: string) => void;
  onView: (view: EarthView | undefined) => void;
}

/** The map with the story's path on it, and the tools that draw and change the path. It fills its parent. */
export function MapEditor(props: Props): ReactNode {
  const workspace = useWorkspace();
  const { story, graph, baking, region, picking, drawing, correcting } = workspace;
  const { edit, setDrawing, setCorrecting, openDialog } = workspace;
  const { waypoints } = story.path;
  const [root, setRoot] = useState<HTMLElement | null>(null);
  const [stage, setStage] = useState<HTMLElement | null>(null);
  const [container, setContainer] = useState<HTMLElement | null>(null);
  const { view, controls, route, credits, failure } = useMapView(container, onError);
  // After a flight or a crossing, the path goes on through streets.
  const [mode, setMode] = useState<{ by: TravelMode; chosenFor?: Story['path'] }>({
    by: waypoints.findLast(({ by }) => by !== 'air' && by !== 'sea' && by !== 'rail')?.by ?? 'foot',
  });
  const [preview, setPreview] = useState<Preview>({});
  const [spoken, setSpoken] = useState('');
  const selectedIndex = waypoints.findIndex(({ id }) => id === props.selectedWaypoint);
  const selected = waypoints[selectedIndex]?.id as string | undefined;

  function onError(error: Error): void {
    // While files are being replaced, the old ones are bound to go missing.
    if (!baking.isBaking && !region.task.committed)
      notifyFailure('Part of the map could not be shown', error);
  }

  const desk: Desk | undefined = view && {
    view,
    story,
    route,
    graph,
    by: mode.by,
    drawing,
    picking,
    onError,
    show: setPreview,
    select(waypoint) {
      if (waypoint) setCorrecting(undefined);
      props.onSelectWaypoint(waypoint);
    },
    inspect(point) {
      // The first click beside a waypoint's card only puts it away.
      if (selected) props.onSelectWaypoint(undefined);
      else correctableAt(workspace, point).then(setCorrecting, onError);
    },
    commit(next, label) {
      if (next === story) return;
      edit(next);
      setSpoken(`${label}. Waypoints: ${next.path.waypoints.length}.`);
    },
  };
  usePaintAhead();
  // A label under the tools could be neither read nor clicked.
  useOnDraw(view, () => {
    const corner = root?.getBoundingClientRect();
    for (const panel of root?.querySelectorAll(`.${classes.toolbar} > *`) ?? []) {
      const { x, y, width, height } = panel.getBoundingClientRect();
      view?.keepClear({ x: x - corner!.x, y: y - corner!.y, width, height });
    }
  });
  const latest = useTools(stage, desk);
  const selectByKeyboard = useCallback((id: string) => latest.current?.select(id), [latest]);
  const unbend = useCallback(
    (legTo: string, index: number) => edit((before) => deleteBend(before, legTo, index)),
    [edit],
  );
  const commands = usePathCommands(desk, {
    root,
    selected,
    setDrawing,
    askToReset: () => openDialog({ name: 'reset' }),
  });

  const announceView = useEffectEvent(props.onView);
  useEffect(() => {
    announceView(view);
    return () => announceView(undefined);
  }, [view]);

  const pointer = preview.moving
    ? 'dragging'
    : picking || drawing
      ? 'aiming'
      : preview.onLineM === undefined
        ? undefined
        : 'line';
  return (
    <div ref={setRoot} className={classes.root}>
      {picking ? (
        <div role="status" className={classes.toolbar}>
          <div className={`${classes.panel} ${classes.prompt}`}>
            {picking.prompt}
            <Button size="xs" variant="white" color="dark" flex="none" onClick={() => picking.onDone()}>
              {picking.doneLabel ?? 'Done'}
            </Button>
          </div>
        </div>
      ) : (
        !failure && (
          <Toolbar
            story={story}
            lengthM={route.lengthM}
            drawing={drawing}
            by={mode.by}
            commands={commands}
            onBy={(by) => setMode({ by, chosenFor: story.path })}
          />
        )
      )}
      <div ref={setStage} className={classes.stage} data-pointer={pointer}>
        <div ref={setContainer} className={classes.stage} />
        {view && <Sketch view={view} route={route} preview={preview} />}
        {view && (
          <Handles
            view={view}
            story={story}
            route={route}
            selected={selected}
            active={props.activeWaypoint}
            moving={preview.moving}
            inert={!!picking}
            onSelect={selectByKeyboard}
            onUnbend={unbend}
          />
        )}
      </div>
      {desk && commands && selected && !picking && !preview.moving && (
        <WaypointCard
          desk={desk}
          index={selectedIndex}
          onAddChapter={props.onAddChapter}
          onDelete={commands.remove}
          onClose={commands.deselect}
        />
      )}
      {view && correcting && !picking && !drawing && <CorrectionCard view={view} correcting={correcting} />}
      {desk && (
        <Messages
          desk={desk}
          selected={selected}
          hint={preview.hint}
          onApplyMode={mode.chosenFor === story.path ? commands?.applyMode : undefined}
        />
      )}
      {view && controls && <ViewButtons view={view} controls={controls} route={route} />}
      {!!failure && (
        <Notice
          title="The 3D map cannot be shown"
          message={`${messageOf(failure)} You can still write chapters and publish.`}
        />
      )}
      <Credit lines={credits} />
      <VisuallyHidden aria-live="polite">{spoken}</VisuallyHidden>
    </div>
  );
}

/** Runs the pointer and keyboard tools, and returns a reference to the desk as it is now. */
function useTools(stage: HTMLElement | null, desk: Desk | undefined): { readonly current: Desk | undefined } {
  const latest = useRef(desk);
  const tools = useRef<Tools>(undefined);
  useLayoutEffect(() => void (latest.current = desk ?? latest.current));
  useEffect(() => {
    if (!stage || !desk) return undefined;
    const attached = attachTools(stage, () => latest.current!);
    tools.current = attached;
    return () => {
      attached.dispose();
      tools.current = undefined;
    };
  }, [stage, desk?.view]);
  // An undo, or another tab, may change the story under a drag.
  useEffect(() => tools.current?.cancel(), [desk?.story]);
  useEffect(() => tools.current?.refresh(), [desk?.route, desk?.drawing, desk?.by, desk?.picking]);
  return latest;
}

function Credit({ lines }: { lines: string[] }): ReactNode {
  return (
    <p className={classes.credit}>
      {lines.map((line) =>
        line.includes('OpenStreetMap') ? (
          <a key={line} href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
            {line}
          </a>
        ) : (
          <span key={line}>{line}</span>
        ),
      )}
    </p>
  );
}
