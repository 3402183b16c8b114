import { Alert, Center, Group, Loader, Stack, Text, Title } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface NoticeProps {
  title: string;
  message: string;
  /** It fills the window, where otherwise it fills its parent. */
  page?: boolean;
  /** Buttons for what to do next. */
  children?: ReactNode;
}

/** Stands where something could not be shown. */
export function Notice({ title, message, page, children }: NoticeProps): ReactNode {
  return (
    <Center component={page ? 'main' : 'div'} h={page ? '100dvh' : '100%'} p={32}>
      <Stack maw={460} gap={10} role="alert">
        <Title order={page ? 1 : 2} fz={30}>
          {title}
        </Title>
        <Text c="dimmed" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
          {message}
        </Text>
        <Group gap={8} mt={8}>
          {children}
        </Group>
      </Stack>
    </Center>
  );
}

export function Waiting({
  label,
  height = '100dvh',
}: {
  label: string;
  height?: string | number;
}): ReactNode {
  return (
    <Center h={height} role="status">
      <Loader size={18} color="gray" mr={10} />
      <Text c="dimmed" size="sm">
        {label}…
      </Text>
    </Center>
  );
}

/** A failure inside a form that stays usable. */
export function Failure({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <Alert
      color="red"
      bg="red.0"
      p={12}
      title={title}
      icon={<IconAlertTriangle size={18} />}
      styles={{ message: { whiteSpace: 'pre-line', overflowWrap: 'anywhere' }, body: { gap: 2 } }}
    >
      {children}
    </Alert>
  );
}
