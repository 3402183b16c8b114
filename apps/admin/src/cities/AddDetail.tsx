import { Button, Stack, Text } from '@mantine/core';
import { IconBuildingCommunity } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { bboxContains } from 'storymap/internal';
import { useWorkspace } from '../editor/workspace.ts';
import { cityNear } from './where.ts';

/** Shows only for a position that lies in no city. */
export function AddDetailButton({ at }: { at: LonLat }): ReactNode {
  const { openDialog } = useWorkspace();
  return (
    useIsOutside(at) && (
      <Button
        size="xs"
        variant="light"
        leftSection={<IconBuildingCommunity size={15} />}
        onClick={() => openDialog({ name: 'detail', at })}
      >
        Add 3D detail here
      </Button>
    )
  );
}

/** The same offer with its reason, for a chapter's form. */
export function AddDetailNote({ at }: { at: LonLat }): ReactNode {
  return (
    useIsOutside(at) && (
      <Stack gap={8} m={16} mb={0} p={12} bdrs={10} bg="gray.1">
        <Text size="xs" c="dimmed">
          Readers see this stop from afar. To land among its streets and buildings:
        </Text>
        <AddDetailButton at={at} />
      </Stack>
    )
  );
}

function useIsOutside(at: LonLat): boolean {
  const { story, cities } = useWorkspace();
  const isComing = story.cities?.some(({ bbox }) => bboxContains(bbox, at));
  return !!cities && !isComing && !cityNear(cities, at);
}
