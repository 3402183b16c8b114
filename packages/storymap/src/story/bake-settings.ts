import type { Story } from './schema.ts';

/** What a story says about how its cities are baked. A change to it makes them stale. */
export type BakeSettings = Pick<Story, 'roofs'>;

/** Absent if the story says nothing, so that its cities keep the stamp that they have. */
export function bakeSettingsOf({ roofs }: BakeSettings): BakeSettings | undefined {
  const settings: BakeSettings = {};
  if (roofs?.shape || roofs?.cover) settings.roofs = { shape: roofs.shape, cover: roofs.cover };
  return Object.keys(settings).length > 0 ? settings : undefined;
}
