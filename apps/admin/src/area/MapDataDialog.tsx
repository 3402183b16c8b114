import { Select, Text } from '@mantine/core';
import { IconFilePlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { bakeSettingsOf } from 'storymap/internal';
import { loadStreetGraph, reroutePath } from 'storymap/path';
import { openCity } from 'storymap/view';
import { patched } from '../chapters/edits.ts';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import { bakeNotes } from '../start/bake-notes.ts';
import { InputList } from '../start/InputList.tsx';
import { NO_INPUTS, withAdded, type Inputs } from '../start/inputs.ts';
import { DropZone } from '../ui/DropZone.tsx';
import { notifyWarnings } from '../ui/notify.tsx';
import { AreaDialog } from './AreaDialog.tsx';
import { areaOfBbox, bboxOfArea, enlarged, surroundingsOf } from './box.ts';

const CITY_FILE = 'city/tileset.json';

interface Props {
  purpose: 'refresh' | 'enlarge';
  /** Map data or elevation that was dropped on the editor. */
  dropped?: Inputs;
  onClose: () => void;
}

/** Puts other map data under the story. The old city stays until the new one is whole. */
export function MapDataDialog({ purpose, dropped, onClose }: Props): ReactNode {
  const { story, storyDocument, folder, city, edit } = useWorkspace();
  const services = useServices();
  const task = useTask();

  const [lines] = useState(() => [lineOf(story)]);
  const [bbox] = useState(() => story.map?.bbox ?? city?.index.bbox ?? surroundingsOf(lines[0]));
  const [area, setArea] = useState(() =>
    purpose === 'enlarge' && bbox ? enlarged(bbox, lines[0]) : undefined,
  );
  const [inputs, setInputs] = useState(dropped ?? NO_INPUTS);
  const { sources = [], dem = [] } = story.map ?? {};
  const [streets, setStreets] = useState(!city || (dropped && dropped.map.length === 0) ? 'keep' : 'new');
  const keepsSources = streets === 'keep' && sources.length > 0;
  // The story's elevation may end where its present box does.
  const [hills, setHills] = useState(dem.length === 0 ? 'none' : purpose === 'enlarge' ? 'fetch' : 'keep');

  const stored = (paths: string[]): Promise<File[]> =>
    Promise.all(
      paths.map(
        async (path) => new File([(await folder.read(path)) as BlobPart], path.replace(/^source\//, '')),
      ),
    );

  function build(): void {
    void task.run('Getting ready', async (options, commit) => {
      const map = [...(keepsSources ? await stored(sources) : []), ...inputs.map];
      const elevation = inputs.dem.length === 0 && hills === 'keep' ? await stored(dem) : inputs.dem;
      const baked = await runJob(
        'makeMap',
        {
          inputs: { ...NO_INPUTS, map, dem: elevation },
          // A map file of one's own brings its own extent.
          bbox: area ? bboxOfArea(area) : inputs.map.length > 0 && !keepsSources ? undefined : bbox,
          overpass: services.overpass,
          elevation: hills === 'fetch' ? services.elevation : undefined,
          settings: bakeSettingsOf(story),
        },
        options,
      );
      commit();
      const pathOf = await storyDocument.storeMap(baked.files);
      const graph = await loadStreetGraph(await openCity(folder, CITY_FILE));
      const onMap = patched(baked.map, {
        sources: baked.map.sources.map(pathOf),
        dem: baked.map.dem?.map(pathOf),
      });
      edit((before) => reroutePath({ ...before, map: onMap, city: CITY_FILE }, { graph }));
      onClose();
      offerUndo(storyDocument, 'The city is rebuilt. Your path and chapters are as you left them.');
      notifyWarnings(bakeNotes(baked.report));
    });
  }

  function addFiles(files: File[]): void {
    void task.run('Reading', async (options) => {
      const added = await runJob('sortInputs', files, options);
      if (added.map.length + added.dem.length < files.length)
        throw new Error('Only map data and elevation can be added here.');
      setInputs(withAdded(inputs, added));
    });
  }

  const keep = (paths: string[]): { value: string; label: string }[] =>
    paths.length > 0 ? [{ value: 'keep', label: 'Keep what the story has' }] : [];
  return (
    <AreaDialog
      title={area ? 'Enlarge area' : 'Refresh map data'}
      box={area && { area, present: areaOfBbox(bbox!), lines, onChange: setArea }}
      task={task}
      action="Rebuild the city"
      failureTitle="The map data was not changed"
      onRun={build}
      onClose={onClose}
    >
      <InputList inputs={inputs} onChange={setInputs} />
      {(inputs.map.length === 0 || sources.length > 0) && (
        <Select
          label="Buildings and streets"
          data={
            inputs.map.length === 0
              ? [{ value: 'new', label: 'Fetch from OpenStreetMap' }, ...keep(sources)]
              : [
                  { value: 'new', label: 'Use only these files' },
                  { value: 'keep', label: 'Add them to what the story has' },
                ]
          }
          value={keepsSources ? 'keep' : 'new'}
          onChange={(value) => setStreets(value!)}
        />
      )}
      {inputs.dem.length === 0 && (
        <Select
          label="Hills"
          data={[
            { value: 'none', label: 'None: a flat city' },
            { value: 'fetch', label: 'Fetch elevation' },
            ...keep(dem),
          ]}
          value={hills}
          onChange={(value) => setHills(value!)}
        />
      )}
      <DropZone
        icon={IconFilePlus}
        title="Use your own files"
        hint="Map data or elevation"
        onFiles={addFiles}
      />
      <Text size="xs" c="dimmed">
        Your path, chapters and corrections stay, and you can undo it.
      </Text>
    </AreaDialog>
  );
}

function lineOf({ path }: Story): LonLat[] {
  return path.waypoints.flatMap(({ at, leg }) => leg ?? [at]);
}
