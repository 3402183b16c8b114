import { Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { RouteStop } from 'storymap/path';
import type { RouteOutline } from '../start/inputs.ts';
import { counted } from '../ui/format.ts';
import { IconButton } from '../ui/IconButton.tsx';
import classes from './Import.module.css';

/** The chapters to come, numbered as on the map. `onReject` gets an address that was found at the wrong place. */
export function StopList({
  route,
  onReject,
}: {
  route: RouteOutline;
  onReject: (address: string) => void;
}): ReactNode {
  if (route.stops.length === 0) return null;
  let number = 0;
  return (
    <>
      <ol className={`${classes.rows} ${classes.stops}`} aria-label="Stops" tabIndex={0}>
        {route.stops.map((stop, index) => (
          <li key={index}>
            <span className={classes.number} data-unplaced={!stop.at || undefined}>
              {stop.at ? ++number : '–'}
            </span>
            <span className={classes.words}>
              <b dir="auto">{stop.title || 'Untitled'}</b>
              <small dir="auto" title={stop.found}>
                {noteOn(stop, route)}
              </small>
            </span>
            {stop.found && (
              <IconButton
                size={28}
                icon={IconX}
                label={`${stop.title} is not there`}
                onClick={() => onReject(stop.address!)}
              />
            )}
          </li>
        ))}
      </ol>
      {route.unnamed && (
        <Text size="xs" c="dimmed">
          Each stop will be named after the nearest place on the map.
        </Text>
      )}
    </>
  );
}

function noteOn({ at, address, found, media, text }: RouteStop, route: RouteOutline): string {
  if (found) return `Found at ${found}`;
  if (address) return route.found?.has(address) ? `Not found: ${address}` : address;
  const files =
    media.length > 0 &&
    counted(media.length, media.every(({ type }) => type === 'image') ? 'picture' : 'media file');
  return [!at && 'Overview', files, text.replace(/\]\([^)]*\)|[*[#\\]/g, '').slice(0, 120)]
    .filter(Boolean)
    .join(' · ');
}
