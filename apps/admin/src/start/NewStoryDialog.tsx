import { Switch, Text } from '@mantine/core';
import { IconFilePlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { StoryPlan } from 'storymap/city';
import type { PlannedCity } from 'storymap/internal';
import { AreaDialog } from '../area/AreaDialog.tsx';
import { areaAroundRoute, bboxOfArea, type Area } from '../area/box.ts';
import { folderWithPreparedPictures } from '../chapters/media/imported.ts';
import { PlanList } from '../cities/PlanList.tsx';
import { notifyAccount } from '../import/Account.tsx';
import { RoutePreview, isHopeless, needsPreview } from '../import/RoutePreview.tsx';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { useServices } from '../settings/preferences.ts';
import type { Home } from '../storage/index.ts';
import { DropZone } from '../ui/DropZone.tsx';
import { formatBytes } from '../ui/format.ts';
import { Waiting } from '../ui/Notice.tsx';
import { notifyWarnings } from '../ui/notify.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { leaveArrival } from './arrival.ts';
import { bakeNotes } from './bake-notes.ts';
import { InputList } from './InputList.tsx';
import type { Inputs } from './inputs.ts';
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

export function NewStoryDialog({ beginning, ...rest }: Props): ReactNode {
  const [checked, setChecked] = useState(needsPreview(beginning.inputs.route) ? undefined : beginning.inputs);
  if (!checked) return <RoutePreview inputs={beginning.inputs} onDone={setChecked} onClose={rest.onClose} />;
  return <BuildDialog beginning={{ ...beginning, inputs: checked }} {...rest} />;
}

function BuildDialog({ home, beginning, onOpen, onClose }: Props): ReactNode {
  const services = useServices();
  const task = useTask();
  const [inputs, setInputs] = useState(beginning.inputs);
  /** Inputs with a route that was just added, while it is previewed. */
  const [unchecked, setUnchecked] = useState<Inputs>();
  const [chosenArea, setArea] = useState(() => beginning.area ?? areaFor(inputs));
  const [choices, setChoices] = useState(USUAL_ROUTE_CHOICES);
  const [failureTitle, setFailureTitle] = useState('');
  const fetches = inputs.map.length === 0;
  // Whoever brings map files is taken to want no server, unless they say so.
  const asksServers = fetches && Boolean(services.region);
  const [{ hills = asksServers, wantsRegion = asksServers }, setExtras] = useState<{
    hills?: boolean;
    wantsRegion?: boolean;
  }>({});
  const overpass = fetches ? services.overpass : undefined;

  const mayTravel = (!!inputs.route?.bbox || inputs.map.length > 1) && (fetches || !beginning.area);
  const planning = useLoaded(
    (signal) => (mayTravel ? runJob('planStory', { inputs, overpass }, { signal }) : undefined),
    [inputs],
  );
  const [ticked, setTicked] = useState<{ of: StoryPlan; cities: PlannedCity[] }>();
  const proposed = planning.value?.isJourney ? planning.value : undefined;
  const plan = proposed && { ...proposed, cities: ticked?.of === proposed ? ticked.cities : proposed.cities };
  // Files cost no download, so their plan need not be waited for.
  const isPlanning = mayTravel && fetches && !planning.value && !planning.error;
  const area = fetches && !plan && !isPlanning ? chosenArea : undefined;

  function addFiles(files: File[]): void {
    setFailureTitle('That could not be added');
    void task.run('Reading', async (options) => {
      const all = await runJob('readInputs', { files, to: inputs }, options);
      if (all.route && isHopeless(all.route)) throw new Error(all.route.problem);
      if (isNewRoute(all) && needsPreview(all.route)) setUnchecked(all);
      else take(all);
    });
  }

  function isNewRoute({ route }: Inputs): boolean {
    return route?.file.name !== inputs.route?.file.name || route?.file.size !== inputs.route?.file.size;
  }

  function take(all: Inputs): void {
    if (isNewRoute(all)) setArea(areaFor(all));
    setInputs(all);
    setUnchecked(undefined);
  }

  function build(plainFrom?: string): void {
    setFailureTitle(plan ? 'The story could not be built' : 'The city could not be built');
    void task.run('Getting ready', async (options, commit) => {
      const { story, files, report, warnings, failed, account } = await runJob(
        'makeStory',
        {
          inputs,
          title: beginning.name,
          plan,
          // A place that was searched for also says which part of a large map file is wanted.
          bbox: plan ? undefined : (area || beginning.area) && bboxOfArea(chosenArea!),
          overpass,
          plainFrom,
          elevation: hills ? services.elevation : undefined,
          optionalDem: true,
          coverFrom: wantsRegion ? services.region : undefined,
          // The editor fetches it once the story is open. One from the files at hand is made now.
          region: fetches || wantsRegion ? false : undefined,
          ...routeOptions(choices, inputs.route),
        },
        options,
      );
      commit();
      const id = await home.create(await folderWithPreparedPictures(story, files));
      leaveArrival({ wantsRegion, failed });
      onOpen(id);
      const notes = [...warnings, ...(story.cities?.length === 0 ? [] : bakeNotes(report))];
      if (inputs.route) notifyAccount(inputs.route, notes, account);
      else notifyWarnings(notes);
    });
  }

  if (unchecked)
    return <RoutePreview inputs={unchecked} onDone={take} onClose={() => setUnchecked(undefined)} />;
  const around = beginning.name ? ` around ${beginning.name}` : '';
  return (
    <AreaDialog
      title={plan ? 'Plan the journey' : area ? `Choose the area${around}` : 'Build the city'}
      box={area && { area, lines: inputs.route?.lines, onChange: setArea }}
      task={task}
      action={fetches ? 'Fetch and build' : plan ? 'Build the story' : 'Build the city'}
      failureTitle={failureTitle}
      advice={
        area && 'If it keeps failing, make the box smaller, or add a map file (.osm or .pbf) of your own.'
      }
      disabled={isPlanning || (fetches && !area && !inputs.route)}
      onRun={() => build()}
      onRunPlain={area && (() => build(services.region))}
      onClose={onClose}
    >
      <InputList inputs={inputs} onChange={setInputs} />
      {isPlanning && <Waiting label="Planning" height={60} />}
      {plan && (
        <>
          <Text size="sm" c="dimmed">
            This story travels over the globe. Tick the places where readers should land among 3D streets; you
            can change that later.
          </Text>
          <PlanList cities={plan.cities} onChange={(cities) => setTicked({ of: proposed, cities })} />
        </>
      )}
      {inputs.route && <RouteFields route={inputs.route} choices={choices} onChange={setChoices} />}
      {inputs.dem.length === 0 && (
        <Switch
          label="Include hills"
          description="Fetches elevation. Flat cities do without."
          checked={hills}
          onChange={(event) => setExtras({ hills: event.target.checked, wantsRegion })}
        />
      )}
      {services.region && (
        <Switch
          label="Include the surroundings"
          description={`Coast, roads and towns, fetched while you write${plan?.regionBytes ? `: about ${formatBytes(plan.regionBytes)}` : ''}.`}
          checked={wantsRegion}
          onChange={(event) => setExtras({ hills, wantsRegion: event.target.checked })}
        />
      )}
      <DropZone
        icon={IconFilePlus}
        title="Add your own files"
        hint="A route, photos, map data or elevation"
        onFiles={addFiles}
      />
    </AreaDialog>
  );
}

function areaFor({ route }: Inputs): Area | undefined {
  return route?.bbox && areaAroundRoute(route.bbox);
}
