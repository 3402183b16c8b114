import { ActionIcon, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  icon: Icon;
  label: string;
  /** Shown in place of the label on hover, to name a key or what will happen. */
  hint?: string;
  disabled?: boolean;
  pressed?: boolean;
  size?: number;
  onClick: () => void;
}

export function IconButton({ icon: Glyph, label, hint, pressed, size = 32, ...button }: Props): ReactNode {
  return (
    <Tooltip label={hint ?? label} disabled={button.disabled}>
      <ActionIcon
        aria-label={label}
        aria-pressed={pressed}
        size={size}
        variant={pressed ? 'light' : 'subtle'}
        color={pressed ? 'route' : 'gray'}
        {...button}
      >
        <Glyph size={size > 28 ? 18 : 16} stroke={1.75} />
      </ActionIcon>
    </Tooltip>
  );
}
