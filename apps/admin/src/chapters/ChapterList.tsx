import { DragDropContext, Draggable, Droppable, type DropResult } from '@hello-pangea/dnd';
import { Anchor, Button, Group, Text, UnstyledButton } from '@mantine/core';
import { IconGripVertical, IconMapPinPlus, IconRoute } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import type { Chapter } from 'storymap';
import { stopNumbers } from 'storymap/internal';
import { useWorkspace, type Workspace } from '../editor/workspace.ts';
import { NearbyPlaces } from '../places/NearbyPlaces.tsx';
import { useCatchFocus } from '../ui/use-catch-focus.ts';
import classes from './ChapterList.module.css';
import { chapterName, moved, sortAlongPath } from './edits.ts';
import { useChapterActions } from './use-chapter-actions.ts';

export function ChapterList({ lastOpened }: { lastOpened?: string }): ReactNode {
  const { story, storyDocument, edit, folder, view, openChapter } = useWorkspace();
  const { addOverview, pickStop } = useChapterActions();
  // Where the focus goes when the last chapter is deleted.
  const adder = useCatchFocus<HTMLButtonElement>(
    story.chapters.length === 0 && storyDocument.getState().canUndo,
  );

  return (
    <>
      {story.chapters.length === 0 &&
        (story.cities && story.path.waypoints.length === 0 ? (
          <FirstStops />
        ) : (
          <FirstSteps hasPath={story.path.waypoints.length > 1} />
        ))}
      <Rows chapters={story.chapters} {...{ lastOpened, folder, edit, openChapter }} />
      {sortAlongPath(story) !== story && (
        <Text size="xs" c="dimmed" px={16} pb={12} role="status">
          In this order the story doubles back along its path.{' '}
          <Anchor component="button" inherit underline="always" onClick={() => edit(sortAlongPath)}>
            Sort along the path
          </Anchor>
        </Text>
      )}
      <Group gap={8} className={classes.actions}>
        <Button
          flex={1}
          color="gray.9"
          disabled={!view}
          leftSection={<IconMapPinPlus size={16} />}
          onClick={() => pickStop()}
        >
          Add a stop
        </Button>
        <Button
          ref={adder}
          flex={1}
          variant="default"
          leftSection={<IconRoute size={16} />}
          onClick={addOverview}
        >
          Add overview
        </Button>
      </Group>
      <NearbyPlaces most={4} />
    </>
  );
}

interface RowsProps extends Pick<Workspace, 'folder' | 'edit' | 'openChapter'> {
  chapters: Chapter[];
  lastOpened?: string;
}

/** Apart from the workspace, so that typing a title does not draw a thousand rows again. */
const Rows = memo(function Rows({ chapters, lastOpened, folder, edit, openChapter }: RowsProps): ReactNode {
  const numbers = stopNumbers(chapters);
  function reorder({ source, destination }: DropResult): void {
    if (!destination || destination.index === source.index) return;
    edit((before) => ({ ...before, chapters: moved(before.chapters, source.index, destination.index) }));
  }

  return (
    <DragDropContext onDragEnd={reorder}>
      <Droppable droppableId="chapters">
        {(list) => (
          <ol ref={list.innerRef} {...list.droppableProps} className={classes.list} aria-label="Chapters">
            {chapters.map((chapter, index) => {
              const picture = chapter.media?.find(({ type }) => type === 'image');
              return (
                <Row
                  key={chapter.id}
                  chapter={chapter}
                  index={index}
                  number={numbers[index]}
                  pictureUrl={picture && folder.url(picture.src)}
                  focused={chapter.id === lastOpened}
                  onOpen={openChapter}
                />
              );
            })}
            {list.placeholder}
          </ol>
        )}
      </Droppable>
    </DragDropContext>
  );
});

interface RowProps {
  chapter: Chapter;
  index: number;
  /** Among the stops. An overview has none. */
  number?: number;
  pictureUrl?: string;
  focused: boolean;
  onOpen: (id: string) => void;
}

const Row = memo(function Row({ chapter, index, number, pictureUrl, focused, onOpen }: RowProps): ReactNode {
  const opener = useCatchFocus<HTMLButtonElement>(focused);
  const isOverview = chapter.waypoint === undefined;
  return (
    <Draggable draggableId={chapter.id} index={index}>
      {(item, { isDragging }) => (
        <li
          ref={item.innerRef}
          {...item.draggableProps}
          className={classes.row}
          data-dragging={isDragging || undefined}
        >
          <UnstyledButton className={classes.open} ref={opener} onClick={() => onOpen(chapter.id)}>
            <span className={classes.number} data-overview={isOverview || undefined}>
              {number ?? <IconRoute size={13} aria-hidden />}
            </span>
            <span className={classes.words}>
              <span className={classes.title} dir="auto">
                {chapterName(chapter)}
              </span>
              <span className={classes.excerpt} dir="auto">
                {isOverview && <b>Overview · </b>}
                {excerptOf(chapter.text) || 'No text yet'}
              </span>
            </span>
            {pictureUrl && <img className={classes.picture} src={pictureUrl} alt="" loading="lazy" />}
          </UnstyledButton>
          <span
            {...item.dragHandleProps}
            className={classes.grip}
            aria-label={`Reorder ${chapterName(chapter)}`}
          >
            <IconGripVertical size={16} />
          </span>
        </li>
      )}
    </Draggable>
  );
});

function excerptOf(markdown: string): string {
  return markdown
    .slice(0, 240)
    .replaceAll(/\]\([^)]*\)?|^\s*(?:[#>-]+|\d+\.) |\\(.)|[*`[\\]/gm, '$1')
    .trim();
}

function FirstSteps({ hasPath }: { hasPath: boolean }): ReactNode {
  return (
    <div className={classes.steps}>
      <h2>{hasPath ? 'Now tell the story' : 'Begin with a path'}</h2>
      <ol>
        {!hasPath && (
          <li>
            Choose <b>Draw path</b> on the map and click along your route. It follows the streets by itself.
          </li>
        )}
        <li>Add a stop wherever there is something to say, and write its chapter.</li>
        <li>Preview it as readers will scroll it, then publish.</li>
      </ol>
    </div>
  );
}

function FirstStops(): ReactNode {
  const { openTab } = useWorkspace();
  return (
    <div className={classes.steps}>
      <h2>Begin with a stop</h2>
      <ol>
        <li>
          <Anchor component="button" inherit underline="always" onClick={() => openTab('places')}>
            Search for a place
          </Anchor>{' '}
          anywhere on Earth, and add it as a stop. The path joins the stops by itself.
        </li>
        <li>
          Where readers should land among the streets, choose <b>Add 3D detail here</b>.
        </li>
        <li>Write the chapters, preview the story, then publish.</li>
      </ol>
    </div>
  );
}
