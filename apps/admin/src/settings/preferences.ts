import { useLocalStorage } from '@mantine/hooks';
import { hostSetting } from './host-setting.ts';

/** The services that the editor asks while a story is being made. Readers never reach them. */
const PUBLIC_SERVICES = {
  overpass: 'https://overpass-api.de/api/interpreter',
  nominatim: 'https://nominatim.openstreetmap.org/search',
  tiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  elevation: 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png',
};

export type Services = typeof PUBLIC_SERVICES;

/** What one person has chosen in one browser. No part of a story. */
export interface Preferences extends Partial<Services> {
  quality?: 'auto' | 'low' | 'high';
}

export function usePreferences(): [Preferences, (preferences: Preferences) => void] {
  const [preferences, set] = useLocalStorage<Preferences>({
    key: 'storymap-preferences',
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  return [preferences ?? {}, set];
}

/** The host's choice, from `<meta name="storymap-tiles">` and the like, else the public service. */
export function usualService(name: keyof Services): string {
  return hostSetting(name) ?? PUBLIC_SERVICES[name];
}

export function useServices(): Services {
  const [preferences] = usePreferences();
  const address = (name: keyof Services): string => preferences[name] || usualService(name);
  const tiles = address('tiles');
  return {
    overpass: address('overpass'),
    nominatim: address('nominatim'),
    elevation: address('elevation'),
    tiles: tiles === 'none' ? '' : tiles,
  };
}
