import { createContext, use } from 'react';
import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import type { EarthView, FailedCity } from 'storymap/internal';
import type { Folder } from 'storymap/publish';
import type { Baking } from '../cities/use-baking.ts';
import type { OpenedCities } from '../cities/use-cities.ts';
import type { Correcting } from '../corrections/edits.ts';
import type { MapPicking } from '../map/tools/types.ts';
import type { Region } from '../region/use-region.ts';
import type { StoryDocument } from '../storage/index.ts';

/** The open story, as every panel sees it. */
export interface Workspace extends OpenedCities {
  story: Story;
  edit: StoryDocument['edit'];
  undo: () => void;
  folder: Required<Folder>;
  addFile: StoryDocument['addFile'];
  /** For what concerns the story's files as a whole: map data, versions, export. */
  storyDocument: StoryDocument;
  baking: Baking;
  region: Region;
  view?: EarthView;
  /** Clicks on the map lengthen the path. */
  drawing: boolean;
  setDrawing: (drawing: boolean) => void;
  picking?: MapPicking;
  /** While it is set, clicks on the map go to it. */
  setPicking: (picking: MapPicking | undefined) => void;
  /** The building or label whose card is open. */
  correcting?: Correcting;
  setCorrecting: (correcting: Correcting | undefined) => void;
  /** Opens a chapter's form, or with nothing the list. */
  openChapter: (id: string | undefined) => void;
  openTab: (tab: string) => void;
  openDialog: (dialog: Dialog) => void;
}

export type Dialog =
  | { name: 'publish' | 'versions' | 'shortcuts' | 'reset' | 'roads' }
  /** `city` is an id. Absent: the city that the map shows. */
  | { name: 'refresh' | 'enlarge'; city?: string }
  | { name: 'detail'; at: LonLat }
  | { name: 'cities'; failed?: FailedCity[] }
  | { name: 'import'; files: File[] };

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  return use(WorkspaceContext)!;
}
