import { Button, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { messageOf } from 'storymap/internal';

const closeButtonProps = { 'aria-label': 'Dismiss' };

export function notify(message: string): void {
  notifications.show({ id: message, message, role: 'status', closeButtonProps });
}

/** Takes the place of the last message on the same topic. */
export function notifyLatest(topic: string, message: string): void {
  notifications.show({ id: topic, message, role: 'status', autoClose: 2500, closeButtonProps });
  notifications.update({ id: topic, message });
}

/** Stays until it is dismissed. */
export function notifyFailure(title: string, error: unknown): void {
  const message = messageOf(error);
  notifications.show({ id: title + message, title, message, autoClose: false, closeButtonProps });
}

/** Returns what withdraws the offer. */
export function notifyUndoable(message: string, undo: () => void): () => void {
  const id = notifications.show({
    role: 'status',
    autoClose: 10_000,
    closeButtonProps,
    message: (
      <Group justify="space-between" wrap="nowrap">
        {message}
        <Button
          size="compact-sm"
          variant="white"
          color="dark"
          flex="none"
          onClick={() => {
            notifications.hide(id);
            undo();
          }}
        >
          Undo
        </Button>
      </Group>
    ),
  });
  return () => notifications.hide(id);
}

/** What an import or a bake has to say although it worked. */
export function notifyWarnings(warnings: string[]): void {
  if (warnings.length === 0) return;
  const more = warnings.length > 4 ? [`And ${warnings.length - 4} more like these.`] : [];
  notifications.show({
    title: 'Worth knowing',
    message: [...warnings.slice(0, 4), ...more].join('\n'),
    styles: { description: { whiteSpace: 'pre-line' } },
    role: 'status',
    autoClose: 20_000,
    closeButtonProps,
  });
}
