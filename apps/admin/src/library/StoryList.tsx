import { ActionIcon, Menu } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconCopy, IconDots, IconFileZip, IconTrash } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { downloadStoryZip } from '../saving/download-story.ts';
import { openDocument, type Home, type StorySummary } from '../storage/index.ts';
import { counted, formatMoment } from '../ui/format.ts';
import { notifyFailure, notifyUndoable } from '../ui/notify.tsx';
import classes from './StoryList.module.css';

/** The stories kept in this browser. */
export function StoryList({ home }: { home: Home }): ReactNode {
  const [stories, setStories] = useState<StorySummary[]>([]);

  /** Does something to the list, and shows it as it then is. */
  async function change(failure: string, action?: () => Promise<unknown>): Promise<void> {
    try {
      await action?.();
      setStories(await home.list());
    } catch (error) {
      notifyFailure(failure, error);
    }
  }

  const refresh = (): void => void change('Your stories could not be listed');
  useEffect(refresh, [home]);
  // Another tab may have changed it.
  useWindowEvent('focus', refresh);

  async function remove(id: string, title: string): Promise<void> {
    const undo = await home.remove!(id);
    notifyUndoable(`Deleted “${title}”`, () => change('The story could not be brought back', undo));
  }

  async function exportZip(id: string): Promise<void> {
    const storyDocument = await openDocument(home, id);
    await downloadStoryZip(storyDocument).finally(storyDocument.close);
  }

  if (stories.length === 0) return null;
  return (
    <section className={classes.stories} aria-labelledby="your-stories">
      <h2 id="your-stories" className="eyebrow">
        Your stories
      </h2>
      <ul>
        {stories.map(({ id, chapters, changedAt, ...story }) => {
          const title = story.title || 'Untitled story';
          return (
            <li key={id}>
              <a href={`#/story/${id}`}>
                <b dir="auto">{title}</b>{' '}
                <span>
                  {counted(chapters, 'chapter')} · edited {formatMoment(changedAt)}
                </span>
              </a>
              <Menu width={200}>
                <Menu.Target>
                  <ActionIcon aria-label={`Actions for ${title}`}>
                    <IconDots size={18} />
                  </ActionIcon>
                </Menu.Target>
                <Menu.Dropdown>
                  <Menu.Item
                    leftSection={<IconCopy size={16} />}
                    onClick={() => change('The story could not be duplicated', () => home.duplicate!(id))}
                  >
                    Duplicate
                  </Menu.Item>
                  <Menu.Item
                    leftSection={<IconFileZip size={16} />}
                    onClick={() => change('The story could not be downloaded', () => exportZip(id))}
                  >
                    Download as a zip
                  </Menu.Item>
                  <Menu.Item
                    color="red"
                    leftSection={<IconTrash size={16} />}
                    onClick={() => change('The story could not be deleted', () => remove(id, title))}
                  >
                    Delete
                  </Menu.Item>
                </Menu.Dropdown>
              </Menu>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
