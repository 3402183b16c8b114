import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { buildEarthRoute, messageOf, planCities } from 'storymap/internal';
import { parseStory } from 'storymap/publish';
import { MapDataDialog } from '../area/MapDataDialog.tsx';
import { withPreparedPictures } from '../chapters/media/imported.ts';
import { offerUndo } from '../editor/offer-undo.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { notifyAccount } from '../import/Account.tsx';
import { RoutePreview, isHopeless, needsPreview } from '../import/RoutePreview.tsx';
import { StopsOrData } from '../import/StopsOrData.tsx';
import { runJob } from '../jobs/run-job.ts';
import { TaskFooter } from '../jobs/TaskFooter.tsx';
import { useTask } from '../jobs/use-task.ts';
import { framePath } from '../map/framing.ts';
import type { Home } from '../storage/index.ts';
import { onMapsOf } from '../storage/on-maps-of.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Failure, Waiting } from '../ui/Notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { InputList } from './InputList.tsx';
import type { Inputs } from './inputs.ts';
import { replacePath } from './replace-path.ts';
import { RouteFields, USUAL_ROUTE_CHOICES, routeOptions } from './RouteFields.tsx';

interface Props {
  home: Home;
  files: File[];
  onReplaced?: () => void;
  onClose: () => void;
}

const FOR_A_CHAPTER = 'To add pictures, sound or video to a chapter, open it and drop them on its form.';

/** Finds out what was dropped on an open story, and offers what can be done with it. */
export function ImportDialog({ files, ...rest }: Props): ReactNode {
  const { value: inputs, error } = useLoaded(
    (signal) => runJob('readInputs', { files }, { signal }),
    [files],
  );
  const { onClose } = rest;
  if (inputs?.story) return <StoryImport file={inputs.story} {...rest} />;
  if (inputs?.route) return <RouteSteps dropped={{ ...inputs, map: [], dem: [] }} onClose={onClose} />;
  if (inputs && inputs.map.length + inputs.dem.length > 0)
    return (
      <MapDataDialog purpose={{ name: 'refresh' }} dropped={{ ...inputs, images: [] }} onClose={onClose} />
    );
  if (error || inputs)
    return <Refusal message={error ? messageOf(error) : FOR_A_CHAPTER} onClose={onClose} />;
  return (
    <Dialog onClose={onClose} title="Import">
      <Waiting label="Reading" height={100} />
    </Dialog>
  );
}

function Refusal({ message, onClose }: { message: string; onClose: () => void }): ReactNode {
  return (
    <Dialog onClose={onClose} title="Import">
      <Failure>{message}</Failure>
      <Group justify="flex-end" mt={16}>
        <Button variant="default" onClick={onClose}>
          OK
        </Button>
      </Group>
    </Dialog>
  );
}

function RouteSteps({ dropped, onClose }: { dropped: Inputs; onClose: () => void }): ReactNode {
  const [inputs, setInputs] = useState(dropped);
  const route = inputs.route!;
  const [step, setStep] = useState(
    route.loose || route.unnamed ? 'check' : needsPreview(route) ? 'ask' : 'lay',
  );
  if (step === 'ask')
    return (
      <StopsOrData
        route={route}
        onStops={() => setStep(needsPreview(route) ? 'check' : 'lay')}
        onClose={onClose}
      />
    );
  if (step === 'lay') {
    const onData = needsPreview(route) ? undefined : () => setStep('ask');
    return <RouteImport inputs={inputs} onData={onData} onClose={onClose} />;
  }
  if (isHopeless(route)) return <Refusal message={route.problem!} onClose={onClose} />;
  const problem = route.loose && route.problem ? `${route.problem}\n${FOR_A_CHAPTER}` : route.problem;
  return (
    <RoutePreview
      inputs={{ ...inputs, route: { ...route, problem } }}
      onDone={(checked) => {
        setInputs(checked);
        setStep('lay');
      }}
      onClose={onClose}
    />
  );
}

