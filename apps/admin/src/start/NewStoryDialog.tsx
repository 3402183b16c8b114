import { Switch } from '@mantine/core';
import { IconFilePlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { AreaDialog } from '../area/AreaDialog.tsx';
import { areaAroundRoute, bboxOfArea, type Area } from '../area/box.ts';
import { folderWithPreparedPictures } from '../chapters/media/imported.ts';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import type { Home } from '../storage/index.ts';
import { DropZone } from '../ui/DropZone.tsx';
import { notifyWarnings } from '../ui/notify.tsx';
import { bakeNotes } from './bake-notes.ts';
import { InputList } from './InputList.tsx';
import { withAdded, type Inputs } from './inputs.ts';
import { RouteFields, USUAL_ROUTE_CHOICES, routeOptions } from './RouteFields.tsx';

export interface Beginning {
  /** The place that was searched for. */
  name?: string;
  area?: Area;
  inputs: Inputs;
}

interface Props {
  home: Home;
  beginning: Beginning;
  onOpen: (id: string) => void;
  onClose: () => void;
}

export function NewStoryDialog({ home, beginning, onOpen, onClose }: Props): ReactNode {
  const services = useServices();
  const task = useTask();
  const [inputs, setInputs] = useState(beginning.inputs);
  const [chosenArea, setArea] = useState(() => beginning.area ?? areaFor(inputs));
  const [choices, setChoices] = useState(USUAL_ROUTE_CHOICES);
  const [hills, setHills] = useState(false);
  const [failureTitle, setFailureTitle] = useState('');
  const fetches = inputs.map.length === 0;
  const area = fetches ? chosenArea : undefined;

  function addFiles(files: File[]): void {
    setFailureTitle('That could not be added');
    void task.run('Reading', async (options) => {
      const added = await runJob('sortInputs', files, options);
      setInputs(withAdded(inputs, added));
      if (added.route) setArea(areaFor(added));
    });
  }

  function build(): void {
    setFailureTitle('The city could not be built');
    void task.run('Getting ready', async (options, commit) => {
      const { story, files, report, warnings } = await runJob(
        'makeStory',
        {
          inputs,
          title: beginning.name,
          // A place that was searched for also says which part of a large map file is wanted.
          bbox: (area || beginning.area) && bboxOfArea(chosenArea!),
          overpass: services.overpass,
          elevation: hills ? services.elevation : undefined,
          ...routeOptions(choices, inputs.route),
        },
        options,
      );
      commit();
      onOpen(await home.create(await folderWithPreparedPictures(story, files)));
      notifyWarnings([...warnings, ...bakeNotes(report)]);
    });
  }

  return (
    <AreaDialog
      title={area ? `Choose the area${beginning.name ? ` around ${beginning.name}` : ''}` : 'Build the city'}
      box={area && { area, lines: inputs.route?.lines, onChange: setArea }}
      task={task}
      action={fetches ? 'Fetch and build' : 'Build the city'}
      failureTitle={failureTitle}
      advice={
        area && 'If it keeps failing, make the box smaller, or add a map file (.osm or .pbf) of your own.'
      }
      disabled={fetches && !area && !inputs.route}
      onRun={build}
      onClose={onClose}
    >
      <InputList inputs={inputs} onChange={setInputs} />
      {inputs.route && <RouteFields route={inputs.route} choices={choices} onChange={setChoices} />}
      {inputs.dem.length === 0 && (
        <Switch
          label="Include hills"
          description="Fetches elevation. Flat cities do without."
          checked={hills}
          onChange={(event) => setHills(event.target.checked)}
        />
      )}
      <DropZone
        icon={IconFilePlus}
        title="Add your own files"
        hint="A route, map data or elevation"
        onFiles={addFiles}
      />
    </AreaDialog>
  );
}

function areaFor({ route }: Inputs): Area | undefined {
  return route?.bbox && areaAroundRoute(route.bbox);
}
