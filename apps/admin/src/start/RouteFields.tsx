import { SegmentedControl, Stack, Switch, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import { longestSideM } from 'storymap/internal';
import type { StreetMode } from 'storymap/path';
import { LIMITS } from 'storymap/publish';
import { parseCoordinates } from '../area/coordinates.ts';
import type { RouteOutline } from './inputs.ts';

export interface RouteChoices {
  match: boolean;
  by: StreetMode;
  typedOrigin: string;
}

export const USUAL_ROUTE_CHOICES: RouteChoices = { match: false, by: 'foot', typedOrigin: '' };

export function routeOptions(
  { match, by, typedOrigin }: RouteChoices,
  route?: RouteOutline,
): { match: boolean; by?: StreetMode; origin?: LonLat } {
  if (!route || route.bbox) return { match, by: isWide(route) && !match ? undefined : by };
  const origin = parseCoordinates(typedOrigin)?.centre;
  if (!origin) throw new Error('Enter the centre that this path was drawn around, as in 51.2097, 3.2272.');
  return { match, by, origin };
}

/** The legs between stops this far apart each go in the way that suits their length. */
function isWide(route?: RouteOutline): boolean {
  return !!route?.bbox && longestSideM(route.bbox) > LIMITS.cityWidthM;
}

interface Props {
  route: RouteOutline;
  choices: RouteChoices;
  onChange: (choices: RouteChoices) => void;
}

export function RouteFields({ route, choices, onChange }: Props): ReactNode {
  return (
    <Stack gap={10}>
      {!route.bbox && (
        <TextInput
          label="Centre of the map that it was drawn on"
          placeholder="Latitude, longitude"
          description="This path comes from the Storymap prototype, which stored no position."
          value={choices.typedOrigin}
          onChange={(event) => onChange({ ...choices, typedOrigin: event.target.value })}
        />
      )}
      {route.hasLine && (
        <Switch
          label="Match the track to the streets"
          description="Smooths a wobbly GPS recording."
          checked={choices.match}
          onChange={(event) => onChange({ ...choices, match: event.target.checked })}
        />
      )}
      {(choices.match || (!route.hasLine && !isWide(route))) && (
        <SegmentedControl
          size="xs"
          aria-label="Way of travel"
          data={[
            { value: 'foot', label: 'On foot' },
            { value: 'bike', label: 'By bike' },
            { value: 'car', label: 'By car' },
          ]}
          value={choices.by}
          onChange={(by) => onChange({ ...choices, by: by as StreetMode })}
        />
      )}
    </Stack>
  );
}
