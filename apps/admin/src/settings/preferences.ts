import { useLocalStorage } from '@mantine/hooks';
import { DEFAULT_ARCHIVE, DEFAULT_ELEVATION, DEFAULT_ROUTER } from 'storymap/internal';
import { hostSetting } from './host-setting.ts';

/** The services that the editor asks while a story is being made. Readers never reach them. */
const PUBLIC_SERVICES = {
  overpass: 'https://overpass-api.de/api/interpreter',
  nominatim: 'https://nominatim.openstreetmap.org/search',
  tiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  elevation: DEFAULT_ELEVATION,
  region: DEFAULT_ARCHIVE,
  router: DEFAULT_ROUTER,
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

/** Those that are set to `none` are empty. */
export function useServices(): Services {
  const [preferences] = usePreferences();
  const address = (name: keyof Services): string => preferences[name] || usualService(name);
  const [tiles, region] = [address('tiles'), address('region')];
  return {
    overpass: address('overpass'),
    nominatim: address('nominatim'),
    elevation: address('elevation'),
    router: address('router'),
    // A host may name an archive that lies beside the editor.
    region: region === 'none' ? '' : new URL(region, document.baseURI).href,
    tiles: tiles === 'none' ? '' : tiles,
  };
}

/** The server's name in an address, which may hold placeholders. */
export function hostOf(address: string): string {
  return /^\w+:\/\/(?:[^/@]*@)?([^/?#]+)/.exec(address)?.[1] ?? address;
}
