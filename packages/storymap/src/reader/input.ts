import type { InferInput } from 'valibot';
import type { StorySchema } from '../story/schema.ts';

/** A story as it is written, where fields with a default may be left out. */
export type StoryInput = InferInput<typeof StorySchema>;
