import { Box, Group, NumberInput, Skeleton, Stack, Text } from '@mantine/core';
import { Suspense, lazy, useState, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { useServices } from '../settings/preferences.ts';
import { SIDE_M, clampSideM, type Area } from './box.ts';

const AreaMap = lazy(() => import('./AreaMap.tsx'));

/** A dense city of this size is about what the public Overpass server sends in one reply. */
const SLOW_KM2 = 16;

interface Props {
  area: Area;
  present?: Area;
  lines?: LonLat[][];
  /** Work has begun on this box. */
  locked: boolean;
  onChange: (area: Area) => void;
  /** More fields, under the size. */
  children?: ReactNode;
}

export function AreaFields({ children, locked, ...map }: Props): ReactNode {
  const { tiles } = useServices();
  const { area, onChange } = map;
  const sizeKm2 = (area.widthM * area.heightM) / 1e6;
  return (
    <Group align="stretch" gap={20} inert={locked} opacity={locked ? 0.6 : 1}>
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
          <Text size="xs" mt={6} c={sizeKm2 > SLOW_KM2 ? 'route.7' : 'dimmed'}>
            {sizeKm2.toFixed(1)} km².{' '}
            {sizeKm2 > SLOW_KM2
              ? 'In a dense city this can take minutes, or be refused.'
              : 'Leave a few streets around your route.'}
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
