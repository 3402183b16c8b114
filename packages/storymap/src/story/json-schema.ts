import { toJsonSchema } from '@valibot/to-json-schema';
import { StorySchema } from './schema.ts';

/** Published as `storymap/story.schema.json`, for editors that complete and check JSON. */
export function storyJsonSchema(): object {
  return { title: 'Storymap story', ...toJsonSchema(StorySchema, { typeMode: 'input' }) };
}
