import { notifications } from '@mantine/notifications';
import { IconAlertTriangle, IconCheck, IconMinus, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { ImportAccount } from 'storymap/path';
import type { RouteOutline } from '../start/inputs.ts';
import classes from './Import.module.css';

interface Props {
  /** The file's, which its warnings begin with. */
  name: string;
  account: ImportAccount;
  warnings: string[];
}

/** What an import takes from its file, and what it does not. */
export function Account({ name, account: { taken, leftOut }, warnings }: Props): ReactNode {
  const line = (Glyph: Icon, text: string, index = 0): ReactNode => (
    <li key={index}>
      <Glyph size={16} />
      <span>{text}</span>
    </li>
  );
  const plain = (warning: string): string =>
    (warning.startsWith(name) ? warning.slice(name.length).replace(/^[:,] /, '') : warning).replace(
      /^\p{Ll}/u,
      (first) => first.toUpperCase(),
    );
  return (
    <ul className={classes.account} aria-label="What is taken" tabIndex={0}>
      {taken.length > 0 && line(IconCheck, `Taken: ${taken.join(', ')}.`)}
      {leftOut.map((text, index) => line(IconMinus, `Not taken: ${text.replace(': ', ' ')}.`, index))}
      {warnings.map((text, index) => line(IconAlertTriangle, plain(text), index))}
    </ul>
  );
}

let shownId = '';

/** The last import's account makes way for the next. */
export function hideAccount(): void {
  notifications.hide(shownId);
}

/** Ends an import. If anything was left, it stays until it is dismissed. */
export function notifyAccount(
  { file: { name }, account }: RouteOutline,
  warnings: string[],
  read = account,
): void {
  // Only the preview knows of dropped files that went unused.
  const whole = { ...read, leftOut: [...new Set([...read.leftOut, ...account.leftOut])] };
  hideAccount();
  shownId = notifications.show({
    title: `From ${name}`,
    message: <Account name={name} account={whole} warnings={warnings} />,
    role: 'status',
    autoClose: whole.leftOut.length + warnings.length === 0 && 8000,
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
}
