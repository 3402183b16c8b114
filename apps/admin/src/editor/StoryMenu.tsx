import { ActionIcon, Menu } from '@mantine/core';
import { useFileDialog } from '@mantine/hooks';
import {
  IconAdjustments,
  IconDots,
  IconFileImport,
  IconFileZip,
  IconHistory,
  IconKeyboard,
  IconLayoutList,
  IconRoute,
} from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { slug } from 'storymap/internal';
import { pathToGeoJson, pathToGpx } from 'storymap/path';
import { downloadStoryZip } from '../saving/download-story.ts';
import { PreferencesDialog } from '../settings/PreferencesDialog.tsx';
import type { Home } from '../storage/index.ts';
import { download } from '../ui/files.ts';
import { useWorkspace } from './workspace.ts';

export function StoryMenu({ home }: { home: Home }): ReactNode {
  const { story, storyDocument, openDialog } = useWorkspace();
  const [settingUp, setSettingUp] = useState(false);
  const chooser = useFileDialog({
    resetOnOpen: true,
    onChange: (files) => files?.length && openDialog({ name: 'import', files: [...files] }),
  });
  const name = slug(story.title) || 'story';
  const noPath = story.path.waypoints.length < 2;
  return (
    <>
      <Menu width={270}>
        <Menu.Target>
          <ActionIcon aria-label="More">
            <IconDots size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {home.kind === 'browser' && (
            <Menu.Item component="a" href="#/" leftSection={<IconLayoutList size={16} />}>
              All stories
            </Menu.Item>
          )}
          <Menu.Item leftSection={<IconHistory size={16} />} onClick={() => openDialog({ name: 'versions' })}>
            Earlier versions…
          </Menu.Item>
          <Menu.Item leftSection={<IconFileImport size={16} />} onClick={chooser.open}>
            Import a route, map or story…
          </Menu.Item>
          <Menu.Divider />
          <Menu.Item leftSection={<IconFileZip size={16} />} onClick={() => downloadStoryZip(storyDocument)}>
            Download the story as a zip
          </Menu.Item>
          <Menu.Item
            leftSection={<IconRoute size={16} />}
            disabled={noPath}
            onClick={() => download(`${name}.gpx`, pathToGpx(story), 'application/gpx+xml')}
          >
            Download the path as GPX
          </Menu.Item>
          <Menu.Item
            leftSection={<IconRoute size={16} />}
            disabled={noPath}
            onClick={() =>
              download(`${name}.geojson`, JSON.stringify(pathToGeoJson(story)), 'application/geo+json')
            }
          >
            Download the path as GeoJSON
          </Menu.Item>
          <Menu.Divider />
          <Menu.Item
            leftSection={<IconKeyboard size={16} />}
            onClick={() => openDialog({ name: 'shortcuts' })}
          >
            Keyboard shortcuts
          </Menu.Item>
          <Menu.Item leftSection={<IconAdjustments size={16} />} onClick={() => setSettingUp(true)}>
            Editor settings…
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {settingUp && <PreferencesDialog onClose={() => setSettingUp(false)} />}
    </>
  );
}