function RouteImport({
  inputs,
  onData,
  onClose,
}: {
  inputs: Inputs;
  onData?: () => void;
  onClose: () => void;
}): ReactNode {
  const { story, cities, folder, view, edit, storyDocument, addFile, openChapter, openDialog } =
    useWorkspace();
  const [choices, setChoices] = useState(USUAL_ROUTE_CHOICES);
  const task = useTask();

  function run(): void {
    void task.run('Laying the route on the map', async (options, commit) => {
      const order = {
        inputs,
        story,
        cities: cities!.flatMap(({ entry, graph }) => (graph ? entry.city : [])),
        ...routeOptions(choices, inputs.route),
      };
      const imported = await runJob('importRoute', order, { ...options, folder });
      commit();
      const chapters = await withPreparedPictures(imported.chapters, imported.files, addFile);
      const { subtitle, byline } = imported;
      const credits = {
        ...(subtitle && !story.subtitle && { subtitle }),
        ...(byline && !story.byline && { byline }),
      };
      edit((before) => replacePath({ ...before, ...credits }, { ...imported, chapters }));
      onClose();
      openChapter(undefined);
      offerUndo(storyDocument, `Imported ${inputs.route!.file.name}`);
      notifyAccount(inputs.route!, imported.warnings, imported.account);
      void view?.flyTo(framePath(buildEarthRoute(imported.waypoints), cities!));
      const now = storyDocument.getState().story;
      if (now.cities && planCities(now).some(({ wanted }) => wanted)) openDialog({ name: 'cities' });
    });
  }

  return (
    <Dialog onClose={onClose} title="Import a route">
      <Stack gap={14} inert={Boolean(task.progress)}>
        <InputList inputs={inputs} />
        <RouteFields route={inputs.route!} choices={choices} onChange={setChoices} />
        {story.path.waypoints.length > 0 && (
          <Text size="sm" c="dimmed">
            It takes the place of the present path. Your chapters stay, each at the nearest point of the new
            one.
          </Text>
        )}
        {onData && inputs.route!.bbox && (
          <Anchor component="button" size="sm" ta="left" onClick={onData}>
            Show it as a layer instead…
          </Anchor>
        )}
      </Stack>
      <TaskFooter
        task={task}
        action="Import"
        failureTitle="The route was not imported"
        disabled={!cities}
        onRun={run}
        onClose={onClose}
      />
    </Dialog>
  );
}

function StoryImport({ home, file, onReplaced, onClose }: Omit<Props, 'files'> & { file: File }): ReactNode {
  const { storyDocument } = useWorkspace();
  const isBare = /\.json$/i.test(file.name);
  const task = useTask();

  function run(): void {
    void task.run('Unpacking', async (options, commit) => {
      const files = await runJob('readStory', file, options);
      commit();
      if (isBare) {
        const imported = parseStory(files.get('story.json')!);
        storyDocument.edit((present) => onMapsOf(present, imported));
        offerUndo(storyDocument, `Imported ${file.name}`);
        return onClose();
      }
      await storyDocument.saveNow();
      const id = await home.create(files);
      if (onReplaced) onReplaced();
      else location.hash = `/story/${id}`;
    });
  }

  return (
    <Dialog onClose={onClose} title="Open another story">
      <Text size="sm">
        {isBare
          ? `The path and chapters of ${file.name} take the place of the present ones, on the same map. You can undo that.`
          : home.kind === 'folder'
            ? `${file.name} takes the place of the story in the folder “${home.folderName}”. The present path and chapters stay among the earlier versions, but the present city is replaced.`
            : `${file.name} is added to your stories. The one that is open now stays as it is.`}
      </Text>
      <TaskFooter
        task={task}
        action={isBare || home.kind === 'folder' ? 'Replace the story' : 'Open it'}
        failureTitle="The story could not be opened"
        onRun={run}
        onClose={onClose}
      />
    </Dialog>
  );
}
