import { Button } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { messageOf } from 'storymap/internal';
import { Notice } from './Notice.tsx';

/** Keeps a fault, or code that could not be fetched, from blanking more than the part that it is in. */
export class CrashGuard extends Component<{ children: ReactNode; part?: string }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    const { children, part } = this.props;
    if (this.state.message === undefined) return children;
    return (
      <Notice
        page={!part}
        title={`${part ?? 'The editor'} has stopped`}
        message={`Check the connection and reload the page to carry on where you were.\n\n${this.state.message}`}
      >
        <Button onClick={() => location.reload()}>Reload</Button>
      </Notice>
    );
  }
}
