/** Each build defines where the world's folder lies, seen from its scripts. */
declare const STORYMAP_WORLD: string | undefined;

/** The library's build replaces this module (scripts/world/bundling.ts). */
export async function worldUrl(name: string): Promise<URL> {
  const path = (typeof STORYMAP_WORLD === 'string' ? STORYMAP_WORLD : '../../../world/') + name;
  return new URL(path, import.meta.url);
}
