import { Box, Group, NumberInput, Skeleton, Stack, Text } from '@mantine/core';
import { Suspense, lazy, useState, type ReactNode } from 'react';
import { useServices } from '../settings/preferences.ts';
import { SIDE_M, clampSideM, holds, type AreaChoice } from './box.ts';

const AreaMap = lazy(() => import('./AreaMap.tsx'));

/** A dense city of this size is about what the public Overpass server sends in one reply. */
const SLOW_KM2 = 16;

/** The map and the box's size, with more fields as `children`. */
export function AreaFields({ children, ...map }: AreaChoice & { children: ReactNode }): ReactNode {
  const { tiles } = useServices();
  const { area, lines = [], onChange } = map;
  const sizeKm2 = (area.widthM * area.heightM) / 1e6;
  const warning = !lines.every((line) => holds(area, line))
    ? 'Part of the route lies outside the box.'
    : sizeKm2 > SLOW_KM2 && 'In a dense city this can take minutes, or be refused.';
  return (
    <Group align="stretch" gap={20}>
      <Box flex="1 1 380px" mih="min(440px, 100dvh - 380px)" miw={0} display="grid">
        <Suspense fallback={<Skeleton h="100%" animate={false} />}>
          <AreaMap tiles={tiles} {...map} />
        </Suspense>
      </Box>
      <Stack gap={14} flex="0 1 280px">
        <div>
          <Group grow gap={8} wrap="nowrap">
            <SideInput
              label="Width"
              sideM={area.widthM}
              onChange={(widthM) => onChange({ ...area, widthM })}
            />
            <SideInput
              label="Height"
              sideM={area.heightM}
              onChange={(heightM) => onChange({ ...area, heightM })}
            />
          </Group>
          <Text size="xs" mt={6} c={warning ? 'route.7' : 'dimmed'}>
            {sizeKm2.toFixed(1)} km². {warning || 'Leave a few streets around your route.'}
          </Text>
        </div>
        {children}
      </Stack>
    </Group>
  );
}

function SideInput({
  label,
  sideM,
  onChange,
}: {
  label: string;
  sideM: number;
  onChange: (sideM: number) => void;
}): ReactNode {
  // What is half typed ("0.") must not be corrected under the fingers.
  const [typed, setTyped] = useState<string | number>();
  return (
    <NumberInput
      label={`${label} (km)`}
      min={SIDE_M.least / 1000}
      step={0.25}
      decimalScale={2}
      allowNegative={false}
      value={typed ?? Math.round(sideM / 10) / 100}
      onBlur={() => setTyped(undefined)}
      onValueChange={({ floatValue, value }, { source }) => {
        if (source === 'prop') return;
        setTyped(source === 'event' ? value : undefined);
        if (floatValue) onChange(clampSideM(floatValue * 1000));
      }}
    />
  );
}
