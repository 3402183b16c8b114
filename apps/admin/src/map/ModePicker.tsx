import { Tooltip } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import type { TravelMode } from 'storymap/path';
import { MODES } from './modes.ts';
import classes from './Panels.module.css';

interface Props {
  label: string;
  value?: TravelMode;
  onChange: (by: TravelMode) => void;
}

export function ModePicker({ label, value, onChange }: Props): ReactNode {
  const group = useId();
  return (
    <div role="radiogroup" aria-label={label} className={classes.modes}>
      {Object.entries(MODES).map(([by, { label: name, icon: Glyph }]) => (
        <Tooltip key={by} label={name}>
          <label className={classes.mode}>
            <input
              type="radio"
              name={group}
              aria-label={name}
              checked={by === value}
              onChange={() => onChange(by as TravelMode)}
            />
            <Glyph size={18} stroke={1.75} aria-hidden />
          </label>
        </Tooltip>
      ))}
    </div>
  );
}
