/** What the editor's host has chosen with a tag such as `<meta name="storymap-tiles" content="…">`. */
export function hostSetting(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="storymap-${name}"]`)?.content || undefined;
}
