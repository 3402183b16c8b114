import { StorymapError } from '../base/errors.ts';
import { STORY_VERSION } from './schema.ts';

type Fields = Record<string, unknown>;

/** Turns a story of one version into the next. It returns a new object and keeps unknown fields. */
export type Migration = (story: Fields) => Fields;

/**
 * The first takes version 1 to 2, and so on. An optional field needs none. To change what a field
 * means, append one, raise STORY_VERSION and add a story of the new version to tests/fixtures.
 */
export const MIGRATIONS: readonly Migration[] = [];

/** Brings a story up to the latest version. A `version` that is no version is left to the validator. */
export function migrate(story: Fields, migrations = MIGRATIONS): Fields {
  const version = Number(story.version);
  if (version > migrations.length + 1) {
    throw new StorymapError(
      `This story is version ${version}, made by a newer Storymap; this one reads up to version ` +
        `${STORY_VERSION}. Update Storymap to open it.`,
    );
  }
  if (!Number.isInteger(version) || version < 1) return story;
  return migrations
    .slice(version - 1)
    .reduce((older, step, i) => ({ ...step(older), version: version + i + 1 }), story);
}
