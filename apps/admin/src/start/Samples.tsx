import { Loader, UnstyledButton } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useTask } from '../jobs/use-task.ts';
import { loadSample, type Home } from '../storage/index.ts';
import { Failure } from '../ui/Notice.tsx';
import classes from './StartPage.module.css';

const SAMPLES = [
  { name: 'sample', action: 'Open the sample', about: 'A walk through Astana' },
  { name: 'journey', action: 'Open the journey', about: 'From Montevideo to Astana, over the globe' },
];

export function Samples({ home, onOpen }: { home: Home; onOpen: (id: string) => void }): ReactNode {
  const task = useTask();
  const [chosen, setChosen] = useState<string>();

  function open(name: string): void {
    setChosen(name);
    void task.run('Opening', async () => onOpen(await home.create(await loadSample(name))));
  }

  return (
    <div className={classes.samples}>
      {SAMPLES.map(({ name, action, about }) => (
        <UnstyledButton
          key={name}
          className={classes.sample}
          disabled={Boolean(task.progress)}
          onClick={() => open(name)}
        >
          <span className={classes.samplePicture} data-sample={name} />
          <span className={classes.sampleWords}>
            <span>
              <b>{action}</b> {about}
            </span>
            {task.progress && chosen === name ? <Loader size={20} /> : <IconArrowRight size={20} />}
          </span>
        </UnstyledButton>
      ))}
      {task.failure && <Failure title="The sample could not be opened">{task.failure}</Failure>}
    </div>
  );
}
