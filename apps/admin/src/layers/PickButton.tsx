import { Button } from '@mantine/core';
import { IconClick } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import type { Hit } from 'storymap/view';
import { useWorkspace } from '../editor/workspace.ts';
import type { MapPicking } from '../map/MapEditor.tsx';

interface Props {
  children: string;
  prompt: string;
  /** Ends after one click. */
  once?: boolean;
  /** Called at each start, so that a gesture of several clicks begins afresh. */
  start: () => (hit: Hit) => void;
}

/** While it is pressed, clicks on the map go to it. */
export function PickButton({ children, prompt, once, start }: Props): ReactNode {
  const { view, picking, setPicking } = useWorkspace();
  const [own, setOwn] = useState<MapPicking>();
  const pressed = !!own && picking === own;
  const release = useEffectEvent(() => pressed && setPicking(undefined));
  useEffect(() => () => void release(), []);

  function press(): void {
    const onDone = (): void => setPicking(undefined);
    const take = start();
    const onPick = (hit: Hit): void => {
      take(hit);
      if (once) onDone();
    };
    const next = pressed ? undefined : { prompt, onPick, onDone };
    setOwn(next);
    setPicking(next);
  }

  return (
    <Button
      variant={pressed ? 'filled' : 'default'}
      aria-pressed={pressed}
      disabled={!view}
      leftSection={<IconClick size={16} />}
      onClick={press}
    >
      {children}
    </Button>
  );
}

/** To about 10 cm. */
export function positionOf({ at }: Hit): LonLat {
  return [Number(at[0].toFixed(6)), Number(at[1].toFixed(6))];
}
