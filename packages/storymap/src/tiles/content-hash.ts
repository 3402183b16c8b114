/** Eight hex digits that change with the content, for file names that no cache can serve stale. */
export function contentHash(contents: Iterable<Uint8Array>): string {
  let hash = 0x811c9dc5;
  for (const bytes of contents) {
    for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
