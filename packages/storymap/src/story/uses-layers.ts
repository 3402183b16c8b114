import type { Story } from './schema.ts';

/** Whether a story needs the code for layers and highlights. */
export function usesLayers({ layers, chapters }: Story): boolean {
  return !!layers?.length || chapters.some(({ highlight }) => highlight?.length);
}
