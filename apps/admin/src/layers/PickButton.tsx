import { Button } from '@mantine/core';
import { IconClick } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { rounded, type EarthHit } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import type { MapPicking } from '../map/tools/types.ts';

interface Props {
  children: string;
  prompt: string;
  /** Ends after one click. */
  once?: boolean;
  /** Called at each start, so that a gesture of several clicks begins afresh. */
  start: () => (hit: EarthHit) => void;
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
    const onPick = (hit: EarthHit): void => {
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

export function positionOf({ at }: EarthHit): LonLat {
  return rounded(at);
}
