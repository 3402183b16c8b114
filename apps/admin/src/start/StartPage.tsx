import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconAdjustments, IconUpload, IconWorld } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { newStory, serializeStory } from 'storymap/publish';
import { isHopeless } from '../import/RoutePreview.tsx';
import { runJob } from '../jobs/run-job.ts';
import { useTask } from '../jobs/use-task.ts';
import { StoryList } from '../library/StoryList.tsx';
import { PreferencesDialog } from '../settings/PreferencesDialog.tsx';
import type { Home } from '../storage/index.ts';
import { DropZone } from '../ui/DropZone.tsx';
import logo from '../ui/logo.svg';
import { Failure } from '../ui/Notice.tsx';
import { useFileDrop } from '../ui/use-file-drop.ts';
import { leaveArrival } from './arrival.ts';
import { NO_INPUTS } from './inputs.ts';
import { NewStoryDialog, type Beginning } from './NewStoryDialog.tsx';
import { PlaceSearch } from './PlaceSearch.tsx';
import { Samples } from './Samples.tsx';
import classes from './StartPage.module.css';

export function StartPage({ home, onOpen }: { home: Home; onOpen: (id: string) => void }): ReactNode {
  const [beginning, setBeginning] = useState<Beginning>();
  const [settingUp, setSettingUp] = useState(false);
  const reading = useTask();
  const drop = useFileDrop(read);

  function read(files: File[]): void {
    void reading.run('Reading', async (options) => {
      const inputs = await runJob('readInputs', { files }, options);
      if (inputs.story) return onOpen(await home.create(await runJob('readStory', inputs.story, options)));
      if (!inputs.route && inputs.map.length === 0) {
        throw new Error(
          `${files[0].name} does not say where the story happens. Search for the place first, and add it afterwards.`,
        );
      }
      if (inputs.route && isHopeless(inputs.route)) throw new Error(inputs.route.problem);
      setBeginning({ inputs });
    });
  }

  function beginOnGlobe(): void {
    void reading.run('Starting', async () => {
      const text = serializeStory(newStory({ cities: [] }));
      const id = await home.create(new Map([['story.json', new TextEncoder().encode(text)]]));
      leaveArrival({ wantsRegion: true });
      onOpen(id);
    });
  }

  return (
    <>
      <div {...drop} className={classes.page}>
        <Group component="header" gap={10} className={classes.header}>
          <img src={logo} alt="" width={30} height={30} />
          <span className={classes.brand}>Storymap</span>
          <Button
            ml="auto"
            variant="subtle"
            color="gray"
            leftSection={<IconAdjustments size={16} />}
            onClick={() => setSettingUp(true)}
          >
            Settings
          </Button>
        </Group>
        <main className={classes.columns}>
          <div className={classes.begin}>
            <p className="eyebrow">New story</p>
            <h1>
              Where does your story <em>take place?</em>
            </h1>
            <Text c="dimmed" mb={16}>
              Pick a place, draw a route along its streets and write the chapters. Your readers scroll through
              it in 3D.
            </Text>
            <PlaceSearch onChoose={(area, name) => setBeginning({ area, name, inputs: NO_INPUTS })} />
            <DropZone
              icon={IconUpload}
              title="Or start from a file"
              hint="Photos, a GPS track, a spreadsheet of stops, map data, or a story from here or another tool"
              busy={Boolean(reading.progress)}
              onFiles={read}
            />
            <Button
              variant="subtle"
              color="gray"
              fw={500}
              leftSection={<IconWorld size={18} stroke={1.6} />}
              onClick={beginOnGlobe}
            >
              Or begin on the globe, for a story that travels
            </Button>
            {reading.failure && <Failure title="That could not be opened">{reading.failure}</Failure>}
          </div>
          <div className={classes.shelf}>
            {home.kind === 'browser' && <StoryList home={home} />}
            <Samples home={home} onOpen={onOpen} />
          </div>
        </main>
        <Text component="footer" size="xs" c="dimmed" className={classes.footer}>
          {home.kind === 'folder'
            ? `The story will be saved in the folder “${home.folderName}”.`
            : 'No account: stories are kept in this browser.'}{' '}
          Map data ©{' '}
          <Anchor
            href="https://www.openstreetmap.org/copyright"
            target="_blank"
            inherit
            c="inherit"
            underline="always"
          >
            OpenStreetMap contributors
          </Anchor>
          .
        </Text>
      </div>
      {beginning && (
        <NewStoryDialog
          home={home}
          beginning={beginning}
          onOpen={onOpen}
          onClose={() => setBeginning(undefined)}
        />
      )}
      {settingUp && <PreferencesDialog onClose={() => setSettingUp(false)} />}
    </>
  );
}
