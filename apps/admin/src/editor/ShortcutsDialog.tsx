import { Kbd, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { MODIFIER } from './use-shortcuts.ts';

export function ShortcutsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const rows = [
    ['Undo', 'Z', `${MODIFIER} Z`],
    ['Redo', 'X', `${MODIFIER} Shift Z`],
    ['Save now', 'S', `${MODIFIER} S`],
    ['Draw the path, or stop drawing', 'D'],
    ['Move the map, once it has the focus', '← ↑ → ↓'],
    ['Set a waypoint in the middle of the map', 'Enter'],
    ['Delete the selected waypoint', 'Delete'],
    ['Reset the path', 'R'],
    ['Lift or drop a chapter, on its handle', 'Space'],
    ['Cancel', 'Esc'],
  ];
  return (
    <Dialog onClose={onClose} title="Keyboard shortcuts">
      <Table horizontalSpacing={0}>
        <Table.Tbody>
          {rows.map(([action, ...keys]) => (
            <Table.Tr key={action}>
              <Table.Td>{action}</Table.Td>
              <Table.Td ta="right">
                {keys.map((key) => (
                  <Kbd key={key} ml={6} ff="inherit">
                    {key}
                  </Kbd>
                ))}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Text size="xs" c="dimmed" mt={12}>
        Z, X, S and R work only while you draw, and D only while no form is open.
      </Text>
    </Dialog>
  );
}
