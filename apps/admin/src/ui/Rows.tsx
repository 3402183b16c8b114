import { UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './Rows.module.css';

/** A panel's list of named things. */
export function Rows({ label, children }: { label?: string; children: ReactNode[] }): ReactNode {
  return (
    children.length > 0 && (
      <ul className={classes.list} aria-label={label}>
        {children}
      </ul>
    )
  );
}

interface RowProps {
  name: string;
  note: string;
  isShown?: boolean;
  onClick: () => void;
  /** Buttons at its end. */
  children?: ReactNode;
}

export function Row({ name, note, isShown, onClick, children }: RowProps): ReactNode {
  return (
    <li className={classes.row} data-shown={isShown || undefined}>
      <UnstyledButton className={classes.show} onClick={onClick}>
        <span className={classes.name} dir="auto">
          {name}
        </span>
        <span className={classes.note}>{note}</span>
      </UnstyledButton>
      {children}
    </li>
  );
}
