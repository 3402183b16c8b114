/** OpenStreetMap's keys and values, or another source's properties in that form. */
export type Tags = Record<string, string>;

/** Without a prototype: tags come in thousands of shapes, and looking up absent keys in those is slow. */
export function emptyTags(): Tags {
  return Object.create(null);
}
