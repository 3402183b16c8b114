import { Select, Text } from '@mantine/core';
import { IconFilePlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { bakeSettingsOf } from 'storymap/internal';
import { installCity } from '../cities/install.ts';
import { journeyOf } from '../cities/where.ts';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { frameBox } from '../map/framing.ts';
import { useServices } from '../settings/preferences.ts';
import { bakeNotes } from '../start/bake-notes.ts';
import { InputList } from '../start/InputList.tsx';
import { NO_INPUTS, withAdded, type Inputs } from '../start/inputs.ts';
import { DropZone } from '../ui/DropZone.tsx';
import { notifyWarnings } from '../ui/notify.tsx';
import { AreaDialog } from './AreaDialog.tsx';
import { areaOfBbox, bboxOfArea } from './box.ts';
import { cityTaskFor, type Purpose } from './city-task.ts';

interface Props {
  purpose: Purpose;
  /** Map data or elevation that was dropped on the editor. */
  dropped?: Inputs;
  onClose: () => void;
}

/** Makes a city, or makes one again from other map data. The old city stays until the new one is whole. */
export function MapDataDialog({ purpose, dropped, onClose }: Props): ReactNode {
  const workspace = useWorkspace();
  const { story, storyDocument, folder, cities = [], view } = workspace;
  const services = useServices();
  const task = useTask();

  const [{ title, inJourney, old, bbox, line, ...proposed }] = useState(() =>
    cityTaskFor(purpose, workspace),
  );
  const [lines] = useState([line]);
  const [area, setArea] = useState(proposed.area);
  const [inputs, setInputs] = useState(dropped ?? NO_INPUTS);
  const { sources = [], dem = [] } = old?.map ?? {};
  const [streets, setStreets] = useState(
    !old?.isWhole || (dropped && dropped.map.length === 0) ? 'keep' : 'new',
  );
  const keepsSources = streets === 'keep' && sources.length > 0;
  const [hills, setHills] = useState(() => {
    if (!old) return story.region?.demUrl || (!story.region && services.region) ? 'fetch' : 'none';
    // The story's elevation may end where its present box does.
    return dem.length === 0 ? 'none' : area ? 'fetch' : 'keep';
  });

  const stored = (paths: string[]): Promise<File[]> =>
    Promise.all(
      paths.map(
        async (path) => new File([(await folder.read(path)) as BlobPart], path.replace(/^source\//, '')),
      ),
    );

  function build(plainFrom?: string): void {
    void task.run('Getting ready', async (options, commit) => {
      const map = [...(keepsSources ? await stored(sources) : []), ...inputs.map];
      const elevation = inputs.dem.length === 0 && hills === 'keep' ? await stored(dem) : inputs.dem;
      const box = area ? bboxOfArea(area) : bbox;
      const order = {
        inputs: { ...NO_INPUTS, map, dem: elevation },
        overpass: services.overpass,
        plainFrom,
        elevation: hills === 'fetch' ? services.elevation : undefined,
        optionalDem: !old,
      };
      const made = inJourney
        ? await runJob(
            'makeCity',
            {
              ...order,
              planned: { ...inJourney, bbox: box!, stops: 0, bytes: 0, wanted: true },
              story: journeyOf(story, cities),
              takenPaths: await storyDocument.listFiles(),
            },
            { ...options, folder },
          )
        : await runJob(
            'makeMap',
            // A map file of one's own brings its own extent.
            {
              ...order,
              bbox: area || keepsSources || map.length === 0 ? box : undefined,
              settings: bakeSettingsOf(story),
            },
            options,
          );
      commit();
      await installCity(workspace, made);
      onClose();
      if (!old) void view?.flyTo(frameBox(made.report.bbox));
      offerUndo(
        storyDocument,
        old || !('city' in made)
          ? 'The city is rebuilt. Your path and chapters are as you left them.'
          : `${made.city.name} is now in 3D.`,
      );
      notifyWarnings([...('warnings' in made ? made.warnings : []), ...bakeNotes(made.report)]);
    });
  }

  function addFiles(files: File[]): void {
    void task.run('Reading', async (options) => {
      const added = await runJob('readInputs', { files }, options);
      if (added.map.length + added.dem.length < files.length)
        throw new Error('Only map data and elevation can be added here.');
      setInputs(withAdded(inputs, added));
    });
  }

  const keep = (paths: string[]): { value: string; label: string }[] =>
    paths.length > 0 ? [{ value: 'keep', label: 'Keep what the story has' }] : [];
  return (
    <AreaDialog
      title={title}
      box={area && { area, present: old && areaOfBbox(bbox!), lines, onChange: setArea }}
      task={task}
      action={old ? 'Rebuild the city' : inputs.map.length > 0 ? 'Build the city' : 'Fetch and build'}
      failureTitle={old ? 'The map data was not changed' : 'The city could not be built'}
      onRun={() => build()}
      onRunPlain={() => build(services.region)}
      onClose={onClose}
    >
      <InputList inputs={inputs} onChange={setInputs} />
      {old && (inputs.map.length === 0 || sources.length > 0) && (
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
