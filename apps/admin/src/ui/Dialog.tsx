import { Modal } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

interface Props {
  title: string;
  width?: number;
  /** It holds choices or running work that a stray click must not throw away. */
  guarded?: boolean;
  /** Only its own buttons end it. */
  busy?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. The focus then goes back to where it came from. */
export function Dialog({ width = 500, guarded, busy, ...modal }: Props): ReactNode {
  const [opener] = useState(findOpener);
  useEffect(() => () => void (document.activeElement === document.body && opener?.focus()), [opener]);
  return (
    <Modal
      opened
      centered
      size={width}
      radius={14}
      padding={24}
      shadow="xl"
      overlayProps={{ color: '#20242e', backgroundOpacity: 0.45 }}
      transitionProps={{ duration: 0 }}
      closeButtonProps={{ 'aria-label': 'Close', disabled: busy }}
      closeOnClickOutside={!guarded}
      closeOnEscape={!busy}
      {...modal}
    />
  );
}

function findOpener(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  // A menu closes behind the dialog that it opened, and leaves its button.
  const menuButton = focused?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButton ? document.getElementById(menuButton) : focused;
}
