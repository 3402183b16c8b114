import { createContext, use } from 'react';
import type { Story } from 'storymap';
import type { Place, StreetGraph } from 'storymap/path';
import type { Folder } from 'storymap/publish';
import type { City, CityView } from 'storymap/view';
import type { MapPicking } from '../map/MapEditor.tsx';
import type { StoryDocument } from '../storage/index.ts';
import type { Baking } from './use-baking.ts';

/** The open story, as every panel sees it. */
export interface Workspace {
  story: Story;
  edit: StoryDocument['edit'];
  undo: () => void;
  folder: Required<Folder>;
  addFile: StoryDocument['addFile'];
  /** For what concerns the story's files as a whole: map data, versions, export. */
  storyDocument: StoryDocument;
  city?: City;
  view?: CityView;
  places?: Place[];
  loadGraph: () => Promise<StreetGraph | undefined>;
  baking: Baking;
  /** Clicks on the map lengthen the path. */
  drawing: boolean;
  setDrawing: (drawing: boolean) => void;
  picking?: MapPicking;
  /** While it is set, clicks on the map go to it. */
  setPicking: (picking: MapPicking | undefined) => void;
  /** Opens a chapter's form, or with nothing the list. */
  openChapter: (id: string | undefined) => void;
  openTab: (tab: string) => void;
  openDialog: (dialog: Dialog) => void;
}

export type Dialog =
  | { name: 'publish' | 'versions' | 'shortcuts' | 'reset' | 'refresh' | 'enlarge' }
  | { name: 'import'; files: File[] };

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  return use(WorkspaceContext)!;
}
