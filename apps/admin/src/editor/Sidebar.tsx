import { Tabs } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import type { Chapter } from 'storymap';
import { ChapterBar, ChapterForm } from '../chapters/ChapterForm.tsx';
import { ChapterList } from '../chapters/ChapterList.tsx';
import { MapPanel } from '../cities/MapPanel.tsx';
import { LayersPanel } from '../layers/LayersPanel.tsx';
import { PlacesPanel } from '../places/PlacesPanel.tsx';
import { StoryPanel } from '../settings/StoryPanel.tsx';
import { CrashGuard } from '../ui/CrashGuard.tsx';
import classes from './Editor.module.css';
import { useWorkspace } from './workspace.ts';

const TABS: { name: string; label: string; Panel: ComponentType<{ lastOpened?: string }> }[] = [
  { name: 'chapters', label: 'Chapters', Panel: ChapterList },
  { name: 'places', label: 'Places', Panel: PlacesPanel },
  { name: 'layers', label: 'Layers', Panel: LayersPanel },
  { name: 'map', label: 'Map', Panel: MapPanel },
  { name: 'story', label: 'Story', Panel: StoryPanel },
];

interface Props {
  tab: string;
  /** The chapter whose form is open. */
  chapter?: Chapter;
  /** The chapter whose form was just left, which gets the focus back. */
  lastOpened?: string;
}

export function Sidebar({ tab, chapter, lastOpened }: Props): ReactNode {
  const { openTab } = useWorkspace();
  const { Panel } = TABS.find(({ name }) => name === tab)!;
  return (
    <Tabs unstyled value={tab} onChange={(name) => openTab(name!)} className={classes.sidebar}>
      <Tabs.List className={classes.tabs} aria-label="Side panel">
        {TABS.map(({ name, label }) => (
          <Tabs.Tab key={name} value={name} className={classes.tab}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {chapter && <ChapterBar chapter={chapter} />}
      <Tabs.Panel key={`${tab} ${chapter?.id}`} value={tab} className={classes.panel}>
        <CrashGuard part="This panel">
          {chapter ? <ChapterForm chapter={chapter} /> : <Panel lastOpened={lastOpened} />}
        </CrashGuard>
      </Tabs.Panel>
    </Tabs>
  );
}
